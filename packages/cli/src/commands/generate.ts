import type { Analysis } from '../analysis/analyze.js';
import { writeAll } from '../manifest/files.js';
import type { Output } from '../manifest/outputs.js';
import { EXIT, type Session } from './session.js';
import { printWarnings } from './warnings.js';

/** Writes those of the generated files that are out of date, and returns all of them. */
export function writeOutputs(analysis: Analysis, session: Session): Output[] {
  const files = session.filesFor(analysis);
  writeAll(files.filter(({ needsWriting }) => needsWriting));
  printWarnings(analysis, session);
  return files;
}

/** The line that says what became of a file. */
export function describeOutput({ path, title, needsWriting }: Output, session: Session): string {
  return `${needsWriting ? 'Wrote' : 'Unchanged:'} ${session.show(path)} (${title})`;
}

/** `errs generate` */
export function generate(session: Session): number {
  const { terminal } = session;
  const analysis = session.analyze('refuse');
  for (const file of writeOutputs(analysis, session)) terminal.out(describeOutput(file, session));

  const placement = session.clientPlacement(analysis);
  if (placement === 'none') terminal.out("For the frontend's catalogs too, name their file with --client.");
  if (placement === 'default')
    terminal.out("To write the frontend's file into your frontend instead, name it with --client.");
  return EXIT.fine;
}
