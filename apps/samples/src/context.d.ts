// What a sample may use without declaring it: the reader's own code, and the README's first imports.
import type * as client from '@errs/client';
import type * as core from '@errs/core';
import type { INestApplication } from '@nestjs/common';
import type { ReactNode } from 'react';
import type * as readme from '../generated/README/errors';

declare global {
  interface User {
    name: string;
  }

  const AppModule: new () => object;
  const app: INestApplication;
  const error: unknown;
  const input: unknown;
  const order: object;
  const userId: string;
  function loadUser(id: string): Promise<User>;
  function Orders(): ReactNode;

  const OrderErrors: typeof readme.OrderErrors;
  const routeErrors: { 'POST /orders': typeof readme.OrderErrors };
  const matchError: typeof core.matchError;
  const safeFetch: typeof client.safeFetch;
  const toResult: typeof client.toResult;
}
