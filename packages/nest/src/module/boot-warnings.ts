// Says at boot when the app is set up in a way that keeps errs from doing its job.
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { isObject, read, readString } from '@errs/core/internal';
import { logWarning } from '../logging/write-log.js';
import { ERRS_OPTIONS, type ErrsOptions } from '../pipeline/options.js';
import { AppExceptionFilter } from './app-exception.filter.js';
import { ErrorReporter } from './error-reporter.js';
import { registrationsIn } from './registrations.js';

/** Where `@Catch` keeps its classes. */
const CAUGHT_CLASSES = '__filterCatchExceptions__';

export function warnOfSecondSetUp(modules: ModulesContainer): void {
  const [chosen, ...others] = registrationsIn(modules);
  if (!chosen || others.length === 0) return;
  const importers = [...new Set(others.map(({ importer }) => importer))].join(', ');
  logWarning(
    `ErrsModule.forRoot() is called more than once. The options given in ${chosen.importer} apply, and the other ` +
      `call, in ${importers}, is ignored. Remove it: ErrsModule is global, so one call serves every module`,
  );
}

function catchesEverything(filterClass: unknown): boolean {
  if (typeof filterClass !== 'function') return false;
  const caught = (Reflect.getMetadata(CAUGHT_CLASSES, filterClass) ?? []) as unknown[];
  return caught.length === 0 || caught.includes(Error) || caught.includes(Object);
}

/** A filter that has injected errs's filter or its reporter is taken to hand its errors on. */
function handsOnToErrs(filter: object): boolean {
  return Object.values(filter).some(
    (held) => held instanceof AppExceptionFilter || held instanceof ErrorReporter,
  );
}

/** Only a message can be answered by a `catch` with no parameters. Such a filter reads no error, and so leaks none. */
function givesFixedAnswer(filter: object): boolean {
  return read(read(filter, 'catch'), 'length') === 0;
}

function warnOfCatchAll(name: string): void {
  logWarning(
    `The global exception filter ${name} catches every error before errs sees it, so responses have no error ` +
      `code and the log is not redacted. Remove the filter, name the classes that it is for in @Catch(), or have ` +
      `it extend AppExceptionFilter. See docs/nest.md in @errs/nest`,
  );
}

function checkFilter(filter: object, takesMessages: boolean, options: ErrsOptions): void {
  const filterClass = read(filter, 'constructor');
  if (!catchesEverything(filterClass)) return;
  const name = readString(filterClass, 'name') ?? '';
  if (!(filter instanceof AppExceptionFilter)) {
    const isIntended = handsOnToErrs(filter) || (takesMessages && givesFixedAnswer(filter));
    if (!isIntended) warnOfCatchAll(name);
  } else if (filter[ERRS_OPTIONS]() !== options) {
    logWarning(
      `The global exception filter ${name} was made with new, so it answers every error without the options of ` +
        `ErrsModule, such as redact and onError. Remove it, or bind it as APP_FILTER`,
    );
  }
}

/** Nest tries the app's own global filters before the module's, so a catch-all among them leaves nothing to errs. */
export function warnOfShadowingFilters(
  configs: Iterable<ApplicationConfig>,
  takesMessages: boolean,
  options: ErrsOptions,
): void {
  const filters = new Set<unknown>();
  const scopedClasses = new Set<unknown>();
  for (const config of configs) {
    for (const filter of config.getGlobalFilters()) filters.add(filter);
    for (const { metatype } of config.getGlobalRequestFilters()) scopedClasses.add(metatype);
  }
  for (const filter of filters) if (isObject(filter)) checkFilter(filter, takesMessages, options);
  // A request-scoped filter has no instance yet.
  for (const filterClass of scopedClasses) {
    const prototype = read(filterClass, 'prototype');
    const isForeignFilter =
      typeof read(prototype, 'catch') === 'function' && !(prototype instanceof AppExceptionFilter);
    if (isForeignFilter && catchesEverything(filterClass))
      warnOfCatchAll(readString(filterClass, 'name') ?? '');
  }
}
