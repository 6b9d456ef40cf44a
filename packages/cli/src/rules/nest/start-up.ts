import type { Rule } from '../../engine/rule.js';
import { ts } from '../../project/compiler.js';
import { isAccess, nameOf, unwrap } from '../../project/syntax.js';
import { array, deferred, instance, library, UNKNOWN } from '../../values/create.js';
import { isLibrary } from '../../values/inspect.js';
import type { Single } from '../../values/value.js';

/** Stands in the place of a package for what an app does at start-up. */
export const START_UP = '(start-up)';

const APPLICATION = instance(library(START_UP, 'NestApplication'), 'typed');
const ADAPTER = instance(library(START_UP, 'HttpAdapter'), 'typed');

/** What `configure` of a module is given. */
export const CONSUMER = instance(library(START_UP, 'MiddlewareConsumer'), 'typed');

/** Only an app has these, so they count whatever they are called on. */
const SETTINGS = /^(useGlobal\w+|setGlobalPrefix|enableVersioning|useAppErrors)$/;

/** An app that is kept in a field is known by that field's name. */
function isApplication(receiver: Single | undefined, call: ts.Node): boolean {
  if (receiver === APPLICATION) return true;
  if (receiver?.kind !== 'unknown' || !ts.isCallExpression(call) || !isAccess(call.expression)) return false;
  const holder = unwrap(call.expression.expression);
  return isAccess(holder) && holder.expression.kind === ts.SyntaxKind.ThisKeyword && nameOf(holder) === 'app';
}

/** Records each step that sets an app up, in `main.ts` and in a module's `configure`, as an effect. */
export const startUp: Rule = {
  call({ owner, receiver, name, args }, site) {
    const record = (given = args): void =>
      site.emit(library(START_UP, name, { args: given, node: site.node }));
    if (isLibrary(owner, '@nestjs/core', 'NestFactory') && name === 'create') {
      record();
      return deferred(APPLICATION);
    }
    if (
      SETTINGS.test(name) ||
      (isApplication(receiver, site.node) && ['use', 'register', 'listen'].includes(name)) ||
      (receiver === ADAPTER && name === 'addHook')
    ) {
      record();
      return receiver ?? UNKNOWN;
    }
    if (owner?.module !== START_UP || receiver?.kind !== 'instance') return undefined;
    if (name === 'select') return receiver;
    if (name === 'getHttpAdapter' || (receiver === ADAPTER && !name.startsWith('listen'))) return ADAPTER;
    if (owner !== CONSUMER.type) return undefined;

    const [middleware = array([]), excluded = array([])] = receiver.args;
    if (name === 'apply') return instance(CONSUMER.type, 'typed', {}, [array(args)]);
    if (name === 'exclude')
      return instance(CONSUMER.type, 'typed', {}, [middleware, array([excluded, ...args])]);
    record([middleware, excluded, array(args)]);
    return CONSUMER;
  },
};
