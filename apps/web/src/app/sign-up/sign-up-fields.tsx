import { fieldErrorsOf } from '@errs/client';
import type { ActionError } from '@errs/client/next';
import { matchError } from '@errs/core';
import type { SignUpInput } from '@shop/contract';
import type { ReactNode } from 'react';
import { Field } from '@/components/field';
import { ErrorReference, Notice } from '@/components/notice';
import type { routeErrors } from '@/route-errors';

export type SignUpError = ActionError<(typeof routeErrors)['POST /users']>;

interface SignUpFieldsProps {
  values: SignUpInput;
  error: SignUpError | undefined;
  readOnly?: boolean;
}

/** The error has come through a Server Action, and still knows its route. */
function messagesByField(error: SignUpError): Partial<Record<string, string[]>> {
  return matchError(
    error,
    { ValidationFailed: fieldErrorsOf, EmailTaken: ({ message }) => ({ email: [message].flat() }) },
    () => ({}),
  );
}

export function SignUpFields({ values, error, readOnly }: SignUpFieldsProps): ReactNode {
  const errors = error ? messagesByField(error) : {};
  return (
    <>
      <Field
        label="Name"
        name="name"
        autoComplete="name"
        defaultValue={values.name}
        errors={errors.name}
        readOnly={readOnly}
      />
      <Field
        label="Email"
        name="email"
        type="email"
        autoComplete="email"
        defaultValue={values.email}
        errors={errors.email}
        readOnly={readOnly}
      />
      {error && ((errors.name ?? errors.email) ? <ErrorReference error={error} /> : <Notice error={error} />)}
    </>
  );
}
