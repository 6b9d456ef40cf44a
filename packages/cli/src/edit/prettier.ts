import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { memoize } from '../project/syntax.js';
import type { Change } from './changes.js';
import { dependenciesAround, folderWith } from './packages.js';

/** The part of Prettier's API that versions 2 and 3 share. */
interface Prettier {
  format(text: string, options: object): string | Promise<string>;
  resolveConfig(path: string, options: object): Promise<object | null>;
  getFileInfo(path: string, options: object): Promise<{ ignored: boolean }>;
}

const prettierFor = memoize(async (folder: string): Promise<Prettier | undefined> => {
  // A Prettier that only some other package brought along is not the project's.
  const isInUse =
    dependenciesAround(folder).includes('prettier') && folderWith(['node_modules/prettier'], folder);
  if (!isInUse) return undefined;
  const path = createRequire(join(folder, 'index.js')).resolve('prettier');
  return ((await import(pathToFileURL(path).href)) as { default: Prettier }).default;
});

/**
 * A file's new text, formatted with the project's Prettier if there is one. A file that Prettier would have changed
 * before is not formatted, since that would bury the command's changes among others.
 *
 * @throws Whatever Prettier throws, as for a plugin that is not installed.
 */
export async function format({ path, before, after }: Change): Promise<string> {
  const folder = dirname(path);
  const prettier = await prettierFor(folder);
  if (!prettier) return after;

  const ignorePath = join(folderWith(['.prettierignore'], folder) ?? folder, '.prettierignore');
  if ((await prettier.getFileInfo(path, { ignorePath })).ignored) return after;

  const config = await prettier.resolveConfig(path, { editorconfig: true });
  // Without a configuration, a new file's neighbours show the project's style better than Prettier's defaults do.
  if (before === undefined && Object.keys(config ?? {}).length === 0) return after;

  // Git may have checked the file out with other line ends than the configuration names.
  const options = { ...config, filepath: path, endOfLine: 'auto' };
  const wasFormatted = before === undefined || (await prettier.format(before, options)) === before;
  return wasFormatted ? prettier.format(after, options) : after;
}
