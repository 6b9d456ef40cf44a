// The details of an entry are the values in its message: nothing that was not public already.
import { installedMajorOf } from '../edit/packages.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, memoize, unwrap } from '../project/syntax.js';
import { toCamelCase, wordSet, wordsOf } from './words.js';

/** One field of an entry's details. */
export interface Detail {
  name: string;
  /** The primitive types that it can have, such as `string` and `null`. */
  types: Set<string>;
}

/** Properties that say little without their holder: `page.id` is the `pageId`. */
const VAGUE_PROPERTIES = wordSet(
  'id uuid name type kind length size count title status state code key slug value path',
);
/** The last words of holders that say nothing about their properties. */
const VAGUE_HOLDERS = wordSet(
  'dto body params param query data input payload args options opts props req request command',
);
/** Methods whose result is named after what they are called on. */
const FORMATTERS = wordSet(
  'join toString toFixed toISOString toLocaleString toLocaleDateString toDateString toLowerCase toUpperCase toHexString trim slice map filter format replace',
);
/** Functions whose result is named after their argument. */
const CONVERTERS = wordSet('stringify String Number round ceil floor keys values from');

const TYPES: readonly (readonly [ts.TypeFlags, string])[] = [
  [ts.TypeFlags.StringLike, 'string'],
  [ts.TypeFlags.NumberLike, 'number'],
  [ts.TypeFlags.BooleanLike, 'boolean'],
  [ts.TypeFlags.Null, 'null'],
  [ts.TypeFlags.Undefined, 'undefined'],
];

function wordsFor(expression: ts.Expression | undefined): string[] {
  const node = expression && unwrap(expression);
  if (!node) return [];
  if (ts.isIdentifier(node)) return wordsOf(node.text);
  if (ts.isBinaryExpression(node)) return wordsFor(node.left);
  if (ts.isAwaitExpression(node)) return wordsFor(node.expression);
  if (ts.isElementAccessExpression(node)) {
    const key = node.argumentExpression;
    if (ts.isStringLiteralLike(key)) return wordsOf(key.text);
    return wordsFor(ts.isNumericLiteral(key) ? node.expression : key);
  }
  if (ts.isPropertyAccessExpression(node)) {
    const words = wordsOf(node.name.text);
    const holder = VAGUE_PROPERTIES.has(words.join(' ')) ? wordsFor(node.expression) : [];
    return VAGUE_HOLDERS.has(holder.at(-1)) ? words : [...holder, ...words];
  }
  if (!ts.isCallExpression(node)) return [];

  const name = calleeNameOf(node);
  if (CONVERTERS.has(name)) return wordsFor(node.arguments[0]);
  if (FORMATTERS.has(name) && ts.isPropertyAccessExpression(node.expression))
    return wordsFor(node.expression.expression);
  const words = wordsOf(name ?? '');
  return ['get', 'format'].includes(words[0] ?? '') ? words.slice(1) : words;
}

function isVariableName(name: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, name);
  const kind = scanner.scan();
  const isAllowed = kind === ts.SyntaxKind.Identifier || kind > ts.SyntaxKind.LastFutureReservedWord;
  return isAllowed && !['await', 'arguments', 'eval', 'undefined'].includes(name);
}

/** A distinct name for each value of a message. */
export function nameDetails(values: readonly ts.Expression[]): string[] {
  const names: string[] = [];
  for (const value of values) {
    const words = wordsFor(value);
    const wanted =
      [words, [...words, 'value']].map(toCamelCase).find((name) => name !== '' && isVariableName(name)) ??
      'value';
    let name = wanted;
    for (let count = 2; names.includes(name); count++) name = `${wanted}${count}`;
    names.push(name);
  }
  return names;
}

/** Our compiler checks for null unless it is told not to. The app's own does not, if it is older than version 6. */
const checksNull = memoize(
  ({ options, root }: Project) =>
    options.strictNullChecks ?? options.strict ?? (installedMajorOf('typescript', root) ?? 6) >= 6,
);

/**
 * The primitive types that a node's value can have, or `undefined` if it may be anything else. An object must go into
 * the details as its text, since its fields were never in the message.
 */
export function primitiveTypesOf(node: ts.Node, project: Project): Set<string> | undefined {
  const { checker } = project;
  const written = checker.getTypeAtLocation(node);
  const type = checker.getBaseConstraintOfType(written) ?? written;
  const types = new Set<string>();
  for (const option of type.isUnion() ? type.types : [type]) {
    // A branded primitive is an intersection.
    const parts = option.isIntersection() ? option.types : [option];
    const [, name] = TYPES.find(([flags]) => parts.some((part) => part.flags & flags)) ?? [];
    if (name === undefined) return undefined;
    if (checksNull(project) || (name !== 'null' && name !== 'undefined')) types.add(name);
  }
  return ['string', 'number', 'boolean'].some((name) => types.has(name)) ? types : undefined;
}

/** `string | null` */
export function printTypes(types: ReadonlySet<string>): string {
  return TYPES.map(([, name]) => name)
    .filter((name) => types.has(name))
    .join(' | ');
}
