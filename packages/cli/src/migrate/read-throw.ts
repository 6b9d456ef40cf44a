// What an entry has to say, so that its exception is the same as the one that a throw makes today.
import { STATUS_CODES } from 'node:http';
import { initializerOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { hasModifier, unwrap } from '../project/syntax.js';
import { nestClassFor } from '../rules/errs/nest-classes.js';
import { isErrorStatus } from '../wire/statuses.js';
import { readsCaughtError } from './caught-errors.js';
import {
  constantObject,
  constantText,
  type Data,
  fingerprintOf,
  isUndefined,
  readData,
} from './constants.js';
import { ancestryOf, memberNamesOf } from './exception-classes.js';
import type { Throw } from './find-throws.js';
import { keyOfMessage, type Message, readMessage } from './messages.js';
import type { Reason } from './reasons.js';

/** How an entry makes its exception. */
export type Form =
  /** Nest's class for the status, given only the message. */
  | { kind: 'usual' }
  /** `new HttpException(message, status)`, for a status that has a class of its own. */
  | { kind: 'plain' }
  /** Any other `new`, whose arguments are constant except for the message. */
  | { kind: 'custom'; className: string; args: Data[] };

/** A throw that an entry can stand for. */
export interface Convertible {
  node: ts.NewExpression;
  status: number;
  message: Message;
  /** The expression that gives the message. A body may have none. */
  messageNode: ts.Expression | undefined;
  form: Form;
  cause: ts.Expression | undefined;
}

/** An entry's exception gains these members, so a class of the app's must not have them. */
const ENTRY_MEMBERS = [
  'details',
  'statusCode',
  'expose',
  'publicMessage',
  'toJSON',
  'get',
  'has',
  'with',
  'causedBy',
  'headers',
  'retryAfter',
  'fieldErrors',
  'docsUrl',
];

/** Throws with one key share an entry. A body of the app's own is part of what the caller sees, and so of the key. */
export function keyOf({ status, message, form }: Pick<Convertible, 'status' | 'message' | 'form'>): string {
  const body = form.kind === 'custom' ? `${form.className}(${form.args.map(fingerprintOf).join()})` : '';
  return `${status} ${keyOfMessage(message)} ${body}`;
}

/** The form of `new HttpException(message, status)`. */
export function plainFormFor(status: number): Form {
  return { kind: nestClassFor(status) ? 'plain' : 'usual' };
}

/** An entry's exception has a narrower type than Nest's, to which no other exception could be assigned. */
function typesVariable({ parent }: ts.NewExpression): boolean {
  if (ts.isVariableDeclaration(parent))
    return !parent.type && !(ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const);
  if (ts.isPropertyDeclaration(parent))
    return !parent.type && !hasModifier(parent, ts.ModifierFlags.Readonly);
  return ts.isParameter(parent) && !parent.type;
}

/** Whether a description is the one that Nest's class has anyway, as "Not Found" is for `NotFoundException`. */
function isUsualDescription(text: string, { ancestry, status = 0 }: Throw): boolean {
  return text === STATUS_CODES[status] && `${text.replaceAll(' ', '')}Exception` === ancestry.base;
}

/** The cause in a throw's options, and the arguments that make the same exception without it. */
function splitCause(
  found: Throw,
  project: Project,
): { args: readonly ts.Expression[]; cause?: ts.Expression } {
  const { args, ancestry } = found;
  const position = ancestry.base === 'HttpException' ? 2 : 1;
  const last = ancestry.own.length === 0 && args.length === position + 1 ? args.at(-1) : undefined;
  const options = last && unwrap(last);
  if (!options || !ts.isObjectLiteralExpression(options)) return { args };
  const cause = initializerOf(options, 'cause');
  if (!cause) return { args };
  const others = args.slice(0, -1);
  if (options.properties.length === 1) return { args: others, cause };

  // Nest's classes for a status take a description in the place of the options too.
  const description = initializerOf(options, 'description');
  const text = constantText(description, project);
  if (!description || !text || options.properties.length > 2 || ancestry.base === 'HttpException')
    return { args };
  return { args: isUsualDescription(text, found) ? others : [...others, description], cause };
}

/** The argument, or the property of a body, that holds the message. */
function findMessage(
  { ancestry }: Throw,
  args: readonly ts.Expression[],
  project: Project,
): ts.Expression | undefined {
  // A class of the app's may take a code first, so its message is the text that reads most like a sentence.
  const isSentence = (argument: ts.Expression): boolean =>
    readMessage(argument, project)?.texts.join('').includes(' ') === true;
  const candidate = (ancestry.own.length > 0 ? args.find(isSentence) : undefined) ?? args[0];
  const body = constantObject(candidate, project);
  return body ? initializerOf(body, 'message') : candidate;
}

function takesAnyText(argument: ts.Expression, { checker }: Project): boolean {
  const expected = checker.getContextualType(argument);
  return !expected || checker.isTypeAssignableTo(checker.getStringType(), expected);
}

/**
 * Whether an entry can make the exception of a throw's class. The catalog must be able to import a class of the app's,
 * and the entry's result does not have that class's type, which only a plain `throw` can do without.
 */
function canMakeClass({ node, ancestry }: Throw): boolean {
  const [ownClass] = ancestry.own;
  if (!ownClass) return true;
  const isImportable =
    hasModifier(ownClass, ts.ModifierFlags.Export) && !hasModifier(ownClass, ts.ModifierFlags.Default);
  const members = memberNamesOf(ancestry);
  return isImportable && ts.isThrowStatement(node.parent) && !ENTRY_MEMBERS.some((name) => members.has(name));
}

function readForm(
  { node, ancestry }: Throw,
  status: number,
  args: readonly ts.Expression[],
  messageNode: ts.Expression | undefined,
  project: Project,
): Form | undefined {
  const [ownClass] = ancestry.own;
  if (!ownClass && args[0] === messageNode) {
    if (ancestry.base === 'HttpException' && args.length === 2) return plainFormFor(status);
    if (args.length === 1) return { kind: 'usual' };
  }
  // A body in a constant is passed on whole, and so is an enum's member to a class that takes no other text.
  const isWrittenHere = ts.findAncestor(messageNode, (each) => each === node) !== undefined;
  const isReplaced = messageNode && isWrittenHere && (!ownClass || takesAnyText(messageNode, project));
  const data = args.map((argument) =>
    readData(argument, (part) => isReplaced === true && part === messageNode, project),
  );
  const className = ownClass?.name?.text ?? ancestry.base;
  return data.every((each) => each !== undefined) ? { kind: 'custom', className, args: data } : undefined;
}

/** Whether another exception is made inside this one's arguments. */
function holdsException(node: ts.Node, project: Project): boolean {
  const isException = (child: ts.Node): boolean => {
    const base = ts.isNewExpression(child) ? ancestryOf(child.expression, project)?.base : undefined;
    return (base !== undefined && base !== 'Error') || holdsException(child, project);
  };
  return ts.forEachChild(node, isException) === true;
}

const hasWords = ({ texts }: Message): boolean => /[\p{L}\p{N}]/u.test(texts.join(''));

/** What an entry for this throw has to say, or the reason why there can be none. */
export function readThrow(found: Throw, project: Project): Convertible | Reason {
  const { node, status } = found;
  if (status === 500) return 'crash';
  if (!isErrorStatus(status)) return 'computedStatus';

  const { args, cause } = splitCause(found, project);
  if (!args[0] || isUndefined(args[0]) || args[0].kind === ts.SyntaxKind.NullKeyword) return 'noMessage';
  const messageNode = findMessage(found, args, project);
  const message = messageNode
    ? readMessage(messageNode, project)
    : { texts: [STATUS_CODES[status] ?? 'Error'], values: [], gaps: [] };
  const form = readForm(found, status, args, messageNode, project);

  const computed = message && form ? message.values : args;
  if (computed.some((part) => readsCaughtError(part, project))) return 'caughtError';
  if (!message || !hasWords(message)) return message?.values.length === 0 ? 'noMessage' : 'computedMessage';
  if (!form || holdsException(node, project)) return 'computedBody';
  // The values of a message must be in reach of the throw, and must not take the place of the body's own details.
  const body = message.values.length > 0 ? constantObject(args[0], project) : undefined;
  if (body && (body !== unwrap(args[0]) || initializerOf(body, 'details'))) return 'computedBody';

  if (!canMakeClass(found)) return 'ownClass';
  return typesVariable(node) ? 'reassigned' : { node, status, message, messageNode, form, cause };
}
