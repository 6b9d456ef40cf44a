import { changesBetween } from '../manifest/changes.js';
import { parseManifest, toManifest } from '../manifest/manifest.js';
import { checkUncoded, parseLimit } from '../migrate/check-uncoded.js';
import { changesAsText } from './diff.js';
import { EXIT, type Session } from './session.js';
import { printWarnings } from './warnings.js';

/** `errs check` */
export function check(session: Session, maxUncoded?: string): number {
  const { terminal } = session;
  const limit = parseLimit(maxUncoded);
  const analysis = session.analyze('refuse');
  printWarnings(analysis, session);
  const isWithinLimit = checkUncoded(analysis.project, limit, session);

  const files = session.filesFor(analysis);
  const stale = files.filter(({ staleness }) => staleness);
  if (stale.length === 0) {
    terminal.out(`Up to date: ${files.map(({ path }) => session.show(path)).join(', ')}`);
    return isWithinLimit ? EXIT.fine : EXIT.findings;
  }

  const text = session.manifestText();
  const stored = text === undefined ? undefined : parseManifest(text, session.manifestPath);
  const changes = stored ? changesBetween(stored, toManifest(analysis, {})) : [];
  if (changes.length > 0) terminal.out(`${changesAsText(changes, terminal)}\n`);
  for (const { path, staleness = '' } of stale) terminal.out(`${session.show(path)} ${staleness}`);
  terminal.out('Run errs generate, and commit the result.');
  return EXIT.findings;
}
