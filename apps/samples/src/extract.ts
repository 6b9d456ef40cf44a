// Writes each ts and tsx block of the docs to generated/<page>/.
// A block whose first line is a comment with a file name gets that name, so that the page's other blocks can import it.
// The name's first folder is dropped.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const OUTPUT = fileURLToPath(new URL('../generated', import.meta.url));

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  // The tutorial's files are compiled in the apps that it creates, by test/tutorial/follow.ts.
].filter((page) => page !== 'docs/tutorial.md');

rmSync(OUTPUT, { recursive: true, force: true });
let samples = 0;
for (const page of pages) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const folder = join(OUTPUT, page.replace(/\.md$/, ''));
  mkdirSync(folder, { recursive: true });

  for (const { 1: extension = '', 2: code = '', index } of text.matchAll(/^```(tsx?)\n(.*?)^```$/gms)) {
    const line = text.slice(0, index).split('\n').length;
    const name =
      /^\/\/ (?:\w+\/)?((?:[\w[\]-]+\/)*[\w.-]+\.tsx?)\b/.exec(code)?.[1] ?? `line-${line}.${extension}`;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), `${code}\nexport {};\n`);
    samples++;
  }
}
console.log(`${samples} samples in ${pages.length} pages`);
