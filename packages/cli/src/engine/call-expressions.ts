import { ts } from '../project/compiler.js';
import { excerptOf, isAccess, unwrap } from '../project/syntax.js';
import { deferred, library, NEVER, UNKNOWN } from '../values/create.js';
import { elementOf } from '../values/inspect.js';
import { mapOptions, optionsOf } from '../values/union.js';
import type { Value } from '../values/value.js';
import { applyChanges } from './assignments.js';
import { callSuperMethod } from './calls.js';
import { callSuperConstructor } from './construction.js';
import { evaluate, evaluateList, fromReceiver } from './expressions.js';
import type { Frame } from './frame.js';
import { readComputed } from './members.js';
import { WHOLE_MODULE } from './names.js';
import { Site } from './site.js';
import { valueOfMeaning } from './variables.js';

/** How many further arguments a spread of unknown length is taken to give. */
const SPREAD_ARGUMENTS = 6;

/** The arguments of a call, or `undefined` if one of them always throws. */
function evaluateArguments(nodes: readonly ts.Expression[], frame: Frame): Value[] | undefined {
  const args: Value[] = [];
  for (const node of nodes) {
    const list = evaluateList([node], frame);
    if (list.kind !== 'array') return undefined;
    if (!list.isOpen) args.push(...list.items);
    else if (list.items.length > 0) args.push(...Array<Value>(SPREAD_ARGUMENTS).fill(elementOf(list)));
  }
  return args;
}

function importModule({ arguments: [specifier] }: ts.CallExpression, site: Site): Value {
  if (!specifier || !ts.isStringLiteralLike(specifier)) return UNKNOWN;
  const meaning = site.frame.engine.names.meaningOf(specifier);
  return deferred(
    meaning.declaration ? valueOfMeaning(meaning, site) : library(specifier.text, WHOLE_MODULE),
  );
}

/** The package that `require('name')` loads. */
function packageRequiredBy({ expression, arguments: [specifier] }: ts.CallExpression): string | undefined {
  if (!ts.isIdentifier(expression) || expression.text !== 'require') return undefined;
  return specifier && ts.isStringLiteralLike(specifier) && /^[@\w]/.test(specifier.text)
    ? specifier.text
    : undefined;
}

function callComputed(callee: ts.ElementAccessExpression, receiver: Value, args: Value[], site: Site): Value {
  return mapOptions(evaluate(callee.argumentExpression, site.frame), (key) => {
    if (key.kind === 'literal') return site.callMethod(receiver, String(key.value), args);
    const member = readComputed(receiver, key, site);
    // An entry of a catalog is an instance that can be called.
    if (optionsOf(member).some(({ kind }) => kind === 'function' || kind === 'instance'))
      return site.invoke(member, args);
    if (receiver.kind !== 'library')
      site.reportGap(
        `cannot tell which function ${excerptOf(callee)} is`,
        'cannot tell which function is called',
      );
    return UNKNOWN;
  });
}

/** The value of `callee(…)`. */
export function evaluateCall(node: ts.CallExpression, frame: Frame): Value {
  const site = new Site(frame, node);
  const callee = unwrap(node.expression);
  if (callee.kind === ts.SyntaxKind.ImportKeyword) return importModule(node, site);
  const required = packageRequiredBy(node);
  if (required) return library(required, WHOLE_MODULE);

  const target = evaluate(isAccess(callee) ? callee.expression : callee, frame);
  const args = target === NEVER ? undefined : evaluateArguments(node.arguments, frame);
  if (!args) return NEVER;
  if (callee.kind === ts.SyntaxKind.SuperKeyword) return callSuperConstructor(args, site);

  const result = fromReceiver(node, target, (present) => {
    if (ts.isElementAccessExpression(callee)) return callComputed(callee, present, args, site);
    if (!ts.isPropertyAccessExpression(callee)) return site.invoke(present, args);
    const isSuper = callee.expression.kind === ts.SyntaxKind.SuperKeyword;
    return isSuper
      ? callSuperMethod(callee.name.text, args, site)
      : site.callMethod(present, callee.name.text, args);
  });
  applyChanges(node, args, frame);
  return result;
}

/** The value of `new Type(…)`. */
export function evaluateNew(node: ts.NewExpression, frame: Frame): Value {
  const type = evaluate(node.expression, frame);
  const args = evaluateArguments(node.arguments ?? [], frame);
  return args ? new Site(frame, node).construct(type, args) : NEVER;
}
