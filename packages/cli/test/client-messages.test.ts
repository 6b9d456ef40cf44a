import { execFileSync } from 'node:child_process';
import { beforeAll, expect, it } from 'vitest';
import { compile } from './support/compile.js';
import { createProject, nest } from './support/project.js';

const TEXT = 'a\'b"c`${d}\\ \n\u2028*/</script>é';

const HELPERS = `
export const LIMIT = 5;
export const FIXED = 'A constant';
export enum Kind { Card = 'card', Bank = 'bank' }
export const LABELS: Record<Kind, string> = { [Kind.Card]: 'Your card', bank: 'Your bank' };
export const settings = { support: 'help@example.com', apiKey: 'SECRET' };
export function plural(count: number, word: string): string { return count === 1 ? word : word + 's'; }
export function countdown(from: number): string { return from ? countdown(from - 1) : 'go'; }
export declare const environment: Record<string, string>;`;

/** An entry's message as the API writes it, the details for a call, and the text. With no text, the code stands in. */
const MESSAGES = [
  ["message: 'Plain text'", undefined, 'Plain text'],
  ['message: FIXED', undefined, 'A constant'],
  ["message: 'One, ' + 'two'", undefined, 'One, two'],
  ['message: `Up to ${LIMIT}`', undefined, 'Up to 5'],
  ["message: () => 'No details'", undefined, 'No details'],
  [`message: ${JSON.stringify(TEXT)}`, undefined, TEXT],
  ['message: (d: { left: number }) => `Only ${d.left} left`', { left: 2 }, 'Only 2 left'],
  ['message: (d: { a: string }) => `\\`\\${\\\\\n${d.a}é`', { a: 'x' }, '`${\\\nxé'],
  [
    "message: ({ left }: { left: number }) => (left > 0 ? `${left} of ${LIMIT}` : 'Sold out')",
    { left: 0 },
    'Sold out',
  ],
  ["message: (d?: { name?: string }) => `${d?.name ?? 'It'} is gone`", undefined, 'It is gone'],
  ["message: (d: { ids: number[] }) => d.ids.map((id) => `#${id}`).join(', ')", { ids: [1, 2] }, '#1, #2'],
  ['message: (d: { ids: string[] }) => d.ids[0].replace(/-/g, " ")', { ids: ['a-b'] }, 'a b'],
  ['message: (d: { kind: Kind }) => `${LABELS[d.kind]} said no`', { kind: 'card' }, 'Your card said no'],
  [
    "message: (d: { kind: Kind }) => (d.kind === Kind.Bank ? 'Bank' : (d.kind as Kind)!)",
    { kind: 'bank' },
    'Bank',
  ],
  ["message: (d: { n: number }) => `${d.n} ${plural(d.n, 'seat')}`", { n: 2 }, '2 seats'],
  [
    'message: (d: { n: number }) => JSON.stringify({ n: d.n, LIMIT, none: null })',
    { n: 1 },
    '{"n":1,"LIMIT":5,"none":null}',
  ],
  [
    'message(d: { cents: number }) { const sum: number = d.cents / 100; /* SECRET */ return sum.toFixed(2); }',
    { cents: 150 },
    '1.50',
  ],
  ['message: () => `Write to ${settings.support}`', undefined, 'Write to help@example.com'],
  ['message: (d: any) => `Hello ${d.name}`', { name: 'Ada' }, 'Hello Ada'],
  ['message: () => JSON.stringify(settings)', undefined, undefined],
  ['message: () => `At ${environment.HOST}`', undefined, undefined],
  ['message: (d: { n: number }) => countdown(d.n)', { n: 1 }, undefined],
];

const definitions = MESSAGES.map(
  ([message], index) => `E${index}: { code: 'C${index}', status: 409, ${message} },`,
);
const throws = MESSAGES.map((_, index) => `if (maybe) throw Errors.E${index}(maybe);`);
let project, made;

beforeAll(() => {
  project = createProject(
    {
      'src/helpers.ts': HELPERS,
      // A built package that the API can import, and the frontend's file cannot.
      'src/billing/node_modules/billing/index.d.ts': `import type { ErrorEntry } from '@errs/core';
        export declare const Billing: { readonly Unpaid: ErrorEntry<'UNPAID', { count: number }, 402> };`,
      'src/billing/node_modules/billing/index.js': `import { defineErrors } from '@errs/core';
        const WORD = 'unpaid';
        export const Billing = defineErrors({ Unpaid: { code: 'UNPAID', status: 402, message: (d) => String(d.count) + ' ' + WORD } });`,
      'src/billing/controller.ts': nest(`import { Billing } from 'billing';
        @Controller('bills') export class Bills { @Get() all() { throw Billing.Unpaid(maybe); } }`),
      'src/main.ts': nest(`import { defineErrors } from '@errs/core';
        import { countdown, environment, FIXED, Kind, LABELS, LIMIT, plural, settings } from './helpers';
        const Linked = { code: 'LINKED', status: 410, message: 'Gone', docsUrl: 'https://example.com/gone' } as const;
        const Errors = defineErrors({ Linked, ${definitions.join('\n')} });
        @Controller() export class All { @Get() all() { ${throws.join('\n')} throw Errors.Linked(); } }`),
    },
    { installed: true },
  );
  expect(project.run('generate')).toMatchObject({ exitCode: 0 });
  const stricter = { noUncheckedIndexedAccess: true, noUnusedParameters: true };
  expect(
    compile(project, 'src/route-errors.ts', { ...stricter, noEmit: false, rootDir: 'src', outDir: 'out' }),
  ).toEqual([]);

  project.write('out/package.json', { type: 'module' });
  const script = `import { routeErrors } from './out/route-errors.js';
    const errors = routeErrors['GET /'];
    const messages = ${JSON.stringify(MESSAGES)}.map(([, details], index) => errors['E' + index](details ?? undefined).message);
    console.log(JSON.stringify({ messages, built: routeErrors['GET /bills'].Unpaid({ count: 2 }).message, docsUrl: errors.Linked().docsUrl }));`;
  made = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: project.root }),
  );
});

it.each(MESSAGES.map(([message, , text], index) => [message, text ?? `C${index}`, index]))(
  "in the frontend's file, %j gives %j",
  (_, text, index) => {
    expect(made.messages[index]).toBe(text);
  },
);

it('has the docsUrl, and nothing of the API that no message shows', () => {
  expect(made.docsUrl).toBe('https://example.com/gone');
  expect(project.read('src/route-errors.ts')).not.toContain('SECRET');
});

it("copies the message from a built package's JavaScript", () => {
  expect(made.built).toBe('2 unpaid');
  expect(project.read('src/route-errors.ts')).not.toContain("from 'billing'");
});

it('is up to date for errs check', () => {
  expect(project.run('check').exitCode).toBe(0);
});

it('writes a simple template as the API has it', () => {
  expect(project.read('src/route-errors.ts')).toContain(
    'message: (d: { left: number }) => `Only ${d.left} left`',
  );
});
