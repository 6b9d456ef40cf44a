import { join } from 'node:path';
import { ts } from './compiler.js';
import { moduleOf, type Project } from './project.js';
import { memoize } from './syntax.js';
import { workspaceRootOf } from './workspace.js';

/** Columns whose values must be unique, alone or together. */
export interface UniqueKey {
  /** The fields, as the app's code names them. */
  fields: string[];
  /** The same fields, as the database names them. */
  columns: string[];
  /** The constraint's name, where the app gives it one. */
  name?: string | undefined;
  /** The app must give a new row a value for at least one of these fields. */
  isRequired: boolean;
  /** The database fills all of these fields. */
  isGenerated?: boolean;
}

/** A model of a Prisma schema. */
export interface Model {
  name: string;
  table: string;
  keys: UniqueKey[];
}

/** Where a schema is usually kept, from the tsconfig's folder. */
const USUAL_FOLDERS = ['prisma', 'src', '../prisma', '../../prisma'];
/** Deep enough for `libs/data/src/prisma/schema/user.prisma`. */
const MAX_SEARCH_DEPTH = 6;

/** The words of each line. A string keeps its opening quote, so that it is never taken for a name or a bracket. */
function linesOf(text: string): string[][] {
  // A schema's comments, strings and punctuation are those of TypeScript.
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, ts.LanguageVariant.Standard, text);
  const lines: string[][] = [];
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    if (scanner.hasPrecedingLineBreak() || lines.length === 0) lines.push([]);
    lines
      .at(-1)
      ?.push(kind === ts.SyntaxKind.StringLiteral ? `"${scanner.getTokenValue()}` : scanner.getTokenText());
  }
  return lines;
}

/** The words that follow each `@name` of a line, by that name. */
function attributesIn(words: readonly string[]): Map<string, string[]> {
  const attributes = new Map<string, string[]>();
  let current: string[] = [];
  for (const [index, word] of words.entries()) {
    if (word === '@') continue;
    if (words[index - 1] !== '@') {
      current.push(word);
      continue;
    }
    current = [];
    attributes.set(word, current);
  }
  return attributes;
}

/** The string among an attribute's words: the one after `label:`, or else the first. */
function stringIn(words: readonly string[] = [], label?: string): string | undefined {
  const isWanted = (word: string, index: number): boolean =>
    word.startsWith('"') && (label === undefined || words[index - 2] === label);
  return words.find(isWanted)?.slice(1);
}

function readModel(name: string, lines: readonly string[][]): Model {
  const fields = new Map<string, { column: string; isRequired: boolean; hasDefault: boolean }>();
  const declared: { fields: string[]; words: string[] }[] = [];
  let table = name;
  for (const line of lines) {
    const [first = ''] = line;
    const attributes = attributesIn(line);
    const words = attributes.get('unique') ?? attributes.get('id');
    if (first === '@') {
      table = stringIn(attributes.get('map')) ?? table;
      if (words) declared.push({ fields: words.slice(words.indexOf('['), words.indexOf(']')), words });
      continue;
    }
    const hasDefault = attributes.has('default');
    const isRequired = !hasDefault && line[2] !== '?';
    fields.set(first, { column: stringIn(attributes.get('map')) ?? first, isRequired, hasDefault });
    if (words) declared.push({ fields: [first], words });
  }

  const keys = declared.map((key): UniqueKey => {
    const names = key.fields.filter((word) => fields.has(word));
    return {
      fields: names,
      columns: names.map((field) => fields.get(field)?.column ?? field),
      name: stringIn(key.words, 'map'),
      isRequired: names.some((field) => fields.get(field)?.isRequired),
      isGenerated: names.every((field) => fields.get(field)?.hasDefault),
    };
  });
  return { name, table, keys };
}

function modelsIn(text: string): Model[] {
  const models: Model[] = [];
  const lines = linesOf(text);
  for (const [start, [keyword, name, brace]] of lines.entries()) {
    if (keyword !== 'model' || name === undefined || brace !== '{') continue;
    const end = lines.findIndex((line, index) => index >= start && line.includes('}'));
    models.push(readModel(name, lines.slice(start + 1, end)));
  }
  return models;
}

function schemaFilesOf(project: Project): string[] {
  const { root } = project;
  const usual = USUAL_FOLDERS.flatMap((folder) => ts.sys.readDirectory(join(root, folder), ['.prisma']));
  if (usual.length > 0 || !project.imports.some((node) => moduleOf(node).includes('prisma'))) return usual;
  return ts.sys.readDirectory(workspaceRootOf(root) ?? root, ['.prisma'], [], ['**/*'], MAX_SEARCH_DEPTH);
}

/** The models of a project's Prisma schema, by their names in lower case. */
export const prismaModelsOf = memoize((project: Project): ReadonlyMap<string, Model> => {
  const models = schemaFilesOf(project).flatMap((file) => modelsIn(ts.sys.readFile(file) ?? ''));
  return new Map(models.map((model) => [model.name.toLowerCase(), model]));
});
