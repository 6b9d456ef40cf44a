import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SignUpForm } from './sign-up-form';

export const metadata: Metadata = { title: 'Sign up' };

export default function SignUpPage(): ReactNode {
  return (
    <div className="narrow stack">
      <h1>Sign up</h1>
      <p className="lead">
        A Server Action. Send it empty, or with <code>buyer@example.com</code>, which is taken.
      </p>
      <SignUpForm />
    </div>
  );
}
