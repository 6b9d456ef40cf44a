// Where `errs migrate` puts its code, how that looks, and what happens when it cannot write.
import { chmodSync, mkdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { namesForMessage, singular, toCode } from '../dist/esm/migrate/words.js';
import { commitAll, git, run, snapshot } from './support/editing.js';
import { createProject, OPTIONS } from './support/project.js';

const IMPORT = "import { NotFoundException } from '@nestjs/common';\n";
const throwing = (message, imports = '') =>
  `${IMPORT}${imports}\nexport function find() {\n  throw new NotFoundException('${message}');\n}\n`;
const moduleNamed = (name) =>
  `import { Module } from '@nestjs/common';\n@Module({})\nexport class ${name}Module {}\n`;
const withOptions = (options) => ({ compilerOptions: { ...OPTIONS, ...options }, include: ['src'] });

async function migrated(files, ...args) {
  const project = createProject(files);
  expect(await run(project, 'migrate', ...args)).toMatchObject({ exitCode: 0 });
  return project;
}

describe('the code that is written', () => {
  it.each(['\n', '\r\n'])(
    'has one blank line where a constant stood between two, with %j',
    async (newline) => {
      const lines = [IMPORT.trim(), '', "const LOCKED = 'Page is locked';", '', 'export function find() {'];
      const source = [...lines, '  throw new NotFoundException(LOCKED);', '}', ''].join(newline);
      const project = await migrated({ 'src/a.ts': source });
      expect(project.read('src/a.ts')).toMatch(/^import .*;\r?\n\r?\nexport function find/);
    },
  );

  it("reads as the app's own: its quotes, semicolons, tabs, line ends, byte-order mark, licence and comments", async () => {
    const windows = (lines) => lines.join('\r\n');
    const project = await migrated({
      'src/pages/pages.module.ts': moduleNamed('Pages'),
      'src/pages/pages.service.ts': windows([
        '\ufeff// Copyright Acme',
        '',
        'import {',
        '\tInjectable, // for Nest',
        '\tNotFoundException',
        '} from "@nestjs/common"',
        '',
        'import {PagesModule} from "./pages.module"',
        '',
        '@Injectable() export class Pages {',
        '\tfind(page: {id: number}) {',
        '\t\t/* a */ throw new NotFoundException( // why',
        '\t\t\t`Page ${page.id} not found`',
        '\t\t) // b',
        '\t}',
        '}',
      ]),
    });
    expect(project.read('src/pages/pages.service.ts')).toBe(
      windows([
        '\ufeff// Copyright Acme',
        '',
        'import {',
        '\tInjectable // for Nest',
        '} from "@nestjs/common"',
        '',
        'import {PageErrors} from "./page.errors"',
        'import {PagesModule} from "./pages.module"',
        '',
        '@Injectable() export class Pages {',
        '\tfind(page: {id: number}) {',
        '\t\t/* a */ throw PageErrors.PageNotFound(',
        '\t\t\t// why',
        '\t\t\t{pageId: page.id}',
        '\t\t) // b',
        '\t}',
        '}',
      ]),
    );
    expect(project.read('src/pages/page.errors.ts')).toBe(
      windows([
        '// Copyright Acme',
        '',
        'import {defineExceptions} from "@errs/nest"',
        '',
        'export const PageErrors = defineExceptions({',
        '\tPageNotFound: {',
        '\t\tcode: "PAGE_NOT_FOUND",',
        '\t\tstatus: 404,',
        '\t\tmessage: ({pageId}: {pageId: number}) => `Page ${pageId} not found`',
        '\t}',
        '})',
        '',
      ]),
    );
  });

  it.each([
    ['{ A, NotFoundException, B }', '{ A, B }'],
    ['{ NotFoundException, A }', '{ A }'],
    ['{ A, NotFoundException, GoneException }', '{ A }'],
    ['{\n  A,\n  NotFoundException,\n  GoneException,\n}', '{\n  A,\n}'],
    ['{\n  GoneException, NotFoundException,\n  A, B,\n}', '{\n  A, B,\n}'],
    [
      '{\n  A, // a\n  NotFoundException, // gone\n  // b\n  B,\n}',
      '{\n  A, // a\n  // gone\n  // b\n  B,\n}',
    ],
    ['common, { NotFoundException }', 'common'],
  ])('removes the names that are no longer used from %j', async (before, after) => {
    const second = before.includes('Gone') ? "new GoneException('Page gone');" : '';
    const project = await migrated({
      'src/a.ts': `import ${before} from '@nestjs/common';\nnew NotFoundException('No page');${second}`,
    });
    expect(project.read('src/a.ts')).toContain(`import ${after} from '@nestjs/common';\n`);
  });

  it.each([
    ["Node's ES modules", "import './x.js';", { module: 'nodenext' }, '../pages/page.errors.js'],
    [
      'imports of .ts files',
      "import { x } from './x.ts';",
      { allowImportingTsExtensions: true },
      '../pages/page.errors.ts',
    ],
    [
      'a path alias',
      "import { y } from '@/pages/y';",
      { paths: { '@/*': ['./src/*'] } },
      '@/pages/page.errors',
    ],
    [
      'an alias for one folder',
      "import { y } from '@pages/y';",
      { paths: { '@pages/*': ['./src/pages/*'] } },
      '@pages/page.errors',
    ],
    ['baseUrl', "import { y } from 'src/pages/y';", { baseUrl: '.' }, 'src/pages/page.errors'],
    [
      'an alias that the file does not use',
      "import { y } from '../pages/y';",
      { paths: { '@/*': ['./src/*'] } },
      '../pages/page.errors',
    ],
  ])("imports another feature's catalog in a project with %s", async (_, imports, options, specifier) => {
    const project = await migrated({
      'package.json': { type: 'module' },
      'tsconfig.json': withOptions(options),
      'src/pages/pages.module.ts': moduleNamed('Pages'),
      'src/pages/y.ts': `${throwing('Page not found')}export const y = 1;`,
      'src/shares/shares.module.ts': moduleNamed('Shares'),
      'src/shares/x.ts': 'export const x = 1;',
      'src/shares/shares.service.ts': throwing('Page not found', `${imports}\n`),
    });
    expect(project.read('src/shares/shares.service.ts')).toContain(
      `import { PageErrors } from '${specifier}';`,
    );
  });

  it("uses the project's Prettier, except on a file that it would have changed anyway", async () => {
    const long = 'throw new NotFoundException(`Row ${firstLongName} of ${secondLongName}`);';
    const source = `${IMPORT}export function find(firstLongName: string, secondLongName: string) {\n  ${long}\n}\n`;
    const project = createProject({
      'package.json': { devDependencies: { prettier: '3' } },
      '.prettierrc': { singleQuote: true, printWidth: 76 },
      'src/tidy.ts': source,
      'src/untidy.ts': `${source}const   untidy = 1\n`,
    });
    mkdirSync(join(project.root, 'node_modules'));
    const prettier = dirname(createRequire(import.meta.url).resolve('prettier/package.json'));
    symlinkSync(prettier, join(project.root, 'node_modules/prettier'), 'junction');
    await run(project, 'migrate');
    expect(project.read('src/app.errors.ts')).toContain('message: ({\n      firstLongName,\n');
    expect(project.read('src/untidy.ts')).toContain('const   untidy = 1\n');
  });
});

describe('catalogs', () => {
  it('go beside the module, or with the folder or the file that names a feature', async () => {
    const project = await migrated({
      'src/app.module.ts': moduleNamed('App'),
      'src/categories/categories.module.ts': moduleNamed('Categories'),
      'src/categories/guards/owner-check.ts': throwing('No owner'),
      'src/billing/invoices.ts': throwing('No invoice'),
      'src/services/user.service.ts': throwing('No user'),
      'src/common/guards/key.guard.ts': throwing('No key'),
      'src/orders/OrdersModule.ts': moduleNamed('Orders'),
      'src/orders/OrdersService.ts': throwing('No order'),
      'src/sharedLinks/sharedLinks.service.ts': throwing('No link'),
      'src/tags/tags.module.ts': moduleNamed('Tags'),
      'src/tags/tag.errors.ts': 'export const TagErrors = {};',
      'src/tags/tags.service.ts': throwing('No tag'),
      'src/tags/__mocks__/tags.ts': throwing('No mock'),
    });
    const catalogs = Object.entries(snapshot(project)).flatMap(([path, text]) => {
      const name = /const (\w+) = defineExceptions/.exec(text)?.[1];
      return name ? `${path} ${name}` : [];
    });
    expect(catalogs.sort()).toEqual([
      'src/app.errors.ts AppErrors',
      'src/billing/billing.errors.ts BillingErrors',
      'src/categories/category.errors.ts CategoryErrors',
      'src/orders/OrderErrors.ts OrderErrors',
      'src/services/user.errors.ts UserErrors',
      'src/sharedLinks/sharedLink.errors.ts SharedLinkErrors',
      'src/tags/tag.exceptions.ts TagExceptions',
    ]);
    expect(project.read('src/tags/__mocks__/tags.ts')).toBe(throwing('No mock'));
  });

  it('grow folder by folder, and keep a code that someone has renamed', async () => {
    const project = await migrated(
      {
        'src/pages/pages.module.ts': moduleNamed('Pages'),
        'src/pages/a/find.ts': throwing('Page not found'),
        'src/pages/b/find.ts': `${throwing('Page not found')}new NotFoundException('No draft');`,
      },
      'src/pages/a',
    );
    expect(project.read('src/pages/b/find.ts')).toContain('new NotFoundException');
    project.write(
      'src/pages/page.errors.ts',
      project.read('src/pages/page.errors.ts').replace('PAGE_NOT_FOUND', 'NO_DRAFT'),
    );

    await run(project, 'migrate', 'src/pages/b');
    expect(project.read('src/pages/b/find.ts')).toContain(
      'PageErrors.PageNotFound();\n}\nPageErrors.PageNoDraft();',
    );
    expect(project.read('src/pages/page.errors.ts').match(/code: '\w+'/g)).toEqual([
      "code: 'NO_DRAFT'",
      "code: 'PAGE_NO_DRAFT'",
    ]);
  });

  it("are never imported across a workspace's projects, which repeat the code instead", async () => {
    const project = createProject({
      'tsconfig.json': undefined,
      'apps/api/tsconfig.app.json': withOptions({
        paths: { '@shop/users': ['../../libs/users/src/index.ts'] },
      }),
      'apps/api/src/main.ts': throwing('User not found', "import '@shop/users';\n"),
      'libs/users/project.json': {},
      'libs/users/src/index.ts': throwing('User not found'),
    });
    await run(project, 'migrate', '--project', 'apps/api');
    expect(project.read('libs/users/src/index.ts')).toContain("import { UserErrors } from './user.errors';");
    expect(project.read('apps/api/src/main.ts')).toContain("import { AppErrors } from './app.errors';");
    for (const path of ['libs/users/src/user.errors.ts', 'apps/api/src/app.errors.ts'])
      expect(project.read(path)).toContain("code: 'USER_NOT_FOUND'");
  });

  it.each([
    ["User with username '\0' already exists.", 'USER_ALREADY_EXISTS'],
    ["You can't delete a user with the owner role", 'CANNOT_DELETE_USER_WITH_OWNER_ROLE'],
    ['There must be at least one workspace owner', 'WORKSPACE_OWNER_REQUIRED'],
    ['File too large. Exceeds the \0 limit', 'FILE_TOO_LARGE'],
    ['The file that you sent to the storage server of the team was not found', 'FILE_SENT_NOT_FOUND'],
    ["You don't have permission to edit this page", 'NO_PERMISSION_TO_EDIT_PAGE'],
    ['Usuário não encontrado', 'USUARIO_NAO_ENCONTRADO'],
    ["Share size can't be greater than \0 bytes.", 'SHARE_SIZE_TOO_LARGE'],
    ['Authentication Failed: Incorrect Password', 'INCORRECT_PASSWORD'],
    ['Upload failed. Please try again later', 'UPLOAD_FAILED'],
    ["This server can't back up its data as it uses an in-memory database.", 'SERVER_CANNOT_BACK_UP_DATA'],
    ['USER_NOT_FOUND', 'USER_NOT_FOUND'],
  ])('name %j as a developer would', (message, code) => {
    expect(toCode(namesForMessage(message.split('\0'))[0])).toBe(code);
  });

  it('are named in the singular', () => {
    const words = [
      'users',
      'categories',
      'addresses',
      'status',
      'aliases',
      'movies',
      'news',
      'sms',
      'branches',
    ];
    expect(words.map(singular)).toEqual([
      'user',
      'category',
      'address',
      'status',
      'alias',
      'movie',
      'news',
      'sms',
      'branch',
    ]);
  });
});

describe('writing', () => {
  const files = {
    'src/a.ts': throwing('No page'),
    'src/z.ts': `\ufeff${throwing('No user').replaceAll('\n', '\r\n')}`,
  };

  it.each([
    ['a file does not parse', ({ write }) => write('src/m.ts', 'export function f() {'), 'src/m.ts:1'],
    [
      'a file is read-only',
      ({ root }) => chmodSync(join(root, 'src/z.ts'), 0o444),
      'src/z.ts: it is read-only',
    ],
    [
      'a file is not UTF-8',
      ({ root }) => writeFileSync(join(root, 'src/z.ts'), `// é\n${throwing('No user')}`, 'latin1'),
      'src/z.ts: it is not UTF-8',
    ],
    [
      'its draft cannot be written',
      ({ root }) => mkdirSync(join(root, `src/z.ts.${process.pid}.tmp`)),
      'Cannot write src/z.ts',
    ],
    [
      'the work tree has changes',
      (project) => (commitAll(project), project.write('notes.md', '')),
      'uncommitted changes',
    ],
  ])('leaves every file as it was if %s', async (_, prepare, message) => {
    const project = createProject(files);
    prepare(project);
    const before = snapshot(project);
    expect(await run(project, 'migrate')).toMatchObject({
      exitCode: 2,
      err: expect.stringContaining(message),
    });
    expect(snapshot(project)).toEqual(before);
  });

  it('refuses a path that holds none of the project', async () => {
    const project = createProject({ ...files, 'docs/a.md': '' });
    expect((await run(project, 'migrate', 'srx')).err).toContain('There is no file or folder');
    expect((await run(project, 'migrate', 'docs')).err).toContain('holds no source file');
  });

  it('prints with --dry-run the diff that it writes with --force, and leaves what git ignores', async () => {
    const all = { ...files, '.gitignore': 'generated', 'src/generated/api.ts': throwing('No row') };
    const [patched, forced] = [createProject(all), createProject(all)];
    for (const project of [patched, forced]) {
      commitAll(project);
      project.write('notes.md', '');
    }
    const { mode } = statSync(join(forced.root, 'src/a.ts'));
    git(patched, ['apply'], `${(await run(patched, 'migrate', '--dry-run')).out}\n`);
    const { out, progress } = await run(forced, 'migrate', '--force');

    expect(snapshot(forced)).toEqual(snapshot(patched));
    expect(forced.read('src/a.ts')).toContain('AppErrors.NoPage()');
    expect(forced.read('src/generated/api.ts')).toBe(throwing('No row'));
    expect(statSync(join(forced.root, 'src/a.ts')).mode).toBe(mode);
    expect(out).toContain('npm install @errs/core @errs/nest');
    expect([progress.includes('Reading file 2 of 2…'), progress.at(-1)]).toEqual([true, '']);
  });
});
