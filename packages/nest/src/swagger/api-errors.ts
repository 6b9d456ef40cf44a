import { type AnyErrorEntry, type ErrorCatalog, type ErrorListing, listErrors } from '@errs/core';
import { describeEntry } from '@errs/core/internal';
import { exampleOf, schemaOf } from './error-schema.js';

/** Where @nestjs/swagger reads a controller's or a handler's responses. */
const RESPONSES = 'swagger/apiResponse';
const ENTRIES = 'errs:apiErrors';

type Listed = AnyErrorEntry | ErrorCatalog;

function toCatalog(listed: Listed): ErrorCatalog {
  return typeof listed === 'function'
    ? { [describeEntry(listed)?.name ?? 'An argument of @ApiErrors']: listed }
    : listed;
}

function toResponse(errors: ErrorListing[]): object {
  const schemas = errors.map(schemaOf);
  return {
    description: errors
      .map(({ code, description }) => `\`${code}\`${description ? `: ${description}` : ''}`)
      .join('\n\n'),
    content: {
      'application/json': {
        schema: schemas.length === 1 ? schemas[0] : { oneOf: schemas },
        examples: Object.fromEntries(errors.map((error) => [error.code, exampleOf(error)])),
      },
    },
  };
}

function catalogsOn(holder: object): ErrorCatalog[] {
  return (Reflect.getMetadata(ENTRIES, holder) ?? []) as ErrorCatalog[];
}

/** Written directly, because `@ApiResponse` would add to the description of a status each time that it is merged. */
function describeResponses(holder: object, catalogs: ErrorCatalog[]): void {
  const errors = listErrors(...catalogs);
  const responses = { ...(Reflect.getMetadata(RESPONSES, holder) as Record<number, object> | undefined) };
  for (const { status } of errors)
    responses[status] = toResponse(errors.filter((error) => error.status === status));
  Reflect.defineMetadata(RESPONSES, responses, holder);
}

/**
 * Documents the errors of a handler, or of all of a controller's handlers. Errors with one status become a union
 * that is told apart by `errorCode`.
 *
 * @param errors - Catalog entries, or whole catalogs.
 */
export function ApiErrors(...errors: readonly Listed[]): ClassDecorator & MethodDecorator {
  return (target: object, _key?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const holder = (descriptor?.value ?? target) as { prototype: object };
    const catalogs = [...errors.map(toCatalog), ...catalogsOn(holder)];
    Reflect.defineMetadata(ENTRIES, catalogs, holder);
    describeResponses(holder, catalogs);
    if (descriptor) return;

    // Swagger lets a handler's response replace the controller's for the same status, so the handler gets both.
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(holder.prototype)) as {
      value: unknown;
    }[]) {
      if (typeof value !== 'function' || value === target || catalogsOn(value).length === 0) continue;
      describeResponses(value, [...catalogsOn(value), ...catalogs]);
    }
  };
}
