// @vitest-environment happy-dom
import { CombinedGraphQLErrors } from '@apollo/client';
import { CommonErrors, toErrorResponse } from '@errs/core';
import { CombinedError } from '@urql/core';
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, it, onTestFinished, vi } from 'vitest';
import { withErrorHandler } from '../src/next/index.js';
import { ErrorBoundary } from '../src/react/index.js';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

function pageFor(thrown, only?) {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  function Failing() {
    throw thrown;
  }
  const page = document.createElement('div');
  const root = createRoot(page);
  act(() =>
    root.render(
      <ErrorBoundary only={only}>
        <Failing />
      </ErrorBoundary>,
    ),
  );
  onTestFinished(() => act(() => root.unmount()));
  return page;
}

const response = toErrorResponse(CommonErrors.NotFound({ resource: 'Cat' }));
const errors = [{ message: 'Cat not found', extensions: response }];

it.each([
  ['Apollo Client', new CombinedGraphQLErrors({ errors })],
  ['urql', new CombinedError({ graphQLErrors: errors })],
  ['RTK Query', { status: 404, data: response }],
])("the boundary reads errs's error inside %s's", (_, thrown) => {
  expect(pageFor(thrown, [CommonErrors.NotFound]).textContent).toBe('Cat not foundTry again');
});

it('the boundary reads the text with which the proxy refused an action', async () => {
  const proxy = withErrorHandler(() => Promise.reject(CommonErrors.Unauthorized()));
  const refusal = await proxy(new Request('http://127.0.0.1/', { headers: { 'next-action': 'a1' } }));
  expect([refusal.status, refusal.headers.get('content-type')]).toEqual([401, 'text/plain']);
  const page = pageFor(new Error(await refusal.text()), [CommonErrors.Unauthorized]);
  expect(page.textContent).toContain('Authentication is required');
});

it.each([
  [Object.assign(new Error('Loading chunk 7 failed.'), { name: 'ChunkLoadError' }), 'Reload', 1],
  [new Error('crash'), 'Try again', 0],
])('for %s the button says %s', (thrown, label, reloads) => {
  const reload = vi.spyOn(location, 'reload').mockImplementation(() => {});
  const button = pageFor(thrown).querySelector('button');
  act(() => button.click());
  expect([button.textContent, reload.mock.calls.length]).toEqual([label, reloads]);
});
