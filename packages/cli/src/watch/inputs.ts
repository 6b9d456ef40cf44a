// What one run read from the disk, and whether any of it has changed since.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ts } from '../project/compiler.js';

/** A search for files, such as the one for a tsconfig's `include`, and what it found. */
interface Listing {
  query: Parameters<ts.System['readDirectory']>;
  paths: string[];
}

/** Everything on the disk that a run depended on. It is plain data, so that it can be sent between threads. */
export interface Inputs {
  /** Each file's stamp from before it was read. A file that was looked for and not found has an empty stamp. */
  stamps: Map<string, string>;
  listings: Listing[];
}

/** A text that changes whenever the file does. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : '';
  } catch {
    // The path leads through a file, or through a folder that cannot be read.
    return '';
  }
}

/**
 * Records every file that is read through the compiler from now on, except those of installed packages. All of the
 * analysis reads that way, so this also sees tsconfigs, workspace packages and Prisma schemas. It changes `ts.sys` for
 * good, and is meant for a thread that makes one run.
 */
export function recordInputs(): Inputs {
  const inputs: Inputs = { stamps: new Map(), listings: [] };
  const system = { ...ts.sys };
  function note(given: string): void {
    const path = resolve(given);
    if (!given.includes('/node_modules/') && !inputs.stamps.has(path)) inputs.stamps.set(path, stampOf(path));
  }

  ts.sys.readFile = (path, encoding) => {
    note(path);
    return system.readFile(path, encoding);
  };
  ts.sys.fileExists = (path) => {
    note(path);
    return system.fileExists(path);
  };
  ts.sys.readDirectory = (...query) => {
    const paths = system.readDirectory(...query);
    inputs.listings.push({ query, paths: [...paths] });
    return paths;
  };
  return inputs;
}

function hasListingChanged({ query, paths }: Listing, { stamps }: Inputs): boolean {
  // A file with a stamp is judged by that stamp. So a file that the run itself has created does not count as new.
  const unstamped = (list: string[]): string => list.filter((path) => !stamps.has(resolve(path))).join('\n');
  return unstamped(ts.sys.readDirectory(...query)) !== unstamped(paths);
}

/** Whether a file has been changed, added or removed since the run. */
export function hasChanged(inputs: Inputs): boolean {
  for (const [path, stamp] of inputs.stamps) if (stampOf(path) !== stamp) return true;
  return inputs.listings.some((listing) => hasListingChanged(listing, inputs));
}
