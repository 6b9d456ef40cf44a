// The part of the app that a file belongs to, which decides where its errors are declared.
import { posix } from 'node:path';
import { nestDecoratorOn } from '../edit/origins.js';
import { folderWith, foldersFrom } from '../edit/packages.js';
import type { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { memoize } from '../project/syntax.js';
import { singular, wordSet, wordsOf } from './words.js';

/** Usually one Nest module and its folder. */
export interface Feature {
  folder: string;
  /** Its name, in the singular. */
  words: string[];
  /** The folder of its package, or of its project in an Nx or Nest workspace. */
  unit: string;
  /** The file of its Nest module, if it has one. */
  moduleFile?: string;
}

interface Module {
  file: ts.SourceFile;
  words: string[];
}

const UNIT_FILES = ['package.json', 'project.json', 'tsconfig.lib.json', 'tsconfig.app.json'];

/** Folders that sort files by their kind, and so name no feature. */
const KIND_FOLDERS = wordSet(
  'src app lib libs common shared core util utils helper helpers module modules feature features api http application infrastructure domain service services controller controllers resolver resolvers guard guards pipe pipes filter filters middleware middlewares interceptor interceptors decorator decorators strategy strategies provider providers repository repositories dto dtos entities models validators config',
);

/** The suffixes of files that are named after their feature, as `user.service.ts` is. */
const FEATURE_SUFFIXES = wordSet('service controller resolver repository gateway');

const fileWordsOf = (file: ts.SourceFile): string[] => wordsOf(posix.parse(file.fileName).name);

function inSingular(words: readonly string[]): string[] {
  return words.map((word, index) => (index === words.length - 1 ? singular(word) : word));
}

function startsWith(words: readonly string[], start: readonly string[]): boolean {
  return start.every((word, index) => singular(word) === singular(words[index] ?? ''));
}

/** Finds the feature of each file. The files of one feature get the same object. */
export class Features {
  private readonly modulesByFolder = new Map<string, Module[]>();
  private readonly known = new Map<string, Feature>();
  private readonly root: string;

  constructor(project: Project) {
    this.root = project.root.replaceAll('\\', '/');
    for (const node of project.classes) {
      if (!node.name || !nestDecoratorOn(node, 'Module', project)) continue;
      const file = node.getSourceFile();
      const folder = posix.dirname(file.fileName);
      const words = wordsOf(node.name.text).filter((word) => word !== 'module');
      const modules = this.modulesByFolder.get(folder) ?? [];
      modules.push({ file, words: words.length > 0 ? words : ['app'] });
      this.modulesByFolder.set(folder, modules);
    }
  }

  /** Code of one unit cannot be assumed to import from another, so each unit has catalogs of its own. */
  readonly unitOf = memoize((folder: string): string => {
    const unit = folderWith(UNIT_FILES, folder);
    const isInRoot = `${folder}/`.startsWith(`${this.root}/`);
    return unit === undefined || (isInRoot && unit.length < this.root.length) ? this.root : unit;
  });

  readonly of = memoize((file: ts.SourceFile): Feature => {
    const unit = this.unitOf(posix.dirname(file.fileName));
    const { folder, words, ...rest } = this.find(file, unit);
    const feature = { folder, words: inSingular(words), unit, ...rest };
    const key = `${folder} ${feature.words.join()}`;
    if (!this.known.has(key)) this.known.set(key, feature);
    return this.known.get(key) ?? feature;
  });

  /** The feature of the unit's module with whose name these words start. The longest name wins, and a tie gives none. */
  namedBy(words: readonly string[], unit: string): Feature | undefined {
    const [best, next] = [...this.modulesByFolder]
      .flatMap(([folder, modules]) => (this.unitOf(folder) === unit ? modules : []))
      .filter((module) => module.words.join() !== 'app' && startsWith(words, module.words))
      .sort((a, b) => b.words.length - a.words.length);
    return best && best.words.length !== next?.words.length ? this.of(best.file) : undefined;
  }

  private find(file: ts.SourceFile, unit: string): Omit<Feature, 'unit'> {
    const folders = foldersFrom(posix.dirname(file.fileName)).filter(
      (folder) => folder.length >= unit.length,
    );
    const moduleFolder = folders.find((folder) => this.modulesByFolder.has(folder));
    const modules = this.modulesByFolder.get(moduleFolder ?? '') ?? [];
    const top =
      moduleFolder ??
      folders.findLast((folder) => posix.basename(folder) === 'src') ??
      folders.at(-1) ??
      unit;

    const namesake =
      modules.find((module) => module.file === file) ??
      modules.find(({ words }) => startsWith(fileWordsOf(file), words));
    if (namesake) return { folder: top, words: namesake.words, moduleFile: namesake.file.fileName };
    const main =
      modules.find(
        ({ words }) => words.join() === 'app' || startsWith(wordsOf(posix.basename(top)), words),
      ) ?? modules[0];
    if (main && main.words.join() !== 'app')
      return { folder: top, words: main.words, moduleFile: main.file.fileName };

    // No feature module is above the file, so its folders or its own name have to tell.
    const named = folders.findLast(
      (folder) =>
        folder.length > top.length &&
        !KIND_FOLDERS.has(posix.basename(folder)) &&
        wordsOf(posix.basename(folder)).length > 0,
    );
    if (named) return { folder: named, words: wordsOf(posix.basename(named)) };
    const words = fileWordsOf(file);
    if (words.length > 1 && FEATURE_SUFFIXES.has(words.at(-1))) {
      const stem = words.slice(0, -1);
      return this.namedBy(stem, unit) ?? { folder: posix.dirname(file.fileName), words: stem };
    }
    const ofUnit = unit === this.root ? ['app'] : wordsOf(posix.basename(unit));
    return this.namedBy(ofUnit, unit) ?? { folder: top, words: ofUnit };
  }
}
