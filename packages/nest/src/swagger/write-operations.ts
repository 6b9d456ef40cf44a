import { isObject, read, readString } from '@errs/core/internal';
import {
  type ListedError,
  type ListedRoute,
  type RouteManifest,
  routeFinder,
} from '../manifest/route-manifest.js';
import type { KnownError } from './known-errors.js';
import { codesIn, descriptionOf, type Style, toResponse } from './to-response.js';

type Responses = Record<string, unknown>;

/** All that is needed to write one app's errors into one document. */
interface Sources {
  readonly manifest: RouteManifest | undefined;
  /** The app's global prefix, which a document made with `ignoreGlobalPrefix` lacks. */
  readonly prefix: string;
  readonly findError: (error: ListedError) => KnownError;
  readonly style: Style;
}

function withoutRepeats(errors: readonly KnownError[]): KnownError[] {
  return [...new Map(errors.map((error) => [`${error.status} ${error.code}`, error])).values()];
}

/** The errors of a response that `@ApiErrors` wrote, which is known by its description. None for any other response. */
function decoratedErrorsIn(response: unknown, status: number, { findError }: Sources): KnownError[] {
  const description = readString(response, 'description') ?? '';
  const errors = codesIn(description).map((code) => findError({ status, code }));
  return errors.every((error) => error.hasEntry) && descriptionOf(errors) === description ? errors : [];
}

/** Keeps all that was written by hand. It adds the errors to the description, and their bodies if there is no content. */
function addToHandWritten(present: unknown, errors: KnownError[], style: Style, isOpen: boolean): unknown {
  if (!isObject(present)) return toResponse(errors, style, isOpen);
  if (present.$ref) return present;
  const written = readString(present, 'description') ?? '';
  const unnamed = errors.filter(({ code }) => !written.includes(`\`${code}\``));
  const added = descriptionOf(unnamed, isOpen && !written.includes(descriptionOf([], true)));
  return {
    ...(!present.content && toResponse(errors, style, isOpen)),
    ...present,
    description: [written, added].filter(Boolean).join('\n\n'),
  };
}

function writeResponses(responses: Responses, route: ListedRoute | undefined, sources: Sources): void {
  const { manifest, findError, style } = sources;
  const isOpen = route?.open === true;
  const own = route?.errors.map(findError) ?? [];
  const common = (route && manifest?.common.map(findError)) ?? [];

  const presentStatuses = Object.keys(responses)
    .map(Number)
    .filter((status) => status >= 400);
  for (const status of new Set([...presentStatuses, ...own.map((error) => error.status)])) {
    const decorated = decoratedErrorsIn(responses[status], status, sources);
    const listed = [...own, ...common].filter((error) => error.status === status);
    const errors = withoutRepeats([...decorated, ...listed]);
    if (decorated.length > 0) {
      // What another decorator added to the response, such as headers, stays.
      const { content: _, ...others } = responses[status] as Responses;
      responses[status] = { ...others, ...toResponse(errors, style, isOpen) };
    } else if (errors.length > 0) {
      responses[status] = addToHandWritten(responses[status], errors, style, isOpen);
    }
  }

  const others = common.filter(({ status }) => !(status in responses));
  if (others.length > 0 || isOpen)
    responses.default = addToHandWritten(responses.default, others, style, isOpen);
}

/** Gives each operation of a document a response for each of its error statuses, and a `default` for the rest. */
export function writeOperations(document: { paths: object }, sources: Sources): void {
  const findRoute = sources.manifest && routeFinder(sources.manifest);
  for (const [path, item] of Object.entries(document.paths as Record<string, object>)) {
    for (const [key, operation] of Object.entries(item)) {
      const responses = read(operation, 'responses');
      if (!isObject(responses)) continue;
      const method = key.toUpperCase();
      const route = findRoute?.(method, path) ?? findRoute?.(method, sources.prefix + path);
      // The handlers of one controller may share one object of responses.
      const copy = { ...responses };
      writeResponses(copy, route, sources);
      (operation as { responses: Responses }).responses = copy;
    }
  }
}
