import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { describe, expect, it } from 'vitest';
import { differenceInTypeScript } from '../dist/esm/manifest/meaning.js';
import { nest } from './support/project.js';
import { CATALOG, CLIENT, commitManifest, createShop, MAIN, MANIFEST } from './support/shop.js';

const DOCS = 'docs/errors.md';
const BOM = '\uFEFF';

const released = (name) => readFileSync(new URL(`support/released-0.2.0/${name}`, import.meta.url), 'utf8');
const RELEASED = { [MANIFEST]: released('manifest.txt'), [CLIENT]: released('route-errors.txt') };

describe('the files that version 0.2.0 wrote', () => {
  it('are up to date, and show no change', () => {
    const project = createShop(RELEASED);
    commitManifest(project);
    expect(project.run('check')).toMatchObject({ exitCode: 0, out: `Up to date: ${MANIFEST}, ${CLIENT}` });
    expect(project.run('diff', 'HEAD')).toMatchObject({ exitCode: 0, out: 'Nothing changes for clients.' });
  });

  it('still go stale when the type of some details changes', () => {
    const project = createShop({
      ...RELEASED,
      'src/errors.ts': CATALOG.replace('left: number', 'left: string'),
    });
    expect(project.run('check').out).toContain(
      `${CLIENT} is stale. It first differs from the code at line 6.`,
    );
  });
});

describe('a project that does not parse', () => {
  it.each([['generate'], ['check'], ['routes'], ['explain', 'SOLD']])('is refused by %s', (...args) => {
    const project = createShop({ ...RELEASED, 'src/main.ts': MAIN.replace('place() {', 'place() { {') });
    const { exitCode, out, err } = project.runWith({ cwd: 'src' }, ...args);
    expect({ exitCode, out }).toEqual({ exitCode: 2, out: '' });
    expect(err).toMatch(/does not parse.*\n {2}main\.ts:6 /);
    expect(project.read(MANIFEST)).toBe(RELEASED[MANIFEST]);
  });

  it('has the line of a bracket that is never closed in its message', () => {
    const project = createShop({ 'src/other.ts': 'export function open() {\n\n\nreturn 1;\n' });
    expect(project.run('routes').err).toContain(`src/other.ts:5  '}' expected. See also line 1.`);
  });
});

describe('files that another tool has saved', () => {
  const project = createShop();
  project.run('generate', '--docs', DOCS);
  const written = [MANIFEST, CLIENT, DOCS].map((path) => [path, project.read(path)]);

  async function saveWith(change) {
    for (const [path, text] of written) writeFileSync(join(project.root, path), await change(text, path));
  }

  it.each([
    ['a byte-order mark and CRLF', (text) => BOM + text.replaceAll('\n', '\r\n')],
    ['UTF-16', (text) => Buffer.from(BOM + text, 'utf16le')],
    ["Prettier's defaults", (text, filepath) => format(text, { filepath })],
    [
      'other options of Prettier',
      (text, filepath) =>
        format(text, {
          filepath,
          printWidth: 30,
          useTabs: true,
          semi: false,
          quoteProps: 'consistent',
          proseWrap: 'always',
        }),
    ],
    [
      'sorted keys and imports',
      (text, path) =>
        path === MANIFEST
          ? JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(text)).sort()))
          : text.replace('CommonErrors, defineErrors', 'defineErrors, CommonErrors'),
    ],
  ])('are up to date, and are left alone, with %s', async (_, change) => {
    await saveWith(change);
    expect(project.run('check').exitCode).toBe(0);
    expect(project.run('generate').out).not.toContain('Wrote');
  });

  it('can be compared at a commit that has a byte-order mark', async () => {
    await saveWith((text) => BOM + text);
    commitManifest(project);
    expect(project.run('diff', 'HEAD').out).toBe('Nothing changes for clients.');
  });

  it('are stale, each with its cause, once their meaning differs', async () => {
    await saveWith((text, filepath) => format(text.replaceAll('410', '411'), { filepath }));
    const { exitCode, out } = project.run('check');
    expect(exitCode).toBe(1);
    expect(out).toContain(`${MANIFEST} is stale. It lists other errors than the code has.`);
    expect(out).toMatch(/route-errors\.ts is stale\. It first differs from the code at line \d+\./);
    expect(out).toMatch(/errors\.md is stale\. It first differs from the code at line \d+\./);
  });

  it.each([
    ['another import', `import { a } from 'x';`, `import { a } from 'y';`],
    ['a text in place of a name', `const a = { b: 'c' };`, `const a = { b: c };`],
    ['an optional field', `type A = { b?: string };`, `type A = { b: string };`],
    ['a missing end', `const a = 1;`, `const a = 1; const b = 2;`],
    ['another message', `a({ code: 'A', message: 'x' });`, `a({ code: 'A', message: 'y' });`],
    ['a merge conflict', `<<<<<<< ours\nconst a = 1;\n=======\n>>>>>>> theirs`, `const a = 1;`],
  ])('differ by %s', (_, present, wanted) => {
    expect(differenceInTypeScript(present, wanted, true)).toBe(1);
  });
});

describe('diff', () => {
  const project = createShop(RELEASED);
  commitManifest(project);

  function diffWith({ main = MAIN, catalog = CATALOG }) {
    project.write('src/main.ts', main);
    project.write('src/errors.ts', catalog);
    return project.run('diff', 'HEAD');
  }

  it('finds no break in a renamed parameter', () => {
    expect(diffWith({ main: MAIN.replace(':id', ':orderId') })).toMatchObject({
      exitCode: 0,
      out: `GET /orders/:orderId
  ~ A parameter is renamed. The key in the frontend's file was GET /orders/:id

1 change, 0 breaking.`,
    });
  });

  it('still compares the errors of a route whose parameter is renamed', () => {
    const main = MAIN.replace(':id', ':orderId').replace('if (maybe) take();', '');
    expect(diffWith({ main })).toMatchObject({ exitCode: 1, out: expect.stringContaining('- SOLD is gone') });
  });

  it('finds a break in a parameter that has become fixed text', () => {
    expect(diffWith({ main: MAIN.replace(':id', 'id') }).out).toContain('- The route is gone (breaking)');
  });

  it("says that a renamed entry changes the frontend's key", () => {
    const rename = (text) => text.replace('Late', 'Ended');
    expect(diffWith({ main: rename(MAIN), catalog: rename(CATALOG) })).toMatchObject({
      exitCode: 0,
      out: expect.stringContaining(
        "POST /orders\n  ~ LATE has the key Ended in the frontend's file, and had Late",
      ),
    });
  });

  it('says that a route has become open to other statuses, and the manifest marks that route alone', () => {
    const main = MAIN.replace(
      'place() {',
      `place() { if (maybe) throw new HttpException('Refused', maybe.status);`,
    );
    expect(diffWith({ main })).toMatchObject({
      exitCode: 0,
      out: expect.stringContaining('+ The route is open'),
    });

    project.run('generate', '--docs', DOCS);
    const { version, routes } = JSON.parse(project.read(MANIFEST));
    expect([version, routes['POST /orders'].open, routes['GET /orders/:id'].open]).toEqual([
      1,
      true,
      undefined,
    ]);
    expect(project.read(DOCS)).toMatch(/## Other statuses\n\n.*\n\n- `POST \/orders`\n$/);
  });
});

describe('the reference of the codes', () => {
  it('gives each code its status, message, details and routes', () => {
    const project = createShop();
    expect(project.run('generate', '--docs', DOCS).out).toContain(`Wrote ${DOCS}`);
    const text = project.read(DOCS);
    expect(text).toContain('| [`LATE`](#late) | 410 | `The offer has ended` |');
    expect(text).toContain('| [`RESOURCE_NOT_FOUND`](#resource_not_found) | 404 | Varies |');
    expect(text).toContain('## `INTERNAL_ERROR`\n\n- Status: 500 Internal Server Error\n- Routes: any');
    expect(text).toContain(
      [
        '## `SOLD`',
        '',
        'Order fewer.',
        '',
        '- Status: 409 Conflict',
        '- Message: `Only {left} left`',
        "- Details: `{ left: number; sizes?: Array<'m' | 's'> }`",
        '- More: <https://example.com/sold>',
        '- Routes:',
        '  - `POST /orders`',
        '  - `GET /orders/:id`',
      ].join('\n'),
    );

    project.write('src/errors.ts', CATALOG.replace('Order fewer.', 'Order later.'));
    expect(project.run('check')).toMatchObject({
      exitCode: 1,
      out: expect.stringContaining(`${DOCS} is stale`),
    });
    project.run('generate');
    expect(project.read(DOCS)).toContain('Order later.');
  });

  it("reads messages of every form, and those in a built package's JavaScript", () => {
    const project = createShop({
      'src/main.ts': nest(`import { CommonErrors, defineErrors } from '@errs/core';
        const shared = { D: { code: 'D', status: 409, message: (d: { tags: string[] }) => 'Tags: ' + d.tags.join() } } as const;
        function greet(d: { name: string }) { return \`Hi \${d.name}\`; }
        const E = defineErrors({
          A: { code: 'A', status: 409, message(d: { user: { name: string } }) { return \`Hello \${d.user.name}\`; } },
          B: { code: 'B', status: 409, message: ({ a: b }: { a: number }) => \`\${b} or \${b * 2}\` },
          C: { code: 'C', status: 409, message: (d: { a: number }) => (d.a > 1 ? 'Many' : 'One') },
          ...shared,
          F: { code: 'F', status: 409, message: greet },
        });
        @Controller() class Api { @Get() all() { throw [E.A, E.B, E.C, E.D, E.F, CommonErrors.NotFound][maybe](maybe); } }`),
    });
    project.run('generate', '--docs', DOCS);
    const messages = Array.from(
      project.read(DOCS).matchAll(/\| 40[49] \| (.*) \|/g),
      ([, message]) => message,
    );
    expect(messages).toEqual([
      '`{resource} not found`',
      '`Hello {user.name}`',
      '`{a} or {…}`',
      'Varies',
      '`Tags: {tags}`',
      '`Hi {name}`',
    ]);
  });

  it("keeps the app's text as text", async () => {
    const text = JSON.stringify(
      '# a | b \\| `c` <script>x</script> [d](javascript:e) *f* &amp;\n\n1. g\n---\n![h](i)',
    );
    const project = createShop({
      'src/main.ts': nest(`import { defineErrors } from '@errs/core';
        const E = defineErrors({ A: { code: ${text}, status: 409, message: ${text}, description: ${text}, docsUrl: ${text} } });
        @Controller(${text}) class Api { @Get() all() { throw E.A(); } }`),
    });
    project.run('generate', '--docs', DOCS);

    const { parsers } = await import('prettier/plugins/markdown');
    const nodesIn = (node) => [node, ...(node.children ?? []).flatMap(nodesIn)];
    const nodes = nodesIn(await parsers.markdown.parse(project.read(DOCS), {}));
    const ofType = (type) => nodes.filter((node) => node.type === type);
    expect(['html', 'heading', 'list'].map((type) => ofType(type).length)).toEqual([1, 5, 5]);
    expect(['image', 'emphasis', 'thematicBreak'].flatMap(ofType)).toEqual([]);
    expect(ofType('link').filter(({ url }) => !url.startsWith('#'))).toEqual([]);
    expect(ofType('tableRow').map(({ children }) => children.length)).toEqual([3, 3, 3, 3, 3]);

    project.write(DOCS, await format(project.read(DOCS), { filepath: DOCS }));
    expect(project.run('check').exitCode).toBe(0);
  });

  it.each([
    ['README.md', 'was not written by errs'],
    ['package.json', 'must be a .md file'],
  ])('never overwrites %s, and then writes no other file', (file, message) => {
    const project = createShop({ [file]: '{}' });
    expect(project.run('generate', '--docs', file)).toMatchObject({
      exitCode: 2,
      err: expect.stringContaining(message),
    });
    expect([project.read(file), existsSync(join(project.root, MANIFEST))]).toEqual(['{}', false]);
  });
});
