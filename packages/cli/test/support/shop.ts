import { execFileSync } from 'node:child_process';
import { createProject, nest } from './project.js';

export const MANIFEST = 'errs.manifest.json';
export const CLIENT = 'src/route-errors.ts';

export const CATALOG = `import { defineErrors } from '@errs/core';
const LATE = 'The offer has ended';
export const Errors = defineErrors({
  Sold: {
    code: 'SOLD',
    status: 409,
    message: ({ left }: { left: number; sizes?: ('s' | 'm')[] }) => \`Only \${left} left\`,
    description: 'Order fewer.',
    docsUrl: 'https://example.com/sold',
  },
  Late: { code: 'LATE', status: 410, message: LATE },
});`;

export const MAIN = nest(`import { Errors } from './errors';
function take() { throw Errors.Sold(maybe); }
@Controller('orders') export class Orders {
  @Post() place() { if (maybe) throw Errors.Late(); take(); }
  @Get(':id') find() { if (maybe) take(); throw new NotFoundException(); }
}`);

/** A small app with a catalog. Version 0.2.0 wrote the files in `released-0.2.0` from it. */
export function createShop(files = {}) {
  return createProject({ 'src/main.ts': MAIN, 'src/errors.ts': CATALOG, ...files }, { installed: true });
}

/** Makes a repository of a project, with its manifest as the first commit. */
export function commitManifest({ root }) {
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', MANIFEST], ['commit', '-m', 'Add the manifest']])
    execFileSync('git', [...identity, ...args], { cwd: root, stdio: 'ignore' });
}
