import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { namesIn } from '../edit/imports.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { nameOf } from '../project/syntax.js';
import type { Catalog } from './catalogs.js';
import type { Feature } from './features.js';
import { singular, toCamelCase, toPascalCase, wordsOf } from './words.js';

/** Words joined as they are in a sample: `my-page`, `my_page`, `myPage` or `MyPage`. */
function joinLike(sample: string, words: readonly string[]): string {
  if (/^[A-Z]/.test(sample)) return toPascalCase(words);
  if (/[A-Z]/.test(sample)) return toCamelCase(words);
  return words.join(sample.includes('_') ? '_' : '-');
}

/** A file's name in the manner of its neighbour's: `page.errors.ts`, `page-errors.ts` or `PageErrors.ts`. */
function fileNameLike(neighbour: string, words: readonly string[], suffix: string): string {
  const { name, ext } = posix.parse(neighbour);
  const extension = ext === '.tsx' ? '.ts' : ext;
  const hasDottedSuffix = name.includes('.') || wordsOf(name).length === 1;
  return (
    (hasDottedSuffix ? `${joinLike(name, words)}.${suffix}` : joinLike(name, [...words, suffix])) + extension
  );
}

function exportedNamesOf({ statements }: ts.SourceFile): (string | undefined)[] {
  return statements.flatMap((node) =>
    ts.isVariableStatement(node) ? node.declarationList.declarations.map(nameOf) : [nameOf(node)],
  );
}

/** Gives each feature its catalog: the one that it has, or a new one. */
export class CatalogPlacer {
  private readonly byFeature = new Map<Feature, Catalog>();
  /** Two catalogs, or a catalog and something of the app's, should not go by one name. */
  private readonly takenNames: Set<string | undefined>;
  private readonly root: string;

  constructor(
    readonly catalogs: Catalog[],
    project: Project,
  ) {
    this.root = project.root.replaceAll('\\', '/');
    this.takenNames = new Set(['CommonErrors', ...project.files.flatMap(exportedNamesOf)]);
  }

  /** @param user - A file of the feature that is going to import the catalog. */
  catalogFor(feature: Feature, user: ts.SourceFile): Catalog {
    const catalog = this.byFeature.get(feature) ?? this.findPresent(feature) ?? this.create(feature, user);
    this.byFeature.set(feature, catalog);
    return catalog;
  }

  private findPresent({ folder, words }: Feature): Catalog | undefined {
    const isNamedAfterFeature = ({ name, path }: Catalog): boolean => {
      const own = wordsOf(`${name} ${posix.basename(path)}`).map(singular);
      return words.every((word) => own.includes(singular(word)));
    };
    return this.catalogs.find(
      (catalog) =>
        catalog.definitions && posix.dirname(catalog.path) === folder && isNamedAfterFeature(catalog),
    );
  }

  private create(feature: Feature, user: ts.SourceFile): Catalog {
    const catalog = {
      name: this.freeName(feature, user),
      path: this.freePath(feature, user),
      unit: feature.unit,
      definitions: undefined,
      added: [],
    };
    this.takenNames.add(catalog.name);
    this.catalogs.push(catalog);
    return catalog;
  }

  private freeName({ folder, words, unit }: Feature, user: ts.SourceFile): string {
    const stem = /^[a-z]/.test(words[0] ?? '') ? words : ['app', ...words];
    // A name that is taken gains that of the folder above, or in a workspace that of its project.
    const qualifiers = [posix.dirname(folder), ...(unit === this.root ? [] : [unit])]
      .map((path) => wordsOf(posix.basename(path)))
      .map((parent) =>
        parent.filter(
          (word) =>
            !['src', 'modules'].includes(word) && !stem.includes(singular(word)) && /^[a-z]/.test(word),
        ),
      );
    const isFree = (name: string): boolean => !this.takenNames.has(name) && !namesIn(user).has(name);
    let name = [
      [...stem, 'errors'],
      ...qualifiers.map((qualifier) => [...qualifier, ...stem, 'errors']),
      [...stem, 'exceptions'],
    ]
      .map(toPascalCase)
      .find(isFree);
    for (let count = 2; !name; count++)
      name = [toPascalCase([...stem, 'errors', String(count)])].find(isFree);
    return name;
  }

  private freePath({ folder, words, moduleFile }: Feature, user: ts.SourceFile): string {
    const pathWith = (suffix: string): string =>
      posix.join(folder, fileNameLike(moduleFile ?? user.fileName, words, suffix));
    const isFree = (path: string): boolean =>
      !existsSync(path) && this.catalogs.every((catalog) => catalog.path !== path);
    let path = ['errors', 'exceptions'].map(pathWith).find(isFree);
    for (let count = 2; !path; count++) path = [pathWith(`errors${count}`)].find(isFree);
    return path;
  }
}
