import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  applyChanges,
  describeInstalls,
  type EditOptions,
  openProject,
  type PlaceOf,
} from '../edit/apply-changes.js';
import { installsFor } from '../edit/packages.js';
import { usesErrsModule } from '../init/errs-module.js';
import { sourceFilesOf } from '../migrate/find-throws.js';
import { type Plan, planMigration } from '../migrate/plan.js';
import { REASONS } from '../migrate/reasons.js';
import { changesFor } from '../migrate/rewrite.js';
import { CannotRun } from '../project/cannot-run.js';
import type { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { EXIT, type Session } from './session.js';
import { count } from './terminal.js';

function filesIn(path: string | undefined, project: Project, session: Session): ts.SourceFile[] {
  const files = sourceFilesOf(project);
  if (path === undefined) return files;

  const given = resolve(session.terminal.cwd, path);
  if (!existsSync(given)) throw new CannotRun(`There is no file or folder at ${given}.`);
  const withSlash = (each: string): string => `${realpathSync(each).replaceAll('\\', '/')}/`;
  const folder = withSlash(given);
  const chosen = files.filter(({ fileName }) => withSlash(fileName).startsWith(folder));
  if (chosen.length === 0) throw new CannotRun(`${given} holds no source file of ${project.configPath}.`);
  return chosen;
}

function describeLeft({ left }: Plan, placeOf: PlaceOf, session: Session): string[] {
  if (left.length === 0) return [];
  const lines = [session.terminal.colors.bold('Left as they are')];
  for (const [reason, text] of Object.entries(REASONS)) {
    const places = left.filter((each) => each.reason === reason).map(({ node }) => `    ${placeOf(node)}`);
    places.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
    if (places.length > 0) lines.push(`  ${text} (${places.length})`, ...places);
  }
  return [...lines, ''];
}

function describeDone(
  { catalogs, entries, classes }: Plan,
  session: Session,
  { dryRun }: EditOptions,
): string[] {
  const throwCount = entries.flatMap(({ throws }) => throws).length;
  const coded = [
    ...(throwCount > 0 ? [count(throwCount, 'throw')] : []),
    ...(classes.length > 0
      ? [`${classes.length} exception ${classes.length === 1 ? 'class' : 'classes'}`]
      : []),
  ];
  if (coded.length === 0) return ['Nothing to change.'];

  const grown = catalogs.filter(({ added }) => added.length > 0).sort((a, b) => a.path.localeCompare(b.path));
  return [
    session.terminal.colors.bold(`${dryRun ? 'Would give' : 'Gave'} a code to ${coded.join(' and ')}.`),
    ...grown.map(({ path, added }) => `  ${session.show(path)}  ${count(added.length, 'new code')}`),
  ];
}

/** `errs migrate [path]` */
export async function migrate(
  session: Session,
  path: string | undefined,
  options: EditOptions,
): Promise<number> {
  const { terminal } = session;
  const project = openProject(session);
  if (!project.isInstalled) {
    session.warn(
      "The project's dependencies are not installed, so some details become strings that could be numbers.",
    );
  }
  const files = filesIn(path, project, session);
  const plan = planMigration(files, project, (index) =>
    terminal.progress?.(`Reading file ${index + 1} of ${files.length}…`),
  );
  const changes = changesFor(plan, project);
  terminal.progress?.('');
  const placeOf = await applyChanges(changes, project, session, options);

  const newCatalogs = plan.catalogs.filter(({ definitions }) => !definitions);
  const installs = installsFor(newCatalogs.map((catalog) => [catalog.path, ['@errs/core', '@errs/nest']]));
  const lines = [
    ...describeLeft(plan, placeOf, session),
    ...describeDone(plan, session, options),
    ...describeInstalls(installs, session),
  ];
  if (changes.length > 0 && !options.dryRun) {
    const next = usesErrsModule(project) ? 'errs generate' : 'errs init, so that responses carry the codes';
    lines.push('', `Read the diff, and rename any code that you would not want to keep. Then run ${next}.`);
  }
  terminal.out(lines.join('\n'));
  return EXIT.fine;
}
