// Fails if docs/reference differs from what the built packages say, or if an export has no TSDoc.
// --update rewrites the pages.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderCommandPage } from './reference/command-page.js';
import { findEntryPoints } from './reference/entry-points.js';
import { renderExportPages } from './reference/export-pages.js';
import { renderIndexPage } from './reference/index-page.js';
import { ROOT } from './run.js';

const FOLDER = join(ROOT, 'docs/reference');

const { pages, modules, problems } = await renderExportPages(findEntryPoints());
pages.set('cli.md', renderCommandPage());
pages.set('README.md', renderIndexPage(modules));

const NOTICE = '<!-- "pnpm api" writes this page from the source. Do not edit it. -->';
for (const [name, text] of pages) pages.set(name, `${NOTICE}\n\n${text.trim()}\n`);

if (process.argv.includes('--update')) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [name, text] of pages) writeFileSync(join(FOLDER, name), text);
}

const stored = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
for (const name of new Set([...pages.keys(), ...stored])) {
  const text = stored.includes(name) ? readFileSync(join(FOLDER, name), 'utf8') : undefined;
  if (text?.replaceAll('\r\n', '\n') !== pages.get(name))
    problems.push(`docs/reference/${name} is stale. Run "pnpm api".`);
}

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
else console.log(`The ${pages.size} pages of the reference are current.`);
