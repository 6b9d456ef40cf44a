// What a developer reads after a mistake. All the mistakes are lines of one file, so that the compiler runs once.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';

const PREAMBLE = [
  "import { createApi, type InferRouteError } from '@errs/client';",
  "import { safeAction } from '@errs/client/next';",
  "import { matchError } from '@errs/core';",
  "import { routeErrors } from './support/route-errors-0.2.0.js';",
  'const api = createApi(routeErrors);',
  "declare const error: InferRouteError<typeof api, 'POST /orders/:id/pay'>;",
  'const f = () => 1;',
];

const MISTAKES = [
  ["api('POST /order')", `'"POST /order"' is not assignable`],
  ["api('GET /orders/:id').result({ params: {} })", "Property 'id' is missing"],
  ['matchError(error, { SignedOut: f }, f)', "Property 'OutOfStock' is missing"],
  [
    'matchError(error, { SignedOut: f, OutOfStock: f, NotFound: f }, f)',
    'This route cannot fail with NotFound',
  ],
  [
    'matchError(error, { SignedOut: f, OutOfStock: (e) => e.details.left, NotFound: () => 1 }, f)',
    'This route cannot fail with NotFound',
  ],
  [
    "matchError(error, routeErrors['GET /orders/:id'], { SignedOut: f, NotFound: f }, f)",
    'This route cannot fail with NotFound',
  ],
  ["matchError(error, routeErrors['GET /orders'], {}, f)", "This catalog lacks the route's OutOfStock"],
  ["createApi(routeErrors, { handled: ['SignedOff'] })", 'SignedOff'],
  [
    'safeAction((id: string) => id) satisfies (id: string, context: { mutationKey?: unknown[] }) => unknown',
    'Use toMutation(action)',
  ],
];

const messagesByLine = new Map();

beforeAll(() => {
  const path = fileURLToPath(new URL('mistakes.ts', import.meta.url)).replaceAll('\\', '/');
  const text = [...PREAMBLE, ...MISTAKES.map(([code]) => `${code};`)].join('\n');
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? text : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  for (const { file, start, messageText } of program.getSemanticDiagnostics(program.getSourceFile(path))) {
    const { line } = file.getLineAndCharacterOfPosition(start);
    messagesByLine.set(line, [
      ...(messagesByLine.get(line) ?? []),
      ts.flattenDiagnosticMessageText(messageText, '\n'),
    ]);
  }
});

it.each(MISTAKES.map(([code, message], index) => [code, message, PREAMBLE.length + index]))(
  '%s gets one message, which says: %s',
  (_, message, line) => {
    expect(messagesByLine.get(line)).toEqual([expect.stringContaining(message)]);
  },
);
