import { STATUS_CODES } from 'node:http';
import { initializerOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { describeOwner, unwrap } from '../project/syntax.js';
import { commonEntryFor } from '../wire/common-errors.js';
import { defaultCode } from '../wire/statuses.js';
import { constantObject, constantText, type Data } from './constants.js';
import { nameDetails } from './details.js';
import { superArgumentsOf } from './exception-classes.js';
import type { Feature } from './features.js';
import type { Convertible } from './read-throw.js';
import { namesForMessage, toCode, wordSet, wordsOf } from './words.js';

type Words = readonly string[];

/** Words that name no subject. A code of only these gets the feature's name in front. */
const VAGUE_WORDS = wordSet(
  'not no found bad request invalid unauthorized unauthenticated forbidden conflict error failed already exists exist does allowed required missing expired duplicate gone unprocessable entity message msg text unknown empty',
);
const CLASS_SUFFIXES = wordSet('exception error http');

const statusWordsOf = (status = 0): string[] => wordsOf(STATUS_CODES[status]?.replace("'", '') ?? 'Error');

/** errs answers with these codes by itself. */
const STATUS_DEFAULTS = new Set(
  Object.keys(STATUS_CODES)
    .map(Number)
    .filter((status) => status >= 400)
    .map(defaultCode),
);

/** Hands out codes, each of them once. */
export class Codes {
  /** @param taken - The codes that are in use, with their statuses. */
  constructor(private readonly taken: Map<string, number | undefined>) {}

  /**
   * The words of the first code that is free: one of the wanted names, or else the first of them with more words.
   *
   * @param wanted - The best name first. There is at least one.
   * @param isShared - Other features throw the error too, so this feature's name would mislead.
   */
  claim(wanted: readonly Words[], status: number | undefined, feature: Feature, isShared = false): Words {
    const prefix = isShared || !/^[a-z]/.test(feature.words[0] ?? '') ? ['app'] : feature.words;
    const withFeature = (words: Words): Words =>
      prefix.every((word, index) => words[index] === word) ? words : [...prefix, ...words];
    const isUsable = (words: Words): boolean =>
      words.some((word) => !VAGUE_WORDS.has(word)) && !/^\d/.test(words[0] ?? '');
    const names = wanted.map((words) => (isUsable(words) ? words : withFeature(words)));
    const [best = prefix] = names;

    const holderStatus = this.taken.get(toCode(best));
    const byStatus =
      holderStatus !== undefined && holderStatus !== status ? [[...best, ...statusWordsOf(status)]] : [];
    let words = [best, ...byStatus, ...names, withFeature(best)].find((each) => this.isFree(each));
    for (let count = 2; !words; count++) words = [[...best, String(count)]].find((each) => this.isFree(each));
    this.taken.set(toCode(words), status);
    return words;
  }

  private isFree(words: Words): boolean {
    const code = toCode(words);
    return !this.taken.has(code) && !STATUS_DEFAULTS.has(code) && !commonEntryFor(code);
  }
}

/** A name that the app has for an error already, as the `code` of its body. */
function codeInBody(args: readonly ts.Expression[], project: Project): Words[] {
  const body = constantObject(args[0], project);
  const words = wordsOf((body && constantText(initializerOf(body, 'code'), project)) ?? '');
  // A code such as `E1001` tells a reader nothing.
  return words.length > 1 && words.every((word) => !/\d{2}/.test(word)) ? [words] : [];
}

/** The name of the constant that holds a message, such as `Messages.USER_NOT_FOUND`. */
function nameOfConstant(expression: ts.Expression | undefined): Words[] {
  const node = expression && unwrap(expression);
  let name = '';
  if (node && ts.isPropertyAccessExpression(node)) name = node.name.text;
  else if (node && ts.isIdentifier(node) && node.text === node.text.toUpperCase()) name = node.text;
  const words = wordsOf(name).filter(
    (word, index, all) =>
      !(
        ['error', 'err', 'message', 'msg', 'text'].includes(word) &&
        (index === 0 || index === all.length - 1)
      ),
  );
  return words.length > 1 ? [words] : [];
}

/** The texts of a body with no message, each with its key. */
function textsIn(data: Data, key = ''): [key: string, text: string][] {
  if (data.kind === 'array') return data.items.flatMap((item) => textsIn(item, key));
  if (data.kind === 'object') return data.fields.flatMap(([name, value]) => textsIn(value, name));
  return data.kind === 'primitive' && typeof data.value === 'string' ? [[key, data.value]] : [];
}

function namesForBody({ form }: Convertible): Words[] {
  const [[key, text] = ['', '']] = form.kind === 'custom' ? form.args.flatMap((data) => textsIn(data)) : [];
  const names = namesForMessage([text]);
  return [...names, ...names.map((words) => [...wordsOf(key), ...words])];
}

/** For a message that gives no words, as one in Chinese: what the code around the throw does, and the status. */
function nameByPlace({ node, status }: Convertible, feature: Feature): Words {
  const method = wordsOf(describeOwner(node).split('.').at(-1) ?? '');
  return [...new Set([...feature.words, ...method, ...statusWordsOf(status)])];
}

function namesForText({ message }: Convertible): Words[] {
  const names = namesForMessage(message.texts);
  const [short] = names;
  const [detail] = nameDetails(message.values).map(wordsOf);
  if (!short || !detail) return names;

  // In `${field} is required`, the value is the subject.
  const startsWithValue = wordsOf(message.texts[0] ?? '').length === 0;
  if (startsWithValue) return names.map((words) => [...detail, ...words]);
  // This tells `Page ${pageId} not found` from `Page not found`.
  const news = detail.filter((word) => !short.includes(word));
  return [
    ...names,
    [...short, short.at(-1) === 'found' ? 'by' : 'for', ...(news.length > 0 ? news : detail)],
  ];
}

/** The names that would suit a throw's entry, the best first. */
export function namesForThrow(found: Convertible, feature: Feature, project: Project): Words[] {
  const args = found.node.arguments ?? [];
  const names = [
    ...codeInBody(args, project),
    ...nameOfConstant(args[0]),
    ...(found.messageNode ? [...nameOfConstant(found.messageNode), ...namesForText(found)] : []),
    ...namesForBody(found),
  ];
  return names.length > 0 ? names : [nameByPlace(found, feature)];
}

/** The names that would suit one of the app's exception classes, the best first. */
export function namesForClass(
  node: ts.ClassLikeDeclaration,
  status: number | undefined,
  project: Project,
): Words[] {
  const words = wordsOf(node.name?.text ?? '');
  const end = words.findLastIndex((word) => !CLASS_SUFFIXES.has(word));
  const stem = end === -1 ? statusWordsOf(status) : words.slice(0, end + 1);
  // `VALIDATION` alone does not read as an error.
  const name = stem.length === 1 ? [...stem, 'error'] : stem;
  return [...codeInBody(superArgumentsOf(node) ?? [], project), name];
}
