// Versions a copy of the packages with a minor change, and checks that all of them go to the next minor.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGES, ROOT, run } from './run.js';

interface Manifest {
  version: string;
  peerDependencies?: Record<string, string>;
}

function readManifest(root: string, name: string): Manifest {
  return JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8')) as Manifest;
}

const cwd = mkdtempSync(join(tmpdir(), 'errs-release-'));
process.once('exit', () => rmSync(cwd, { recursive: true, force: true }));

const manifests = PACKAGES.map((name) => `packages/${name}/package.json`);
for (const file of ['package.json', 'pnpm-workspace.yaml', '.changeset/config.json', ...manifests]) {
  cpSync(join(ROOT, file), join(cwd, file));
}
writeFileSync(join(cwd, '.changeset/trial.md'), "---\n'@errs/core': minor\n---\n\nA trial.\n");

const { resolve } = createRequire(import.meta.url);
run(process.execPath, [resolve('@changesets/cli/bin.js'), 'version'], { cwd });
run(process.execPath, [resolve('tsx/cli'), join(ROOT, 'scripts/raise-peer-range.ts')], { cwd });

const [major = 0, minor = 0] = readManifest(ROOT, 'core').version.split('.').map(Number);
const expected = `${major}.${minor + 1}.0`;
for (const name of PACKAGES) assert.equal(readManifest(cwd, name).version, expected, `@errs/${name}`);
for (const name of PACKAGES) {
  if (!readManifest(ROOT, name).peerDependencies?.['@errs/core']) continue;
  const range = readManifest(cwd, name).peerDependencies?.['@errs/core'];
  assert.equal(range, `>=${expected} <${major + 1}.0.0`, `The range of @errs/core in @errs/${name}`);
}
console.log(`A minor change would give ${expected}.`);
