// Puts the guides into the package in the current folder while it is packed, and takes them out again:
// guides.ts <add|remove>
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ROOT } from './run.js';

/** A link from a guide to the repository's source, which no package holds. The group is the link's text. */
const LINK_TO_SOURCE = /\[([^\]]+)\]\(\.\.\/[^)]+\)/g;

function addGuides(): void {
  cpSync(join(ROOT, 'docs'), 'docs', { recursive: true });
  for (const name of readdirSync('docs')) {
    if (!name.endsWith('.md')) continue;
    const file = join('docs', name);
    writeFileSync(file, readFileSync(file, 'utf8').replace(LINK_TO_SOURCE, '$1'));
  }
}

const [action] = process.argv.slice(2);
if (action !== 'add' && action !== 'remove') throw new Error('Usage: guides.ts <add|remove>');
// Anywhere else, `docs` could be the guides themselves.
if (dirname(process.cwd()) !== resolve(ROOT, 'packages')) throw new Error("Run this in a package's folder");

rmSync('docs', { recursive: true, force: true });
if (action === 'add') addGuides();
