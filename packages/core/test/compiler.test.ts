import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

function compile(body) {
  const file = fileURLToPath(new URL('sample.ts', import.meta.url));
  const options = {
    strict: true,
    noEmit: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) =>
    name === file
      ? `import { defineErrors, matchError, type InferErrors } from '@errs/core';\n${body}`
      : readFile(name);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([file], options, host))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

it('explains mistakes in words', () => {
  const [json, handler, ...rest] = compile(`
    defineErrors({ Late: { code: 'A', status: 400, message: (d: { order: { at: Date } }) => '' } });
    const E = defineErrors({ A: { code: 'A', status: 400, message: 'a' }, B: { code: 'B', status: 400, message: 'b' } });
    matchError(null as unknown, E, { A: () => 1 }, () => 2);`);
  expect(json).toContain('JSON would change details.order.at');
  expect(handler).toContain("Property 'B' is missing");
  expect(rest).toEqual([]);
});

it('type-checks a catalog of 1,000 entries', () => {
  const each = (line) => Array.from({ length: 1000 }, (_, i) => line(i)).join(',\n');
  const problems = compile(`
    const E = defineErrors({ ${each((i) => `E${i}: { code: 'C${i}', status: 400, message: (d: { k${i}: string }) => d.k${i} }`)} });
    export const text: string = matchError(null as unknown, E, { ${each((i) => `E${i}: (e) => e.details.k${i}`)} }, () => '');
    export const read = (e: InferErrors<typeof E>): string => (e.errorCode === 'C999' ? e.details.k999 : '');
    // @ts-expect-error
    E.E500({ k1: '' });`);
  expect(problems).toEqual([]);
});
