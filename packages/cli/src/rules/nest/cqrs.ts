import type { Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { instancesOfType } from '../../engine/types.js';
import { ts } from '../../project/compiler.js';
import { excerptOf } from '../../project/syntax.js';
import { classValue, instance, object, UNDEFINED, UNKNOWN } from '../../values/create.js';
import { fieldOf, isLibrary } from '../../values/inspect.js';
import { mapOptions } from '../../values/union.js';
import type { Value } from '../../values/value.js';

/** Each handler, by the id of its command's or query's class. */
function handlersIn(site: Site): Value {
  return site.frame.once('cqrs handlers', undefined, (frame) => {
    const handlers = new Map<string, Value>();
    for (const call of ['CommandHandler', 'QueryHandler'].flatMap((name) => site.project.callsNamed(name))) {
      const [message] = call.arguments;
      const handler = call.parent.parent;
      if (!message || !ts.isClassLike(handler)) continue;
      handlers.set(String(site.in(frame).constant(message).id), instance(classValue(handler), 'injected'));
    }
    return object(handlers);
  });
}

/** `CommandBus` and `QueryBus`. An event's handlers have no caller, so `EventBus` needs no rule. */
export const cqrs: Rule = {
  call({ owner, name, args: [given = UNKNOWN] }, site) {
    if (name !== 'execute' || !isLibrary(owner, '@nestjs/cqrs', 'CommandBus', 'QueryBus')) return undefined;
    const written = ts.isCallExpression(site.node) ? site.node.arguments[0] : undefined;
    const messages = mapOptions(
      given,
      (option) => (option.kind !== 'instance' && written && instancesOfType(written, site)) || option,
    );

    return site.defer(() =>
      mapOptions(messages, (message) => {
        const handler =
          message.kind === 'instance' ? fieldOf(handlersIn(site), String(message.type.id)) : UNDEFINED;
        if (handler !== UNDEFINED) return site.callMethod(handler, 'execute', [message]);
        site.reportGap(
          `found no handler for ${excerptOf(written ?? site.node)}`,
          'found no handler for a command or a query',
        );
        return UNKNOWN;
      }),
    );
  },
};
