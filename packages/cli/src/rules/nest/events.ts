import type { Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { ts } from '../../project/compiler.js';
import { excerptOf, nameOf } from '../../project/syntax.js';
import { classValue, instance, literal, UNKNOWN } from '../../values/create.js';
import { fieldOf, flatten, stringsOf } from '../../values/inspect.js';
import type { Value } from '../../values/value.js';

interface Listener {
  self: Value;
  method: string;
  events: Value | undefined;
}

/** The listeners whose errors reach the emitter. Nest logs and drops those of any other. */
function unsuppressedListeners(site: Site): Listener[] {
  const listeners: Listener[] = [];
  for (const call of site.project.callsNamed('OnEvent')) {
    const method = call.parent.parent;
    if (!ts.isMethodDeclaration(method) || !ts.isClassLike(method.parent)) continue;
    const [events, options] = call.arguments.map((argument) => site.constant(argument));
    if (fieldOf(options, 'suppressErrors') !== literal(false)) continue;
    listeners.push({
      self: instance(classValue(method.parent), 'injected'),
      method: nameOf(method) ?? '',
      events,
    });
  }
  return listeners;
}

/** In a pattern, `*` stands for one part of a name and `**` for any number. */
function matches(pattern: string, event: string): boolean {
  const wanted = pattern.split('.');
  const parts = event.split('.');
  for (const [index, part] of wanted.entries()) {
    if (part === '**') return true;
    if (part !== '*' && part !== parts[index]) return false;
  }
  return wanted.length === parts.length;
}

function hears({ events }: Listener, event: Value): boolean {
  const patterns = flatten(events);
  if (patterns.some((pattern) => pattern === event)) return true;
  return patterns
    .flatMap(stringsOf)
    .some((pattern) => stringsOf(event).some((name) => matches(pattern, name)));
}

/** `emitAsync` fails as its `@OnEvent` listeners do. `emit` does not wait for them. */
export const events: Rule = {
  call({ owner, name, args: [event = UNKNOWN, ...payload] }, site) {
    if (name !== 'emitAsync' || owner?.name !== 'EventEmitter2') return undefined;

    const listeners = unsuppressedListeners(site);
    if (event.kind === 'unknown' && listeners.length > 0) {
      site.reportGap(
        `cannot tell which event ${excerptOf(site.node)} emits`,
        'cannot tell which event is emitted',
      );
      return UNKNOWN;
    }
    return site.defer(() => {
      for (const listener of listeners.filter((each) => hears(each, event)))
        site.settle(site.callMethod(listener.self, listener.method, payload));
      return UNKNOWN;
    });
  },
};
