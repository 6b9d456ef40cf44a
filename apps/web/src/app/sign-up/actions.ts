'use server';

import { type ActionResult, safeAction } from '@errs/client/next';
import type { SignUpInput, User } from '@shop/contract';
import { getApi } from '@/api';
import type { SignUpError } from './sign-up-fields';

export interface SignUpState {
  /** What was typed, so that the form can show it again, with or without JavaScript. */
  values: SignUpInput;
  result?: ActionResult<User, SignUpError>;
}

const createUser = safeAction(async (json: SignUpInput) => {
  const api = await getApi();
  return api('POST /users').result<User>({ json, timeout: 10_000 });
});

export async function signUp(_previous: SignUpState, form: FormData): Promise<SignUpState> {
  const text = (name: string): string => {
    const value = form.get(name);
    return typeof value === 'string' ? value : '';
  };
  const values = { name: text('name'), email: text('email') };
  return { values, result: await createUser(values) };
}
