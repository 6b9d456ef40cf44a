import {
  defineErrors,
  type ErrorCatalog,
  ExceptionBag,
  listErrors,
  matchError,
  serializeError,
  toErrorResponse,
} from '@errs/core';
import { compareCalls } from './compare.js';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const handle = (error: unknown): string => JSON.stringify([toErrorResponse(error), serializeError(error)]);

function chain(length: number): () => unknown {
  const keys = range(length).map((index) => `key${index}`);
  return () =>
    handle(
      keys.reduce((cause: Error, key) => ExceptionBag.from('a layer', cause).with(key, 1), new Error('root')),
    );
}

function bag(size: number): () => unknown {
  const context = Object.fromEntries(range(size).map((index) => [`key${index}`, `value ${index}`]));
  return () => handle(ExceptionBag.from('a layer', new Error('root')).with(context));
}

function catalog(size: number): () => unknown {
  const definitions = Object.fromEntries(
    range(size).map((index) => [`E${index}`, { code: `C${index}`, status: 400, message: 'm' }]),
  );
  const handlers = Object.fromEntries(range(size).map((index) => [`E${index}`, () => index]));
  return () => {
    const errors: ErrorCatalog = defineErrors(definitions);
    return [listErrors(errors), matchError({ errorCode: `C${size - 1}` }, errors, handlers, () => -1)];
  };
}

export async function benchGrowth(): Promise<void> {
  for (const [title, create, usual, count] of [
    ['Chain length: wrap, answer and record', chain, 3, 300],
    ['Bag size: wrap, answer and record', bag, 10, 300],
    ['Catalog size: define, list and match the last entry', catalog, 50, 40],
  ] as const) {
    const tenfold = `${usual * 10} (ten times)`;
    await compareCalls(
      { title, count, targets: { [tenfold]: 10 } },
      { [`${usual} (usual)`]: create(usual), [tenfold]: create(usual * 10) },
    );
  }
}
