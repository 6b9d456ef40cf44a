import { type ComponentProps, type ReactNode, useId } from 'react';

interface FieldProps extends ComponentProps<'input'> {
  label: string;
  errors?: readonly string[] | undefined;
}

/** An input with its label above it and its errors below, tied together for screen readers. */
export function Field({ label, errors, ...input }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} aria-invalid={errors && true} aria-describedby={errors && `${id}-error`} {...input} />
      {errors && (
        <p id={`${id}-error`} className="field-error" role="alert">
          {errors.join('. ')}
        </p>
      )}
    </div>
  );
}
