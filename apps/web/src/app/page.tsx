import type { ReactNode } from 'react';
import { getApiUrl } from '@/api';
import { Tour } from '@/tour/tour';
import '@/styles/tour.css';

export default async function TourPage(): Promise<ReactNode> {
  return (
    <div className="stack">
      <h1>Break something, and follow the error</h1>
      <p className="lead">
        Each failure really happens, in a Nest API with a database and a payment service.
      </p>
      <Tour apiUrl={await getApiUrl()} />
    </div>
  );
}
