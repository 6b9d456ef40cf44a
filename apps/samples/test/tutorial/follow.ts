// Follows docs/tutorial.md as a reader would, with the packed tarballs and today's generators of Nest and Next.
// Every file, command and expected output comes from the page. Only the two ports differ. `pnpm check:consumers` runs it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { chromium, expect } from '@playwright/test';
import { QUIET_ENV, ROOT } from '../../../../scripts/run.js';
import { freePort } from '../../../../scripts/stack/ports.js';
import { findChrome } from '../../../web/e2e/support/find-chrome.js';
import { patternOf, readSteps } from './read-steps.js';

const PATIENCE = { timeout: 300_000 };
const ports = { 'shop/api': await freePort(), 'shop/web': await freePort() };
const tutorial = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8').replace(/\b300[01]\b/g, (port) =>
  String(ports[port === '3001' ? 'shop/api' : 'shop/web']),
);

const scratch = mkdtempSync(join(tmpdir(), 'errs-tutorial-'));
const env = { ...QUIET_ENV, npm_config_audit: 'false', npm_config_fund: 'false' };
const running = new Set();
const servers = {};

process.once('SIGINT', () => process.exit(130));
process.once('exit', () => {
  // A shell leads a process group, which has the servers that npm has started.
  for (const shell of running) process.kill(-shell.pid, 'SIGKILL');
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

function start({ folder, command }) {
  console.log(`${folder}$ ${command}`);
  const options = { cwd: join(scratch, folder), env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] };
  const shell = spawn('bash', ['-ec', command], options);
  let printed = '';
  for (const stream of [shell.stdout, shell.stderr]) stream.on('data', (chunk) => (printed += chunk));
  running.add(shell);
  shell.once('exit', () => running.delete(shell));
  return { shell, output: () => stripVTControlCharacters(printed) };
}

const logLines = () => servers['shop/api'].output().split('\n');
let shownLogLine;

const ACTIONS = {
  pack({ command }) {
    // check:consumers has just run that script.
    assert.match(command, /^npx -y pnpm@\S+ tarballs\n/);
    cpSync(join(ROOT, 'tarballs'), join(scratch, 'shop/tarballs'), { recursive: true });
  },

  write: ({ file, text }) => writeFileSync(join(scratch, file), `${text}\n`),

  edit({ file, before, after }) {
    const parts = readFileSync(join(scratch, file), 'utf8').split(before);
    assert.equal(parts.length, 2, `${file} must have these lines once:\n${before}`);
    writeFileSync(join(scratch, file), parts.join(after));
  },

  async run(step) {
    const { shell, output } = start(step);
    const [exitCode] = await once(shell, 'close');
    assert.equal(exitCode !== 0, step.fails === true, `It ended with ${exitCode}:\n${output()}`);
    if (step.output) assert.match(output(), patternOf(step.output));
  },

  async serve(step) {
    const server = (servers[step.folder] = start(step));
    const answers = () => fetch(`http://127.0.0.1:${ports[step.folder]}/`).then(Boolean, () => false);
    await expect.poll(async () => !running.has(server.shell) || (await answers()), PATIENCE).toBe(true);
    assert(running.has(server.shell), `The server has ended:\n${server.output()}`);
  },

  async log({ text }) {
    shownLogLine = patternOf(text);
    await expect.poll(logLines).toContainEqual(expect.stringMatching(shownLogLine));
  },

  async page({ text }) {
    const browser = await chromium.launch({ executablePath: findChrome() });
    const page = await browser.newPage();
    await page.goto(/Open <(http:.+?)>/.exec(tutorial)[1], { waitUntil: 'networkidle', ...PATIENCE });
    await page.getByRole('button', { name: 'Order' }).click();
    await expect(page.getByRole('status')).toHaveText(patternOf(text), { timeout: 60_000 });
    const requestId = (await page.getByRole('status').textContent()).split(' ').at(-1);
    await browser.close();

    await expect
      .poll(() => logLines().filter((line) => line.includes(`requestId=${requestId}`)))
      .toEqual([expect.stringMatching(shownLogLine)]);
  },
};

const steps = readSteps(tutorial);
assert.deepEqual(new Set(steps.map(({ kind }) => kind)), new Set(Object.keys(ACTIONS)));
for (const step of steps) await ACTIONS[step.kind](step);
console.log(`The tutorial's ${steps.length} steps: ok`);
process.exit();
