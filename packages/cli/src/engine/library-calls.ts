import { ts } from '../project/compiler.js';
import { excerptOf } from '../project/syntax.js';
import { deferred, FOREIGN, instance, library, NEVER, UNKNOWN } from '../values/create.js';
import { packageOf } from '../values/inspect.js';
import { optionsOf, union } from '../values/union.js';
import type { FunctionValue, Library, Single, Value } from '../values/value.js';
import { libraryBaseOf } from './classes.js';
import type { Call } from './rule.js';
import type { Site } from './site.js';

/** Calls a callback with arguments about which nothing is known. */
export function callBack(callback: Value, site: Site, known: readonly Value[] = []): Value {
  const count = Math.max(
    0,
    ...optionsOf(callback).map((option) => (option.kind === 'function' ? option.node.parameters.length : 0)),
  );
  return site.invoke(
    callback,
    Array.from({ length: Math.max(count, known.length) }, (_, index) => known[index] ?? UNKNOWN),
  );
}

/** The app's functions among some arguments, and in the objects among them. */
export function callbacksIn(args: readonly Value[]): FunctionValue[] {
  return args
    .flatMap(optionsOf)
    .flatMap((option) =>
      option.kind === 'object' ? [...option.fields.values()].flatMap(optionsOf) : [option],
    )
    .filter((option) => option.kind === 'function');
}

/** The result of a call, kept as it was written for a rule to read later: `UseGuards(A)`, `AuthGuard('jwt')`. */
export function recordOf({ callee, name, module, receiver, args }: Call, site: Site): Library {
  return library(callee.kind === 'library' ? callee.module : module, name, {
    parent: receiver,
    args,
    node: site.node,
  });
}

function ownerOf(receiver: Single | undefined, site: Site): Library | undefined {
  if (receiver?.kind === 'instance') return libraryBaseOf(receiver.type, site);
  return receiver?.kind === 'library' ? receiver : undefined;
}

/** A package of the user's own, or one that is missing, may well throw errors that are meant for callers. */
export function reportHiddenCode({ callee }: Call, site: Site): void {
  if (
    callee.kind !== 'library' ||
    /^(global$|\(|@errs\/|$)/.test(callee.module) ||
    !ts.isCallExpression(site.node)
  )
    return;
  const { project } = site;
  const declaration = callee.symbol?.declarations?.[0]?.getSourceFile();
  const isRelative = callee.module.startsWith('.');
  const file =
    declaration?.fileName ?? (isRelative ? '/node_modules/' : project.resolve(callee.module, site.node));
  const what = excerptOf(site.node.expression);
  if (file === undefined && project.isInstalled && !callee.parent) {
    site.reportGap(
      `${what} comes from ${callee.module}, which cannot be found`,
      `${callee.module} cannot be found`,
    );
  } else if (file?.endsWith('.d.ts') && !file.includes('/node_modules/')) {
    site.reportGap(
      `${what} comes from ${callee.module}, of which only the types can be read`,
      `only the types of ${callee.module} can be read`,
    );
  }
}

/**
 * With no rule for it, a library throws nothing meant for callers, and runs the callbacks that it is given. Its result
 * fails as they do, and as its arguments and its receiver do: `query.orFail(error).exec()`.
 */
function callUnknown(call: Call, site: Site): Value {
  reportHiddenCode(call, site);
  const rejections = callbacksIn(call.args)
    .flatMap((callback) => optionsOf(callBack(callback, site)))
    .concat(call.args.flatMap(optionsOf), call.receiver ?? [])
    .flatMap((result) => (result.kind === 'deferred' ? result.rejections : []));
  if (rejections.length > 0) return deferred(UNKNOWN, rejections);
  return call.receiver === FOREIGN ? FOREIGN : UNKNOWN;
}

/** The first rule that knows a call decides. */
function resultOf(call: Call, site: Site): Value {
  for (const rule of site.frame.engine.rulesWith('call')) {
    const result = rule.call?.(call, site);
    if (result) return result;
  }
  if (!call.isNew) return callUnknown(call, site);
  return call.callee.kind === 'library' ? instance(call.callee, 'typed', {}, call.args) : UNKNOWN;
}

/** A call, or a `new`, of something whose source is not the app's. */
export function callLibrary(
  given: Pick<Call, 'callee' | 'receiver' | 'name' | 'args'> & { isNew?: boolean },
  site: Site,
): Value {
  const { callee, receiver, name, args, isNew = false } = given;
  const module = callee.kind === 'library' ? packageOf(callee.module) : '';
  const call: Call = { callee, receiver, name, args, isNew, module, owner: ownerOf(receiver, site) };
  const { throws } = site.frame.attempt(() => {
    for (const rule of site.frame.engine.rulesWith('alongside')) rule.alongside?.(call, site);
  });
  const result = resultOf(call, site);
  return throws.length > 0 ? union([result, deferred(NEVER, throws)]) : result;
}
