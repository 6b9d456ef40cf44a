import { ts } from '../project/compiler.js';
import { decoratorsOn, hasModifier, nameOf } from '../project/syntax.js';
import { instance, NEVER, UNDEFINED, UNKNOWN } from '../values/create.js';
import { mapOptions, union } from '../values/union.js';
import type { ClassValue, Instance, Single, Value } from '../values/value.js';
import { withField } from './assignments.js';
import { baseOf, lineageAbove, lineageOf } from './classes.js';
import { evaluate } from './expressions.js';
import type { Frame } from './frame.js';
import { applySummary, bindParameters } from './functions.js';
import { callLibrary } from './library-calls.js';
import { Site } from './site.js';
import { executeAll } from './statements.js';

function constructorOf({ node }: ClassValue): ts.ConstructorDeclaration | undefined {
  return node.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
}

function setField(name: string | undefined, value: Value, frame: Frame): void {
  if (name !== undefined)
    frame.scope.set(
      'this',
      mapOptions(frame.self, (self) => withField(self, name, value)),
    );
}

/** Sets a class's parameter properties, and its fields that have initializers. Functions are read as methods. */
function initializeFields(node: ts.ClassLikeDeclaration, frame: Frame): void {
  for (const parameter of node.members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ parameters }) => parameters)) {
    const isProperty = hasModifier(parameter, ts.ModifierFlags.ParameterPropertyModifier);
    if (isProperty) setField(nameOf(parameter), frame.scope.get(parameter) ?? UNKNOWN, frame);
  }
  for (const member of node.members.filter(ts.isPropertyDeclaration)) {
    const { initializer } = member;
    if (!initializer || ts.isFunctionLike(initializer) || hasModifier(member, ts.ModifierFlags.Static))
      continue;
    // A decorated field, such as a column or a DTO's field, is filled from outside.
    setField(nameOf(member), decoratorsOn(member).length > 0 ? UNKNOWN : evaluate(initializer, frame), frame);
  }
}

function runLibraryConstructor(base: Single, self: Instance, args: readonly Value[], site: Site): Value {
  const name = base.kind === 'library' ? base.name : '';
  const made = callLibrary({ callee: base, receiver: undefined, name, args, isNew: true }, site);
  return mapOptions(made, (option) =>
    option.kind === 'instance' ? instance(self.type, 'new', option.fields, option.args) : self,
  );
}

/** Runs one class's part in making an instance of it, or of a class that extends it. Returns the instance. */
function runConstructor(type: Single | undefined, self: Value, given: readonly Value[], site: Site): Value {
  if (!type || self.kind !== 'instance') return self;
  if (type.kind !== 'class') return runLibraryConstructor(type, self, given, site);

  return applySummary(type, [self, ...given], site, ([, ...args], frame) => {
    const inner = new Site(frame, type.node);
    const base = baseOf(type, inner);
    const declaration = constructorOf(type);
    frame.scope.set('this', declaration ? self : runConstructor(base, self, args, inner));
    if (declaration) bindParameters(declaration, args, frame);
    if (!declaration || !base) initializeFields(type.node, frame);
    const end = executeAll(declaration?.body?.statements ?? [], frame);
    return union([...frame.returned, end]) === NEVER ? NEVER : frame.self;
  });
}

/** `super(...args)` */
export function callSuperConstructor(args: readonly Value[], site: Site): Value {
  const { frame } = site;
  const self = mapOptions(frame.self, (option) =>
    runConstructor(lineageAbove(option, site)[0], option, args, site),
  );
  if (self === NEVER) return NEVER;
  frame.scope.set('this', self);
  const home = ts.findAncestor(site.node, ts.isClassLike);
  if (home) initializeFields(home, frame);
  return UNDEFINED;
}

/** `new type(...args)` */
export function construct(type: Single, args: readonly Value[], site: Site): Value {
  if (type.kind === 'class') return runConstructor(type, instance(type), args, site);
  return callLibrary(
    { callee: type, receiver: undefined, name: type.kind === 'library' ? type.name : '', args, isNew: true },
    site,
  );
}

/** An instance with the fields that its constructor sets. An injected one is only made when they are needed. */
export function constructed(value: Instance, site: Site): Value {
  const { type } = value;
  if (value.origin !== 'injected' || type.kind !== 'class') return value;
  return site.frame.once(`injected ${type.id}`, undefined, (frame) => {
    const inner = new Site(frame, type.node);
    const classes = lineageOf(type, inner).filter((link) => link.kind === 'class');
    const parameters = classes.map(constructorOf).find(Boolean)?.parameters ?? [];
    return construct(
      type,
      parameters.map((parameter) => frame.engine.inject(parameter, type, inner)),
      inner,
    );
  });
}
