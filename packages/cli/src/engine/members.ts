import { ts } from '../project/compiler.js';
import { decoratorsOn, hasModifier, memoize, nameOf } from '../project/syntax.js';
import { closure, FOREIGN, library, literal, UNDEFINED, UNKNOWN } from '../values/create.js';
import { elementOf, fieldOf, stringsOf } from '../values/inspect.js';
import { isData, mapOptions, optionsOf, union } from '../values/union.js';
import type { ClassValue, FunctionValue, Instance, Single, Value } from '../values/value.js';
import { ANCESTORS, type Lineage, lineageOf, METHODS } from './classes.js';
import { constructed } from './construction.js';
import { libraryMember } from './libraries.js';
import { fieldsChangedIn } from './mutations.js';
import { Site } from './site.js';
import { afterMutation } from './variables.js';

/** A class's own members by name. A static one has the prefix `static `, and a setter `set `. */
const membersOf = memoize((node: ts.ClassLikeDeclaration) => {
  const members = new Map<string, ts.ClassElement | ts.ParameterDeclaration>();
  for (const member of node.members) {
    if (ts.isConstructorDeclaration(member)) {
      for (const parameter of member.parameters) {
        if (hasModifier(parameter, ts.ModifierFlags.ParameterPropertyModifier))
          members.set(nameOf(parameter) ?? '', parameter);
      }
    } else if (ts.isSetAccessor(member)) {
      members.set(`set ${nameOf(member) ?? ''}`, member);
    } else {
      // An overloaded method's body comes last.
      members.set(
        (hasModifier(member, ts.ModifierFlags.Static) ? 'static ' : '') + (nameOf(member) ?? ''),
        member,
      );
    }
  }
  return members;
});

/** The nearest declaration of a member, and the class that has it. */
function findMember(lineage: Lineage, key: string): { member: ts.Declaration; home: ClassValue } | undefined {
  for (const home of lineage) {
    const member = home.kind === 'class' ? membersOf(home.node).get(key) : undefined;
    if (member && home.kind === 'class') return { member, home };
  }
  return undefined;
}

/** A method, inside the decorators that wrap it. */
function decorated(method: FunctionValue, home: ClassValue, site: Site): Value {
  // Nest's own decorators only describe a method, and do not wrap it.
  const decorators = decoratorsOn(method.node).filter(({ expression }) => {
    const decorator = site.constant(expression, home.captured);
    return decorator.kind !== 'library' || !decorator.module.startsWith('@nestjs/');
  });
  if (decorators.length === 0) return method;
  return site.frame.once(`decorated ${method.id}`, undefined, (frame) => {
    let value: Value = method;
    for (const node of decorators.toReversed()) {
      const inner = new Site(frame, node);
      for (const decorator of optionsOf(inner.constant(node.expression, home.captured))) {
        for (const rule of frame.engine.rulesWith('decorate'))
          value = rule.decorate?.(decorator, value, method, inner) ?? value;
      }
    }
    return value;
  });
}

function fieldValue(self: Instance, lineage: Lineage, name: string, site: Site): Value {
  const classes = lineage.filter((link) => link.kind === 'class');
  const mutation = classes.map(({ node }) => fieldsChangedIn(node).get(name)).find(Boolean);
  const member = findMember(lineage, name)?.member;
  const isShielded =
    !member ||
    hasModifier(member, ts.ModifierFlags.Readonly | ts.ModifierFlags.NonPublicAccessibilityModifier);

  return mapOptions(constructed(self, site), (made) => {
    const value = made.kind === 'instance' ? made.fields.get(name) : undefined;
    if (!value || made.kind !== 'instance') return UNKNOWN;
    // Any code can set a public field. An error's fields are taken to stay as they were made.
    if (made.fields.has(ANCESTORS)) return value;
    return isShielded || !isData(value) ? afterMutation(value, mutation) : afterMutation(value, 'replaced');
  });
}

const SOME_FUNCTION = library('global', 'Function');

function hasMethod({ fields }: Instance, name: string): boolean {
  return name in Object.prototype || stringsOf(fields.get(METHODS)).includes(name);
}

function undeclaredMember(lineage: Lineage, self: Single, name: string, site: Site): Value {
  const base = lineage.at(-1);
  if (self.kind === 'class' && name === 'name') return literal(nameOf(self.node) ?? '');
  if (self.kind === 'instance') {
    if (name === 'constructor') return self.type;
    if (self.fields.has(name)) return fieldValue(self, lineage, name, site);
    // All of an error's fields are known, so `error.code === '23505'` is false of an HttpException.
    const isComplete = self.origin === 'new' && self.fields.has(ANCESTORS);
    if (isComplete && !ts.isCallExpression(site.node))
      return hasMethod(self, name) ? SOME_FUNCTION : UNDEFINED;
  }
  return base?.kind === 'library' ? library(base.module, name, { parent: self }) : UNKNOWN;
}

/** `self.name`, looked up in these classes. `self` is an instance, or a class for a static member. */
export function memberIn(lineage: Lineage, self: Single, name: string, site: Site): Value {
  const found = findMember(lineage, self.kind === 'class' ? `static ${name}` : name);
  if (!found) return undeclaredMember(lineage, self, name, site);

  const { member, home } = found;
  const scope = new Map(home.captured).set('this', self);
  if (ts.isMethodDeclaration(member))
    return member.body ? decorated(closure(member, scope), home, site) : UNKNOWN;
  if (ts.isGetAccessor(member)) return site.invoke(closure(member, scope), []);
  if (ts.isPropertyDeclaration(member)) {
    const { initializer } = member;
    if (initializer && (ts.isFunctionLike(initializer) || self.kind === 'class')) {
      return afterMutation(site.constant(initializer, scope), fieldsChangedIn(home.node).get(name));
    }
    const isInjected =
      self.kind === 'instance' && self.origin === 'injected' && decoratorsOn(member).length > 0;
    if (isInjected) return site.frame.engine.inject(member, home, site);
  }
  return self.kind === 'instance' ? fieldValue(self, lineage, name, site) : UNKNOWN;
}

/** Follows the setter that `holder.name = value` calls, if there is one. */
export function callSetter(holder: Single, name: string, value: Value, site: Site): void {
  if (holder.kind !== 'instance' || !site.project.accessorNames.has(name)) return;
  const found = findMember(lineageOf(holder.type, site), `set ${name}`);
  if (!found || !ts.isSetAccessor(found.member)) return;
  site.invoke(closure(found.member, new Map(found.home.captured).set('this', holder)), [value]);
}

/** `holder.name` */
export function readMember(holder: Single, name: string, site: Site): Value {
  switch (holder.kind) {
    case 'object':
      return fieldOf(holder, name);
    case 'instance':
      return memberIn(lineageOf(holder.type, site), holder, name, site);
    case 'class':
      return memberIn(lineageOf(holder, site), holder, name, site);
    case 'library':
      return libraryMember(holder, name, site);
    case 'array':
      if (name === 'length') return holder.isOpen ? UNKNOWN : literal(holder.items.length);
      if (!/^\d+$/.test(name)) return UNKNOWN;
      return holder.isOpen
        ? union([elementOf(holder), UNDEFINED])
        : (holder.items[Number(name)] ?? UNDEFINED);
    case 'literal':
      if (typeof holder.value !== 'string') return UNKNOWN;
      if (/^\d+$/.test(name)) return literal(holder.value[Number(name)]);
      return name === 'length' ? literal(holder.value.length) : UNKNOWN;
    default:
      return holder === FOREIGN ? FOREIGN : UNKNOWN;
  }
}

/** `holder[key]`. With an unknown key, a table gives any of its entries. */
export function readComputed(holder: Value, key: Value, site: Site): Value {
  return mapOptions(key, (option) => {
    if (option.kind === 'literal') return site.read(holder, String(option.value));
    return mapOptions(holder, (table) => {
      if (table.kind === 'array') return union([elementOf(table), UNDEFINED]);
      if (table.kind !== 'object') return UNKNOWN;
      return union([...table.fields.values(), table.isOpen || table.fields.size === 0 ? UNKNOWN : UNDEFINED]);
    });
  });
}
