// Reaches into @nestjs/swagger: it writes a handler's responses where `@ApiResponse` keeps them, because that
// decorator would add to the description of a status each time that it is merged.
import type { ModulesContainer } from '@nestjs/core';
import type { ErrorCatalog } from '@errs/core';
import { type AppClass, classesIn, methodsMarked } from '../discovery/classes.js';
import type { ErrsOptions } from '../pipeline/options.js';
import { inline } from './components.js';
import type { BodyFormat } from './error-schema.js';
import { errorsIn } from './known-errors.js';
import { formatOf, toResponse } from './to-response.js';

const RESPONSES = 'swagger/apiResponse';
const CATALOGS = 'errs:apiErrors';

/** A controller or a handler, with all the catalogs that `@ApiErrors` gives it. */
type Holding = [holder: object, catalogs: ErrorCatalog[]];

function catalogsOn(holder: object): ErrorCatalog[] {
  return (Reflect.getMetadata(CATALOGS, holder) ?? []) as ErrorCatalog[];
}

/** Swagger lets a handler's response replace the controller's for the same status, so a handler gets both. */
function holdingsOf(controller: AppClass): Holding[] {
  const shared = catalogsOn(controller);
  const holdings: Holding[] = shared.length > 0 ? [[controller, shared]] : [];
  for (const [, handler] of methodsMarked(controller, CATALOGS)) {
    holdings.push([handler, [...catalogsOn(handler), ...shared]]);
  }
  return holdings;
}

/** A holder's responses, with those for its errors. A decorator cannot reach the components, so they are inline. */
function responsesOf([holder, catalogs]: Holding, format: BodyFormat | undefined): object {
  const style = { format, dialect: 'openapi-3.0', place: inline } as const;
  const errors = errorsIn(catalogs, style.dialect);
  const responses = { ...(Reflect.getMetadata(RESPONSES, holder) as Record<number, object> | undefined) };
  for (const status of new Set(errors.map((error) => error.status))) {
    const ofStatus = errors.filter((error) => error.status === status);
    responses[status] = toResponse(ofStatus, style);
  }
  return responses;
}

/** Adds errors to a handler or a controller. The app's options are not known yet, so the format is the default. */
export function addErrors(holder: object, added: ErrorCatalog[], isController: boolean): void {
  const catalogs = [...added, ...catalogsOn(holder)];
  Reflect.defineMetadata(CATALOGS, catalogs, holder);
  const holdings: Holding[] = isController ? holdingsOf(holder as AppClass) : [[holder, catalogs]];
  for (const holding of holdings) Reflect.defineMetadata(RESPONSES, responsesOf(holding, 'json'), holding[0]);
}

/** Every catalog that `@ApiErrors` names in an app. */
export function decoratedCatalogsIn(modules: ModulesContainer): ErrorCatalog[] {
  const holdings = classesIn(modules, 'controllers').flatMap(holdingsOf);
  return [...new Set(holdings.flatMap(([, catalogs]) => catalogs))];
}

/** The metadata that describes the errors of `@ApiErrors` in this app's format. The default format needs none. */
export function describeBodiesOf(
  modules: ModulesContainer,
  options: ErrsOptions,
): [holder: object, key: string, value: unknown][] {
  const format = formatOf(options);
  if (format === 'json') return [];
  const holdings = classesIn(modules, 'controllers').flatMap(holdingsOf);
  return holdings.map((holding) => [holding[0], RESPONSES, responsesOf(holding, format)]);
}
