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

const handle = (error: unknown): string => JSON.stringify([toErrorResponse(error), serializeError(error)]);

function objectOf<T>(size: number, valueAt: (index: number) => T): Record<string, T> {
  return Object.fromEntries(Array.from({ length: size }, (_, index) => [`key${index}`, valueAt(index)]));
}

const definitionsOf = (size: number): Record<string, { code: string; status: number; message: string }> =>
  objectOf(size, (index) => ({ code: `C${index}`, status: 400, message: 'm' }));

function chain(length: number): () => unknown {
  const keys = Object.keys(objectOf(length, String));
  return () =>
    handle(
      keys.reduce((cause: Error, key) => ExceptionBag.from('a layer', cause).with(key, 1), new Error('root')),
    );
}

function bag(size: number): () => unknown {
  const context = objectOf(size, (index) => `value ${index}`);
  return () => handle(ExceptionBag.from('a layer', new Error('root')).with(context));
}

function failure(catalogSize: number): () => unknown {
  const catalog: ErrorCatalog = defineErrors(definitionsOf(catalogSize));
  const handlers = objectOf(catalogSize, (index) => () => index);
  const last = catalog[`key${catalogSize - 1}`] as () => Error;
  return () => matchError(toErrorResponse(last()), catalog, handlers, () => -1);
}

function boot(catalogSize: number): () => unknown {
  const definitions = definitionsOf(catalogSize);
  return () => listErrors(defineErrors(definitions));
}

function bareObject(size: number): () => unknown {
  const definitions = definitionsOf(size);
  return () => {
    const object: Record<string, unknown> = {};
    for (const key of Object.keys(definitions)) object[key] = () => key;
    return Object.keys(object);
  };
}

export async function benchGrowth(): Promise<void> {
  for (const [title, create, usual, count] of [
    ['Chain length: wrap, answer and record', chain, 3, 300],
    ['Bag size: wrap, answer and record', bag, 10, 300],
    ['Catalog size: throw, answer and match the last entry', failure, 50, 2000],
    ['Catalog size: define and list, once at boot', boot, 50, 100],
    ["The engine's floor for that: a bare object with a function for each key", bareObject, 50, 100],
  ] as const) {
    const tenfold = `${usual * 10}, ten times as many`;
    await compareCalls(
      { title, count, targets: create === bareObject ? {} : { [tenfold]: 10 } },
      { [`${usual} items`]: create(usual), [tenfold]: create(usual * 10) },
    );
  }
}
