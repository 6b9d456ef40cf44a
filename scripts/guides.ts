// Puts the guides into the package in the current folder while it is packed, and takes them out again:
// guides.ts <add|remove>
import { cpSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ROOT } from './run.js';

const [action] = process.argv.slice(2);
if (action !== 'add' && action !== 'remove') throw new Error('Usage: guides.ts <add|remove>');
// Anywhere else, `docs` could be the guides themselves.
if (dirname(process.cwd()) !== resolve(ROOT, 'packages')) throw new Error("Run this in a package's folder");

rmSync('docs', { recursive: true, force: true });
if (action === 'add') cpSync(join(ROOT, 'docs'), 'docs', { recursive: true });
