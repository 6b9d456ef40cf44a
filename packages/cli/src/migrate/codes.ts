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
import {
  hasSubject,
  hasVerdict,
  namesForMessage,
  singular,
  toCode,
  VAGUE_WORDS,
  wordSet,
  wordsOf,
} from './words.js';

type Words = readonly string[];

const CLASS_SUFFIXES = wordSet('exception error http');
const MESSAGE_WORDS = wordSet('error err message msg text');
/** Words in the name of an enum or an object that say nothing of what its messages are about. */
const HOLDER_WORDS = wordSet('enum status constant const response exception key common');
/** Methods whose names Nest prescribes, so that only their class says what they do. */
const HOOKS = wordSet('canActivate handleRequest intercept transform use catch validate execute');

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

/** The words of an identifier, without those at its ends that only say that it holds a message. */
function wordsOfConstant(name: string): string[] {
  const words = wordsOf(name);
  const stem = words.filter(
    (word, index) => !(MESSAGE_WORDS.has(word) && (index === 0 || index === words.length - 1)),
  );
  // In `CREATE_USER_ERROR`, only the last word says that something is wrong.
  return words.at(-1) === 'error' && stem.length > 1 && !hasVerdict(stem) ? [...stem, 'error'] : stem;
}

/** What the holders of a constant say of its subject: `user` for `Messages.user.errors.notFound`. */
function subjectOfHolder(expression: ts.Expression): string[] {
  const node = unwrap(expression);
  const isAccess = ts.isPropertyAccessExpression(node);
  const words = wordsOf(isAccess ? node.name.text : ts.isIdentifier(node) ? node.text : '');
  const subject = words.filter(
    (word) => !HOLDER_WORDS.has(singular(word)) && !MESSAGE_WORDS.has(singular(word)),
  );
  return subject.length === 0 && isAccess ? subjectOfHolder(node.expression) : subject;
}

/**
 * The names for a message that may be in a constant. The constant's name comes first, as that of
 * `Messages.USER_NOT_FOUND` does. If it has no subject, the text or the constant's holder has to give one.
 */
function withNameOfConstant(expression: ts.Expression | undefined, ofText: readonly Words[]): Words[] {
  const node = expression && unwrap(expression);
  const isMember = node !== undefined && ts.isPropertyAccessExpression(node);
  const isConstant = node !== undefined && ts.isIdentifier(node) && node.text === node.text.toUpperCase();
  const name = isMember ? node.name.text : isConstant ? node.text : '';
  const words = wordsOfConstant(name);
  if (words.length === 0) return [...ofText];

  const telling = ofText.filter((each) => each.length > 1 && hasSubject(each));
  if (words.length > 1 && hasSubject(words)) {
    // A name in capitals is written as a code. A key such as `userProfile` may name only a topic.
    const isTopic = name !== name.toUpperCase() && !hasVerdict(words);
    return [...(isTopic ? telling.slice(0, 1).filter(hasVerdict) : []), words, ...ofText];
  }
  const subject = isMember ? subjectOfHolder(node.expression).filter((word) => !words.includes(word)) : [];
  const own = [...subject, ...words];
  return [...telling, ...(own.length > 1 ? [own] : []), ...ofText];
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
  const [method = '', className] = describeOwner(node).split('.').reverse();
  const action = className && HOOKS.has(method) ? wordsOf(className).slice(0, -1) : wordsOf(method);
  const verdict = statusWordsOf(status);
  return [...new Set([...feature.words, ...action.filter((word) => !verdict.includes(word)), ...verdict])];
}

function namesForText({ message, status }: Convertible): Words[] {
  const names = namesForMessage(message.texts);
  const [short] = names;
  const [detail] = nameDetails(message.values).map(wordsOf);
  // `new NotFoundException('Page')` leaves it to the status to say what is wrong.
  if (status === 404 && short?.length === 1 && hasSubject(short) && !hasVerdict(short))
    return [[...short, 'not', 'found'], ...names];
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
    ...withNameOfConstant(args[0], [
      ...(found.messageNode ? withNameOfConstant(found.messageNode, namesForText(found)) : []),
      ...namesForBody(found),
    ]),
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
