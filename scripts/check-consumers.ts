// Installs the packages as users do, in projects outside the workspace, and runs each project's test.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGES, pnpm, QUIET_ENV, ROOT, run } from './run.js';

/** Each project, the package that it installs beside core, and the project whose files it starts from. */
const PROJECTS: readonly { name: string; layer: string; base?: string }[] = [
  { name: 'nest-12', layer: 'nest' },
  { name: 'nest-11', layer: 'nest' },
  { name: 'nest-10', layer: 'nest', base: 'nest-11' },
  { name: 'next', layer: 'client' },
  { name: 'node', layer: 'client' },
  { name: 'cli', layer: 'cli' },
  { name: 'sentry-11', layer: 'sentry' },
  { name: 'sentry-10', layer: 'sentry', base: 'sentry-11' },
  { name: 'otel', layer: 'otel' },
];

const scratch = mkdtempSync(join(tmpdir(), 'errs-consumers-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

// Without what pnpm adds for its scripts, through which a project could reach the workspace's packages.
const env = Object.fromEntries(
  Object.entries(QUIET_ENV).filter(([name]) => !/^(NODE_PATH$|p?npm_config_(?!registry))/.test(name)),
);

function createProject(name: string, templates: string[]): string {
  console.log(`\n${name}`);
  const cwd = join(scratch, name);
  for (const template of templates)
    cpSync(join(ROOT, 'scripts/consumers', template), cwd, { recursive: true });
  return cwd;
}

function tarballOf(name: string): string {
  const files = readdirSync(join(ROOT, 'tarballs')).filter((file) => file.startsWith(`errs-${name}-`));
  if (files.length !== 1)
    throw new Error(`Expected one tarball of ${name} in tarballs/, and found ${files.length}`);
  return join(ROOT, 'tarballs', ...files);
}

/** The libraries must bring neither the command nor a compiler that the project did not ask for. */
function expectNoCli(cwd: string): void {
  const asksForCompiler = readFileSync(join(cwd, 'package.json'), 'utf8').includes('"typescript"');
  for (const name of asksForCompiler ? ['@errs/cli'] : ['@errs/cli', 'typescript']) {
    if (existsSync(join(cwd, 'node_modules', name))) throw new Error(`${name} was installed in ${cwd}`);
  }
}

function expectGuides(cwd: string, name: string): void {
  for (const file of ['README.md', 'docs/nest.md']) {
    if (!existsSync(join(cwd, 'node_modules/@errs', name, file)))
      throw new Error(`@errs/${name} has no ${file}`);
  }
  if (readFileSync(join(cwd, 'node_modules/@errs', name, 'docs/demo.md'), 'utf8').includes('](../'))
    throw new Error(`A guide in @errs/${name} links to a file that the package does not hold`);
}

// With names as arguments, only those projects are checked.
const chosen = process.argv.slice(2);
const isChosen = (name: string): boolean => chosen.length === 0 || chosen.includes(name);
const known = [...PROJECTS.map(({ name }) => name), 'tutorial', 'git'];
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no project "${unknown}"`);

for (const { name, layer, base } of PROJECTS) {
  if (!isChosen(name)) continue;
  const cwd = createProject(name, base ? [base, name] : [name]);
  run(
    'npm',
    [
      'install',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
      tarballOf('core'),
      tarballOf(layer),
    ],
    { cwd, env },
  );
  run('npm', ['test', '--silent'], { cwd, env });
  if (layer !== 'cli') expectNoCli(cwd);
  expectGuides(cwd, layer);
}

if (isChosen('tutorial')) {
  console.log('\ntutorial');
  run(process.execPath, ['--import', 'tsx', 'apps/samples/test/tutorial/follow.ts'], { env });
}
if (!isChosen('git')) process.exit();

function dependenciesOf(project: string): string[] {
  const manifest = readFileSync(join(ROOT, 'scripts/consumers', project, 'package.json'), 'utf8');
  const { dependencies } = JSON.parse(manifest) as { dependencies: Record<string, string> };
  return Object.entries(dependencies).map(([name, range]) => `${name}@${range}`);
}

/** These run under pnpm too, which finds a package's peers in another way than npm does. */
const SDK_PROJECTS = ['sentry-11', 'otel'];

// This installs what is committed, not the working tree.
const cwd = createProject('git', ['nest-12']);
const repository = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;
writeFileSync(
  join(cwd, 'pnpm-workspace.yaml'),
  `allowBuilds:\n${PACKAGES.map((name) => `  '@errs/${name}@${repository}': true\n`).join('')}`,
);
pnpm(
  [
    'add',
    '--reporter=append-only',
    ...PACKAGES.map((name) => `${repository}#path:packages/${name}`),
    ...SDK_PROJECTS.flatMap(dependenciesOf),
  ],
  {
    cwd,
    env,
  },
);
cpSync(join(ROOT, 'scripts/consumers/node/check.js'), join(cwd, 'client-check.js'));
run('npm', ['test', '--silent'], { cwd, env });
run(process.execPath, ['client-check.js'], { cwd, env });
pnpm(['exec', 'errs', 'routes'], { cwd, env });
for (const name of PACKAGES) expectGuides(cwd, name);

for (const name of SDK_PROJECTS) {
  for (const file of ['check.ts', 'tsconfig.json'])
    cpSync(join(ROOT, 'scripts/consumers', name, file), join(cwd, file));
  run('npm', ['test', '--silent'], { cwd, env });
}
