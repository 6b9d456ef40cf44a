// Checks each built package's manifest with publint, and its declarations with attw and with the compiler.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGES, pnpm, ROOT } from './run.js';

for (const name of PACKAGES) {
  const folder = mkdtempSync(join(tmpdir(), 'errs-pack-'));
  pnpm(['pack', '--config.ignore-scripts=true', '--pack-destination', folder], {
    cwd: join(ROOT, 'packages', name),
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const tarball = join(folder, readdirSync(folder)[0] ?? '');
  pnpm(['exec', 'publint', '--strict', tarball]);
  pnpm(['exec', 'attw', '--format', 'table-flipped', tarball]);
  rmSync(folder, { recursive: true });
}

await import('./check-declarations.js');
