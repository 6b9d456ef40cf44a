'use client';

import Link from 'next/link';
import { type ReactNode, useActionState, useEffect, useRef } from 'react';
import { signUp } from './actions';
import { SignUpFields } from './sign-up-fields';

export function SignUpForm(): ReactNode {
  const [{ values, result }, action, isPending] = useActionState(signUp, { values: { name: '', email: '' } });
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector<HTMLElement>('[aria-invalid]')?.focus(), [result]);

  if (result?.ok) {
    return (
      <div className="notice success" role="status">
        <p className="notice-title">Welcome, {result.data.name}</p>
        <p>
          Your account is ready. <Link href="/products">See the products</Link>
        </p>
      </div>
    );
  }
  // The browser's own checks are off, so that the API's answers can be seen.
  return (
    <form ref={form} className="card stack" action={action} noValidate>
      <SignUpFields values={values} error={result?.error} />
      <button className="button" disabled={isPending}>
        Create account
      </button>
    </form>
  );
}
