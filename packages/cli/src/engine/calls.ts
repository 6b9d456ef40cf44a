import { ts } from '../project/compiler.js';
import { isAccess, nameOf, unwrap } from '../project/syntax.js';
import { closure, FOREIGN, UNDEFINED, UNKNOWN } from '../values/create.js';
import { isNullish, isOpaque } from '../values/inspect.js';
import { mapOptions } from '../values/union.js';
import type { Single, Value } from '../values/value.js';
import { lineageAbove } from './classes.js';
import { callFunction } from './functions.js';
import { callLibrary } from './library-calls.js';
import { memberIn } from './members.js';
import type { Site } from './site.js';
import { functionsOfType, methodsOfType } from './types.js';

/** A function with `this` set. An arrow function keeps its own. */
export function bindThis(callee: Single, self: Value): Single {
  if (callee.kind !== 'function' || ts.isArrowFunction(callee.node)) return callee;
  return closure(callee.node, new Map(callee.captured).set('this', self));
}

/** The callee as it is written at a site. A rule also makes calls that are written nowhere. */
function writtenCallee({ node }: Site): ts.Expression | undefined {
  return ts.isCallExpression(node) ? unwrap(node.expression) : undefined;
}

/** `callee(...args)` */
export function invoke(callee: Single, args: readonly Value[], site: Site): Value {
  if (callee.kind === 'function') return callFunction(callee, args, site);
  if (isNullish(callee) === true) return UNDEFINED;

  const written = writtenCallee(site);
  const typed = callee.kind === 'unknown' && written && !isAccess(written) && functionsOfType(written, site);
  if (typed) return site.invoke(typed, args);
  const receiver = callee.kind === 'library' && callee.parent?.kind !== 'union' ? callee.parent : undefined;
  return callLibrary({ callee, receiver, name: callee.kind === 'library' ? callee.name : '', args }, site);
}

/** Whether a receiver may be an object of the app's that the engine has lost sight of. */
function mayBeOwn(receiver: Single, member: Single): boolean {
  if (receiver.kind === 'instance') return member.kind === 'unknown';
  if (receiver.kind === 'library') return receiver.parent !== undefined || receiver.args !== undefined;
  return receiver.kind === 'object' || (receiver.kind === 'unknown' && receiver !== FOREIGN);
}

function callMember(
  receiver: Single,
  member: Single,
  name: string,
  args: readonly Value[],
  site: Site,
): Value {
  if (member.kind === 'function') {
    return callFunction(
      receiver.kind === 'object' ? (bindThis(member, receiver) as typeof member) : member,
      args,
      site,
    );
  }
  const isOwnMember = member.kind === 'library' && member.parent === receiver;
  if (!isOwnMember && (member.kind === 'library' || !isOpaque(member))) return invoke(member, args, site);

  const written = writtenCallee(site);
  const isWrittenHere = written && ts.isPropertyAccessExpression(written) && nameOf(written) === name;
  const typed = isWrittenHere && mayBeOwn(receiver, member) && methodsOfType(written, receiver, site);
  return typed ? site.invoke(typed, args) : callLibrary({ callee: member, receiver, name, args }, site);
}

/** `receiver.name(...args)` */
export function callMethod(receiver: Single, name: string, args: readonly Value[], site: Site): Value {
  return mapOptions(site.read(receiver, name), (member) => {
    // An object literal has the methods of `Object.prototype` too.
    const isInherited = member === UNDEFINED && name in Object.prototype;
    return callMember(receiver, isInherited ? UNKNOWN : member, name, args, site);
  });
}

/** `super.name(...args)` */
export function callSuperMethod(name: string, args: readonly Value[], site: Site): Value {
  return mapOptions(site.frame.self, (self) =>
    site.invoke(memberIn(lineageAbove(self, site), self, name, site), args),
  );
}
