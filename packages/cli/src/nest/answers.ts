import { libraryClassesOf } from '../engine/classes.js';
import type { Site } from '../engine/site.js';
import { ERRS_ANSWER } from '../rules/errs/app-errors.js';
import { DECLARED_AS } from '../rules/errs/catalogs.js';
import { isMapper } from '../rules/errs/mappers.js';
import { FOREIGN, UNDEFINED } from '../values/create.js';
import { fieldOf, flatten, isNullish, isOpaque, primitivesOf } from '../values/inspect.js';
import { pathsFrom, type Trace } from '../values/trace.js';
import { optionsOf } from '../values/union.js';
import type { Library, Single, Value } from '../values/value.js';
import { defaultCode, isErrorStatus } from '../wire/statuses.js';
import type { Application } from './application.js';
import { readReply } from './replies.js';

/** One way in which a route fails. */
export interface Answer {
  status: number;
  code: string;
  /** Where the catalog's entry is declared, if it is one. */
  entry?: Library | undefined;
  /** The caller is sent text that was read from a caught error. */
  leaks?: boolean;
  traces: readonly Trace[];
}

/** The status of an answer whose real status the source does not show, as in `new HttpException(text, upstream.status)`. */
const ANY_STATUS = 0;

/** The answer that makes a route open to other statuses than its listed ones. */
export function openAnswer(traces: readonly Trace[]): Answer {
  return { status: ANY_STATUS, code: '', traces };
}

/** Whether an answer's status is one that the source does not show. */
export function isOpen({ status }: Answer): boolean {
  return status === ANY_STATUS;
}

/** Tells the user that the status of the error that begins at these traces is not known. */
export function reportUnknownStatus(traces: readonly Trace[], site: Site): void {
  for (const path of pathsFrom(traces))
    site.at(path.at(-1) ?? site.node).reportGap('cannot tell what the status is');
}

function toAnswers(status: Value, code: Value, traces: readonly Trace[], site: Site): Answer[] {
  const unknown = optionsOf(status).filter(isOpaque);
  // The status of a caught error is passed on by design, and no change to the code would make it known.
  if (unknown.some((option) => option !== FOREIGN)) reportUnknownStatus(traces, site);
  const codes = primitivesOf(code)
    .filter((each) => typeof each === 'number' || (typeof each === 'string' && each !== ''))
    .map(String);
  const known = primitivesOf(status)
    .filter(isErrorStatus)
    .flatMap((each) =>
      (codes.length > 0 ? codes : [defaultCode(each)]).map((name) => ({ status: each, code: name, traces })),
    );
  return unknown.length > 0 ? [...known, openAnswer(traces)] : known;
}

/** The `AppError` that the app's own `mappers` give for an error, and whether they may give none. */
function applyMappers(error: Single, app: Application, site: Site): { mapped: Single[]; mayPass: boolean } {
  const mapped: Single[] = [];
  for (const mapper of flatten(fieldOf(app.errs, 'mappers')).filter(isMapper)) {
    const { result } = site.frame.attempt(() => site.invoke(mapper, [error]));
    mapped.push(...optionsOf(result).filter(({ kind }) => kind === 'instance'));
    if (isNullish(result) === false) return { mapped, mayPass: false };
  }
  return { mapped, mayPass: true };
}

/** Stock Nest answers with any error's `statusCode`. From 12 on, an `Error` must look like one of http-errors. */
function heedsStatusCode(error: Single, app: Application, site: Site): boolean {
  if (app.errs) return false;
  return (site.project.nestVersion ?? 11) < 12 || error.kind !== 'instance' || error.fields.has('expose');
}

function ownAnswers(error: Single, traces: readonly Trace[], app: Application, site: Site): Answer[] {
  const fields = error.kind === 'instance' || error.kind === 'object' ? error.fields : undefined;
  const inner = app.errs && fields?.get(ERRS_ANSWER);
  if (inner) return optionsOf(inner).flatMap((option) => usualAnswers(option, traces, app, site));

  const classes = libraryClassesOf(error, site);
  const isDeclared = classes.includes('HttpException') || classes.includes('AppError');
  const status = fields?.get(isDeclared ? 'status' : 'statusCode');
  if (!fields || !status || !(isDeclared || heedsStatusCode(error, app, site))) return [];

  const entry = fields.get(DECLARED_AS);
  return toAnswers(status, fields.get('errorCode') ?? UNDEFINED, traces, site).map((answer) => {
    const isMasked = app.errs !== undefined && answer.status === 500 && classes.includes('HttpException');
    return {
      ...answer,
      entry: entry?.kind === 'library' ? entry : undefined,
      leaks: fields.get('message') === FOREIGN && !isMasked,
    };
  });
}

/** What Nest, or errs where the app uses it, answers an error with. A crash gives nothing. */
export function usualAnswers(
  error: Single,
  traces: readonly Trace[],
  app: Application,
  site: Site,
): Answer[] {
  const { mapped, mayPass } = applyMappers(error, app, site);
  return [...mapped, ...(mayPass ? [error] : [])].flatMap((each) => ownAnswers(each, traces, app, site));
}

/** The answers that an effect stands for. */
export function answersOfReply(
  effect: Single,
  traces: readonly Trace[],
  app: Application,
  site: Site,
): Answer[] {
  const sent = readReply(effect);
  if (!sent) return [];
  if ('status' in sent) return toAnswers(sent.status, sent.code, traces, site);
  return optionsOf(sent.error).flatMap((error) => usualAnswers(error, traces, app, site));
}
