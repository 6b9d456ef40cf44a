import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { nest } from './support/project.js';
import { CLIENT, createShop, MAIN, MANIFEST } from './support/shop.js';

const BIN = fileURLToPath(new URL('../bin/errs.js', import.meta.url));

it('keeps the files current as code is changed, broken and added', { timeout: 180_000 }, async () => {
  const project = createShop();
  const child = spawn(process.execPath, [BIN, 'generate', '--watch'], { cwd: project.root });
  const exit = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exit;
  });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));

  /** What the next run prints. */
  async function nextRun() {
    await expect.poll(() => printed, { timeout: 60_000 }).toContain('Watching for changes.');
    const text = printed;
    printed = '';
    return text;
  }

  expect(await nextRun()).toContain(`Wrote ${MANIFEST}`);
  const first = project.read(MANIFEST);

  project.write('src/main.ts', `${MAIN} {`);
  await expect.poll(() => printed, { timeout: 60_000 }).toContain('does not parse');
  expect(await nextRun()).toContain('The files are left as they were.');
  expect(project.read(MANIFEST)).toBe(first);

  project.write('src/main.ts', MAIN.replace('NotFoundException()', 'GoneException()'));
  expect(await nextRun()).toContain(`Wrote ${CLIENT}`);
  expect(project.read(MANIFEST)).toContain('"GONE"');

  project.write('src/cats/cats.ts', nest(`@Controller('cats') export class Cats { @Get() all() {} }`));
  await nextRun();
  expect(project.read(CLIENT)).toContain('GET /cats');

  rmSync(join(project.root, MANIFEST));
  expect(await nextRun()).toContain(`Wrote ${MANIFEST}`);
});

it('does not start to watch without a project', () => {
  expect(createShop().run('generate', '--watch', '--project', 'nope.json').exitCode).toBe(2);
});
