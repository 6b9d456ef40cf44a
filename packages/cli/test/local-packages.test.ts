import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject, nest, OPTIONS, statusesOf } from './support/project.js';

const SOURCE = nest('export function check() { throw new GoneException(); }');
const TYPES = 'export declare function check(): void;';
const WORKSPACE = { 'package.json': { packageManager: 'yarn@4.9.1', workspaces: ['lib'] } };

/** An app that calls `check` from a package that is linked into its node_modules. */
function analyzeWith({ manifest, files, around = WORKSPACE, from = '@shop/lib' }) {
  const inPackage = Object.entries(files).map(([path, text]) => [`lib/${path}`, text]);
  const project = createProject(
    {
      ...around,
      ...Object.fromEntries(inPackage),
      'lib/package.json': { name: '@shop/lib', ...manifest },
      'src/main.ts': nest(
        `import { check } from '${from}'; @Controller() class Api { @Get() all() { check(); } }`,
      ),
    },
    { installed: true },
  );
  mkdirSync(join(project.root, 'node_modules/@shop'));
  symlinkSync(join(project.root, 'lib'), join(project.root, 'node_modules/@shop/lib'), 'junction');
  return project.analyze();
}

const BUILT = {
  manifest: { main: 'dist/index.js' },
  files: { 'dist/index.d.ts': TYPES, 'src/index.ts': SOURCE },
};

it.each([
  [
    'output in nested folders',
    {
      manifest: { main: 'out/node/cjs/index.js' },
      files: {
        'out/node/cjs/index.d.ts': TYPES,
        'out/node/cjs/package.json': { type: 'commonjs' },
        'lib/index.ts': SOURCE,
      },
    },
  ],
  [
    'a bundle with a name of its own',
    { manifest: { main: 'dist/shop.cjs' }, files: { 'dist/shop.d.cts': TYPES, 'src/index.ts': SOURCE } },
  ],
  [
    'a source that only its map names',
    {
      manifest: { main: 'dist/index.js' },
      files: {
        'dist/index.d.ts': TYPES,
        'dist/index.d.ts.map': { sources: ['../code/all.ts'] },
        'code/all.ts': SOURCE,
      },
    },
  ],
  [
    'a path that it exports',
    {
      from: '@shop/lib/guards',
      manifest: { exports: { './guards': './.build/auth/index.js' } },
      files: { '.build/auth/index.d.ts': TYPES, 'src/auth/index.ts': SOURCE, 'src/index.ts': '' },
    },
  ],
  [
    'aliases of its own',
    {
      manifest: BUILT.manifest,
      files: {
        'dist/index.d.ts': TYPES,
        'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
        'src/index.ts': `export * from '@/check';`,
        'src/check.ts': SOURCE,
      },
    },
  ],
  ['a link from outside any workspace', { ...BUILT, around: {} }],
  [
    'catalogs and a throw',
    { ...BUILT, manifest: { ...BUILT.manifest, dependencies: { '@errs/core': '*' } } },
  ],
  [
    'an app that preserves symbolic links',
    {
      ...BUILT,
      around: {
        ...WORKSPACE,
        'tsconfig.json': { compilerOptions: { ...OPTIONS, preserveSymlinks: true }, include: ['src'] },
      },
    },
  ],
])('follows a built package with %s', (_, setUp) => {
  const analysis = analyzeWith(setUp);
  expect([statusesOf(analysis), analysis.unresolved]).toEqual([{ 'GET /': [410] }, []]);
});

it("does not take the package's index for a path that has no source", () => {
  const { unresolved } = analyzeWith({
    from: '@shop/lib/client',
    manifest: { exports: { './client': './generated/client/index.js' } },
    files: { 'generated/client/index.d.ts': TYPES, 'src/index.ts': SOURCE },
  });
  expect(unresolved).toMatchObject([{ reason: expect.stringContaining('only the types') }]);
});
