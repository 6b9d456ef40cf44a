import type { Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { decoratorsOfTarget, optionsOfImport } from '../../nest/context.js';
import { library, literal, UNDEFINED, UNKNOWN } from '../../values/create.js';
import { fieldOf, flatten, isLibrary, stringsOf, truthOf } from '../../values/inspect.js';
import type { Value } from '../../values/value.js';

function throttlerNames(context: Value, site: Site): string[] {
  const options = optionsOfImport(context, 'appImports', 'ThrottlerModule', site);
  const throttlers = flatten(options.kind === 'object' ? fieldOf(options, 'throttlers') : options);
  const names = throttlers.map((throttler) => stringsOf(fieldOf(throttler, 'name'))[0] ?? 'default');
  return names.length > 0 ? names : ['default'];
}

function isSkipped(throttler: string, context: Value, site: Site): boolean {
  const settings = ['handler', 'controller']
    .flatMap((target) => decoratorsOfTarget(site.read(context, target)) ?? [])
    .filter((decorator) => isLibrary(decorator, '@nestjs/throttler', 'SkipThrottle'))
    .map(({ args: [given = literal(true)] = [] }) => {
      if (given.kind === 'object') return fieldOf(given, throttler);
      return throttler === 'default' ? given : UNDEFINED;
    });
  return truthOf(settings.find((setting) => setting !== UNDEFINED) ?? UNDEFINED) === true;
}

/** `ThrottlerGuard`: 429, unless `@SkipThrottle` skips every throttler. */
export const throttler: Rule = {
  call({ owner, receiver = UNKNOWN, name, args: [context = UNKNOWN] }, site) {
    if (!isLibrary(owner, '@nestjs/throttler', 'ThrottlerGuard')) return undefined;
    if (name === 'throwThrottlingException' || name === 'handleRequest') {
      return site.defer(() => {
        if (name === 'handleRequest')
          site.settle(site.callMethod(receiver, 'throwThrottlingException', [UNKNOWN, UNKNOWN]));
        else site.raise(site.construct(library('@nestjs/throttler', 'ThrottlerException'), []));
        return literal(true);
      });
    }
    if (name !== 'canActivate') return undefined;
    return site.defer(() => {
      const isExempt = truthOf(site.settle(site.callMethod(receiver, 'shouldSkip', [context]))) === true;
      if (!isExempt && !throttlerNames(context, site).every((each) => isSkipped(each, context, site))) {
        site.settle(site.callMethod(receiver, 'handleRequest', [UNKNOWN, UNKNOWN, UNKNOWN]));
      }
      return literal(true);
    });
  },
};
