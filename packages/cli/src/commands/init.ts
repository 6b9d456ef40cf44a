import {
  applyChanges,
  describeInstalls,
  type EditOptions,
  openProject,
  type PlaceOf,
} from '../edit/apply-changes.js';
import { ChangeSet } from '../edit/changes.js';
import { installsFor } from '../edit/packages.js';
import { addErrsModule, findStartUps } from '../init/errs-module.js';
import { listFilters } from '../init/filters.js';
import { addPinoSerializers, addSafeLogger } from '../init/loggers.js';
import { addOpenTelemetry } from '../init/opentelemetry.js';
import { addProcessErrors } from '../init/process-errors.js';
import { addSentry } from '../init/sentry.js';
import { type Note, Setup } from '../init/setup.js';
import { sourceFilesOf } from '../migrate/find-throws.js';
import { CannotRun } from '../project/cannot-run.js';
import { EXIT, type Session } from './session.js';
import { printable } from './terminal.js';

function describeNotes(title: string, notes: readonly Note[], placeOf: PlaceOf, session: Session): string[] {
  const lines = notes.map(({ node, text }) => `  ${node ? `${placeOf(node)}  ` : ''}${printable(text)}`);
  return [session.terminal.colors.bold(title), ...lines];
}

/** `errs init` */
export async function init(session: Session, options: EditOptions): Promise<number> {
  const project = openProject(session);
  const setup = new Setup(project, sourceFilesOf(project), new ChangeSet(project));
  const startUps = findStartUps(setup);
  if (startUps.length === 0) {
    throw new CannotRun(
      `Found no NestFactory.create in ${project.configPath}. Name the app's tsconfig with --project.`,
    );
  }

  addErrsModule(startUps, setup);
  addProcessErrors(startUps, setup);
  addSafeLogger(startUps, setup);
  addPinoSerializers(setup);
  addSentry(setup);
  addOpenTelemetry(setup);
  listFilters(setup);
  const placeOf = await applyChanges(setup.changes.finish(), project, session, options);

  const { added, forPerson } = setup;
  const lines =
    added.length > 0
      ? describeNotes(options.dryRun ? 'Would add' : 'Added', added, placeOf, session)
      : ['Nothing to change.'];
  if (forPerson.length > 0) lines.push('', ...describeNotes('Left for you', forPerson, placeOf, session));
  const startUpFile = startUps[0]?.getSourceFile().fileName ?? project.configPath;
  lines.push(
    ...describeInstalls(installsFor([[startUpFile, ['@errs/core', '@errs/nest']], ...setup.needs]), session),
  );
  if (added.length > 0 && !options.dryRun) {
    lines.push(
      '',
      'A few statuses and texts change, such as the text of a 500. See docs/migrating.md#what-changes in @errs/cli.',
      'Commit this, and then run errs migrate to give your exceptions codes.',
    );
  }
  session.terminal.out(lines.join('\n'));
  return EXIT.fine;
}
