import { fieldErrorsOf } from '@errs/client';
import { type AppErrorResponse, type SignUpInput, UserErrors } from '@shop/contract';
import type { ReactNode } from 'react';
import { Field } from '@/components/field';
import { ErrorReference, Notice } from '@/components/notice';

interface SignUpFieldsProps {
  values: SignUpInput;
  error: AppErrorResponse | undefined;
  readOnly?: boolean;
}

export function SignUpFields({ values, error, readOnly }: SignUpFieldsProps): ReactNode {
  const errors = fieldErrorsOf(error);
  if (UserErrors.EmailTaken.is(error)) errors.email = [error.message].flat();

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
