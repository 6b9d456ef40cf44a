import { lineageOf } from '../../engine/classes.js';
import type { Call, Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { decoratorsOf } from '../../nest/decorators.js';
import { ts } from '../../project/compiler.js';
import { nameOf } from '../../project/syntax.js';
import { instance } from '../../values/create.js';
import { flatten, isLibrary } from '../../values/inspect.js';
import type { ClassValue } from '../../values/value.js';
import { makesRow } from './refused-writes.js';

/** The event of each method that runs hooks. `save` updates, unless its row is new. */
const EVENTS: ReadonlyMap<string, string> = new Map([
  ['save', 'Update'],
  ['insert', 'Insert'],
  ['remove', 'Remove'],
  ['softRemove', 'SoftRemove'],
  ['recover', 'Recover'],
]);

/** The entity of `row.save()`, `manager.save(row)`, `manager.save(User, row)` or a `Repository<User>`. */
function entityOf({ receiver, args: [first] }: Call): ClassValue | undefined {
  if (receiver?.kind !== 'instance') return undefined;
  const rows = flatten(first);
  // A plain object has no hooks.
  if (rows.length > 0 && rows.every(({ kind }) => kind === 'object')) return undefined;
  const named = rows.map((row) => (row.kind === 'instance' ? row.type : row));
  return [...named, receiver.args[0], receiver.type].find((type) => type?.kind === 'class');
}

function hooksOf(entity: ClassValue, event: string, site: Site): ts.MethodDeclaration[] {
  const hooks: ts.MethodDeclaration[] = [];
  for (const home of lineageOf(entity, site).filter((link) => link.kind === 'class')) {
    for (const method of home.node.members.filter(ts.isMethodDeclaration)) {
      const isHook = decoratorsOf(method, home, site).some((decorator) =>
        isLibrary(decorator, 'typeorm', `Before${event}`, `After${event}`),
      );
      if (isHook) hooks.push(method);
    }
  }
  return hooks;
}

/** TypeORM's entity hooks, such as `@BeforeInsert`. */
export const entityHooks: Rule = {
  alongside(call, site) {
    const usual = call.module === 'typeorm' ? EVENTS.get(call.name) : undefined;
    const entity = usual && entityOf(call);
    if (!usual || !entity || !ts.isCallExpression(site.node)) return;
    const event = call.name === 'save' && makesRow(site.node, entity.node) ? 'Insert' : usual;
    for (const hook of hooksOf(entity, event, site))
      site.settle(site.callMethod(instance(entity, 'typed'), nameOf(hook) ?? '', []));
  },
};
