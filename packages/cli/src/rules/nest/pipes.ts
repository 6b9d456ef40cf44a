import { libraryBaseOf, libraryClassesOf } from '../../engine/classes.js';
import { callBack } from '../../engine/library-calls.js';
import type { Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { array, instance, library, TRUTHY, UNDEFINED } from '../../values/create.js';
import { fieldOf, isLibrary, isOpaque } from '../../values/inspect.js';
import { mapOptions } from '../../values/union.js';
import type { Instance, Value } from '../../values/value.js';
import { OTHER_TEXT } from '../language/errors.js';
import { httpExceptionFor, withMessage } from './http-exceptions.js';

/** What a pipe's `transform` gives when a rule knows it. */
export const TRANSFORMED = TRUTHY;

const I18N_EXCEPTION = library('nestjs-i18n', 'I18nValidationException');

/** Throws what one of Nest's pipes throws for a bad value, with these options. */
export function refuse(pipe: Instance, options: Value | undefined, site: Site): void {
  // A validation pipe's message is a list of texts, by which a filter often tells it from the others.
  const listsTexts = libraryClassesOf(pipe, site).some((type) => type.endsWith('ValidationPipe'));
  const usual = mapOptions(httpExceptionFor(fieldOf(options, 'errorHttpStatusCode')), (error) =>
    listsTexts && error.kind === 'instance' ? withMessage(error, array([OTHER_TEXT])) : error,
  );
  if (isLibrary(libraryBaseOf(pipe.type, site), 'nestjs-i18n', 'I18nValidationPipe')) {
    site.raise(site.construct(I18N_EXCEPTION, []));
    return;
  }
  const overridden = site.read(pipe, 'createExceptionFactory');
  const own =
    overridden.kind === 'function' ? site.invoke(overridden, []) : site.read(pipe, 'exceptionFactory');
  const factory = own.kind === 'function' ? own : fieldOf(options, 'exceptionFactory');
  const error = mapOptions(factory, (option) => {
    if (isLibrary(option, 'nestjs-i18n', 'i18nValidationErrorFactory'))
      return site.construct(I18N_EXCEPTION, []);
    return option === UNDEFINED ? usual : site.settle(callBack(option, site));
  });
  site.raise(mapOptions(error, (option) => (isOpaque(option) ? usual : option)));
}

/** Nest's parsing pipes, such as `ParseIntPipe`. */
export const pipes: Rule = {
  call({ owner, receiver, name, args }, site) {
    if (receiver?.kind !== 'instance') return undefined;
    if (isLibrary(owner, '@nestjs/common', 'ParseFilePipeBuilder')) {
      return name === 'build'
        ? instance(library('@nestjs/common', 'ParseFilePipe'), 'typed', {}, args)
        : receiver;
    }
    if (name !== 'transform') return undefined;
    if (owner?.name === 'DefaultValuePipe') return TRANSFORMED;
    if (!libraryClassesOf(receiver, site).some((type) => /^(Parse\w+|IsObjectId)Pipe$/.test(type)))
      return undefined;
    return site.defer(() => {
      refuse(receiver, receiver.args[owner?.name === 'ParseEnumPipe' ? 1 : 0], site);
      return TRANSFORMED;
    });
  },
};
