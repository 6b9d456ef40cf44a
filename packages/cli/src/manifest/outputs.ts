// The three files of `errs generate`, each with the way to tell whether the copy on disk is stale.
import { isDeepStrictEqual } from 'node:util';
import type { Analysis } from '../analysis/analyze.js';
import { isClientText, printClientFile } from './client-file.js';
import { isDocsText, printDocsFile } from './docs-file.js';
import type { GeneratedFile } from './files.js';
import { isManifestText, type Manifest, parseManifest, printManifest } from './manifest.js';
import { differenceInMarkdown, differenceInTypeScript } from './meaning.js';

/** A generated file, compared with the copy on disk. */
export interface Output extends GeneratedFile {
  /** What a user calls it. */
  title: string;
  /** Why the copy on disk is out of date, as the end of a sentence that starts with its path. */
  staleness: string | undefined;
  /** Whether `errs generate` writes it. A file that only a formatter has changed is left as it is. */
  needsWriting: boolean;
}

type Place = Pick<GeneratedFile, 'path' | 'present'>;

/** @param causeIn - Says how a copy that errs wrote differs in meaning from the new text, if it does. */
function compare(
  file: GeneratedFile,
  title: string,
  causeIn: (present: string) => string | undefined,
): Output {
  const { present, text } = file;
  let staleness: string | undefined;
  if (present === undefined) staleness = 'is missing.';
  else if (!file.isOurs(present)) staleness = 'was not written by errs.';
  else if (present !== text) {
    const cause = causeIn(present);
    staleness = cause && `is stale. ${cause}`;
  }
  return { ...file, title, staleness, needsWriting: staleness !== undefined };
}

function atLine(line: number | undefined): string | undefined {
  return line === undefined ? undefined : `It first differs from the code at line ${line}.`;
}

/** The manifest. */
export function manifestOutput(manifest: Manifest, place: Place): Output {
  const text = printManifest(manifest);
  return compare({ ...place, text, isOurs: isManifestText }, 'the manifest', (present) => {
    const stored = parseManifest(present, place.path);
    if (!stored) return 'It is damaged, perhaps by a merge.';
    const wanted = JSON.parse(text) as Manifest;
    if (!isDeepStrictEqual(stored.settings, wanted.settings)) return 'It was written with other flags.';
    return isDeepStrictEqual(stored, wanted) ? undefined : 'It lists other errors than the code has.';
  });
}

/** The frontend's file. One from version 0.2 lacks the messages, which `generate` adds and `check` does not ask for. */
export function clientOutput(analysis: Analysis, manifest: Manifest, place: Place): Output {
  const text = printClientFile(analysis, manifest, place.path);
  const output = compare({ ...place, text, isOurs: isClientText }, "the frontend's file", (present) =>
    atLine(differenceInTypeScript(present, text, true)),
  );
  if (output.needsWriting || place.present === undefined || place.present === text) return output;
  return { ...output, needsWriting: differenceInTypeScript(place.present, text, false) !== undefined };
}

/** The Markdown reference of the codes. */
export function docsOutput(analysis: Analysis, manifest: Manifest, place: Place): Output {
  const text = printDocsFile(analysis, manifest);
  return compare({ ...place, text, isOurs: isDocsText }, 'the reference of the codes', (present) =>
    atLine(differenceInMarkdown(present, text)),
  );
}
