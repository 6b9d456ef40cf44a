'use client';

import type { AppErrorResponse } from '@errs/core';
// As a whole, since React 18 has no `useActionState` to import by name.
import * as React from 'react';
import { rethrowControlFlow } from '../error/control-flow.js';
import { toApiError } from '../error/to-api-error.js';
import type { Result } from '../error/to-result.js';

/** What `useActionForm` returns. */
export interface ActionForm<Data, Failure = AppErrorResponse> {
  /** The result of the last submit; `null` before the first. */
  result: Result<Data, Failure> | null;
  isPending: boolean;
  /** To spread on the `<form>`. */
  formProps: {
    action: (data: FormData) => void;
    onSubmit: (event: React.SyntheticEvent<HTMLFormElement>) => void;
  };
}

/**
 * `useActionState` for a form whose action is a `safeAction`. A submit that never reaches the action (offline, too
 * large, a new deployment) is a result too, where React would throw it to `error.tsx`. The form keeps its input after
 * a failure, is reset after a success, and still submits without JavaScript. Needs React 19.
 *
 * @example
 * const { result, isPending, formProps } = useActionForm(signUp);
 * return <form {...formProps}>…</form>;
 */
export function useActionForm<Data, Failure extends AppErrorResponse = AppErrorResponse>(
  action: (previous: Result<Data, Failure> | null, data: FormData) => Promise<Result<Data, Failure>>,
): ActionForm<Data, Failure> {
  // Only the Server Action itself can be posted to by a page whose scripts have not run.
  const [postedResult, post] = React.useActionState(action, null);

  async function callAction(
    previous: Result<Data, Failure> | null,
    { form, data }: { form: HTMLFormElement; data: FormData },
  ): Promise<Result<Data, Failure>> {
    try {
      const result = await action(previous ?? postedResult, data);
      // An input named "reset" would hide the form's own method.
      if (result.ok) HTMLFormElement.prototype.reset.call(form);
      return result;
    } catch (thrown) {
      rethrowControlFlow(thrown);
      // A route's failure may be any error: `matchError` gives an unlisted one to its last argument.
      return { ok: false, error: toApiError(thrown).toJSON() as Failure };
    }
  }
  const [result, submit, isPending] = React.useActionState(callAction, null);

  function onSubmit(event: React.SyntheticEvent<HTMLFormElement>): void {
    const { submitter } = event.nativeEvent as SubmitEvent;
    if (event.defaultPrevented || submitter?.hasAttribute('formaction')) return;
    // React would clear the form, whatever the result.
    event.preventDefault();
    const form = event.currentTarget;
    const data = new FormData(form, submitter);
    React.startTransition(() => submit({ form, data }));
  }

  return { result: result ?? postedResult, isPending, formProps: { action: post, onSubmit } };
}
