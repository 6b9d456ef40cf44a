import { libraryBaseOf } from '../../engine/classes.js';
import { constructed } from '../../engine/construction.js';
import { callBack } from '../../engine/library-calls.js';
import type { Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { optionsOfImport } from '../../nest/context.js';
import { ts } from '../../project/compiler.js';
import { contains, nameOf } from '../../project/syntax.js';
import { classValue, instance, literal, NEVER, TRUTHY, UNDEFINED, UNKNOWN } from '../../values/create.js';
import { fieldOf, flatten, isLibrary, stringsOf, truthOf } from '../../values/inspect.js';
import { union } from '../../values/union.js';
import type { Instance, Library, Value } from '../../values/value.js';
import { withErrorCallback } from '../language/callbacks.js';
import { httpException } from './http-exceptions.js';
import { noteRequestField } from './requests.js';

const NULL = literal(null);

interface Strategy {
  self: Instance;
  /** The package that it is built on, such as `passport-jwt`. */
  module: string;
}

/** A strategy that is given no name has the one that its base class sets, which is like its package's or its own. */
function hasDefaultName(name: string, base: Value | undefined, node: ts.Node, site: Site): boolean {
  const set = base?.kind === 'class' ? stringsOf(site.read(instance(base, 'injected'), 'name')) : [];
  if (set.length > 0) return set.includes(name);
  const words = base?.kind === 'library' ? `${base.module} ${base.name}` : (nameOf(node) ?? '');
  return words.toLowerCase().includes(name.toLowerCase());
}

function strategiesNamed(name: string, site: Site): Strategy[] {
  const { hierarchy } = site.frame.engine;
  return site.project
    .callsNamed('PassportStrategy')
    .flatMap((call) =>
      ts.isExpressionWithTypeArguments(call.parent)
        ? hierarchy.implementersOf(call.parent.parent.parent)
        : [],
    )
    .flatMap((node) => {
      const [type, given = UNDEFINED] = libraryBaseOf(classValue(node), site)?.args ?? [];
      const base = type?.kind === 'library' ? type : undefined;
      const isNamed =
        given === UNDEFINED ? hasDefaultName(name, type, node, site) : stringsOf(given).includes(name);
      return isNamed ? [{ self: instance(classValue(node), 'injected'), module: base?.module ?? '' }] : [];
    });
}

function letsEveryoneIn({ self, module }: Strategy, site: Site): boolean {
  const authenticate = site.read(self, 'authenticate');
  if (authenticate.kind !== 'function') return module === 'passport-anonymous';
  // A strategy refuses a request with `this.fail()`, or leaves that to the class that it extends.
  return !contains(
    authenticate.node,
    (node) => node.kind === ts.SyntaxKind.SuperKeyword || nameOf(node) === 'fail',
  );
}

/** The function that checks a user: one that the constructor hands to `super`, or else `validate`. */
function verifierOf({ self }: Strategy, site: Site): Value {
  const made = constructed(self, site);
  const given = made.kind === 'instance' ? made.args.find(({ kind }) => kind === 'function') : undefined;
  return given ?? site.read(self, 'validate');
}

function validate(strategy: Strategy, site: Site): void {
  const method = verifierOf(strategy, site);
  if (method.kind !== 'function') return;
  withErrorCallback(site, (done) => {
    const args = method.node.parameters.map((parameter) =>
      /^(done|cb|callback|verified|next)$/.test(nameOf(parameter) ?? '') ? done : UNKNOWN,
    );
    site.settle(callBack(method, site, args));
  });
}

function strategiesOf(guard: Library, context: Value, site: Site): Strategy[] {
  const given =
    guard.args?.[0] ??
    fieldOf(optionsOfImport(context, 'appImports', 'PassportModule', site), 'defaultStrategy');
  const names = flatten(given).flatMap(stringsOf);
  const strategies = names.flatMap((name) => strategiesNamed(name, site));
  if (strategies.length === 0)
    site
      .at(guard.node ?? site.node)
      .reportGap(`found no Passport strategy for ${names.join(' or ') || 'this guard'}`);
  return strategies;
}

function authenticate(guard: Value, strategies: Strategy[], context: Value, site: Site): Value {
  const handleRequest = (error: Value, user: Value): Value =>
    site.settle(site.callMethod(guard, 'handleRequest', [error, user, UNKNOWN, context, UNKNOWN]));

  const { throws } = site.frame.attempt(() => strategies.forEach((strategy) => validate(strategy, site)));
  const ends = [
    handleRequest(NULL, TRUTHY),
    site.recover(throws, (error) => handleRequest(error, UNDEFINED), true),
  ];
  const isOpen = strategies.some((strategy) => letsEveryoneIn(strategy, site));
  if (!isOpen) ends.push(handleRequest(NULL, literal(false)));
  const user = union(ends);
  if (truthOf(user) === true && !isOpen) noteRequestField('user', site);
  return user === NEVER ? NEVER : literal(true);
}

/** `AuthGuard(name)`: what the strategy's `validate` throws, and 401, as `handleRequest` passes them on. */
export const passport: Rule = {
  call({ owner, receiver = UNKNOWN, name, args: [first = UNDEFINED, user = UNDEFINED] }, site) {
    if (!owner || !isLibrary(owner, '@nestjs/passport', 'AuthGuard')) return undefined;
    if (name === 'canActivate')
      return site.defer(() => authenticate(receiver, strategiesOf(owner, first, site), first, site));
    if (name !== 'handleRequest') return undefined;

    if (truthOf(first) !== false) site.raise(first);
    if (truthOf(first) !== true && truthOf(user) !== true) site.raise(httpException('Unauthorized'));
    return truthOf(first) === true || truthOf(user) === false ? NEVER : user;
  },
};
