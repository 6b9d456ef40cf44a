import { withField } from '../engine/assignments.js';
import { libraryBaseOf } from '../engine/classes.js';
import type { Site } from '../engine/site.js';
import { errorOf, OTHER_TEXT } from '../rules/language/errors.js';
import { CAUGHT_BY } from '../rules/libraries/filters.js';
import { array, FOREIGN, library, literal, object, SOME_OBJECT, UNKNOWN } from '../values/create.js';
import { anyOf, flatten, isOpaque, type Verdict } from '../values/inspect.js';
import { type Trace, trace } from '../values/trace.js';
import { optionsOf } from '../values/union.js';
import type { Single, Value } from '../values/value.js';
import { defaultCode } from '../wire/statuses.js';
import {
  type Answer,
  answersOfReply,
  isOpen,
  openAnswer,
  reportUnknownStatus,
  usualAnswers,
} from './answers.js';
import type { Application } from './application.js';
import { type Binding, methodOf } from './bindings.js';
import { contextFor } from './context.js';
import { classDecoratorsOf, named } from './decorators.js';
import { namesClass } from './named-classes.js';
import { BODY_ALONE, readReply } from './replies.js';

/** The same for every route, so that a filter is followed once for each error. */
const HOST = contextFor({
  request: SOME_OBJECT,
  handler: [],
  controller: [],
  moduleImports: object({}),
  appImports: object({}),
});

/** What a filter's `@Catch` lists. A library's filter with no rule is taken to leave every answer as it is. */
function typesCaughtBy({ self }: Binding, site: Site): Single[] | undefined {
  if (self.kind !== 'instance') return undefined;
  const [decorator] = self.type.kind === 'class' ? named(classDecoratorsOf(self.type, site), 'Catch') : [];
  if (decorator) return flatten(array(decorator.args ?? []));
  const caught = CAUGHT_BY.get(libraryBaseOf(self.type, site)?.name ?? '');
  if (caught) return [library('', caught)];
  return self.type.kind === 'class' ? [] : undefined;
}

function catches(filter: Binding, error: Single, site: Site): Verdict {
  const types = typesCaughtBy(filter, site);
  if (!types) return false;
  return types.length === 0 || anyOf(types.map((type) => site.isInstanceOf(error, type)));
}

function hasUnknownStatus({ value }: Trace): boolean {
  const sent = readReply(value);
  return sent !== undefined && 'status' in sent && optionsOf(sent.status).includes(UNKNOWN);
}

function hasKnownStatus({ value }: Trace): boolean {
  const sent = readReply(value);
  return sent !== undefined && ('error' in sent || !optionsOf(sent.status).every(isOpaque));
}

const QUERY_ERRORS = /^(QueryFailed|TypeORM|PrismaClient|Mongo|UniqueConstraint|ForeignKeyConstraint)/;

const PLAIN_ERROR = errorOf(library('global', 'Error'), []);

/**
 * Whether a filter's 500 for an error is a crash, like Nest's own. It is not if the app chose that status for one of its
 * classes: the error holds it, the filter is for that class alone, or the filter's code names the class.
 */
function isCrash(error: Single, filter: Binding, site: Site): boolean {
  if (error.kind !== 'instance' || error.type.kind !== 'class') return true;
  const isChosen =
    [...error.fields.values()].includes(literal(500)) ||
    catches(filter, PLAIN_ERROR, site) === false ||
    namesClass(filter.self, error.type, site);
  return !isChosen;
}

/** The statuses that one of the app's errors holds and that the source does not show. */
function unknownStatusesOf(error: Single): Single[] {
  if (error.kind !== 'instance' && error.kind !== 'object') return [];
  const statuses = ['status', 'statusCode', 'httpStatus'].flatMap((name) => error.fields.get(name) ?? []);
  return statuses.flatMap(optionsOf).filter(isOpaque);
}

/** The open answer for an error with an unknown status, if the filter sends that status on. */
function passedOn(error: Single, traces: readonly Trace[], effects: readonly Trace[], site: Site): Answer[] {
  const unknown = unknownStatusesOf(error);
  const isSent = effects.some(({ value }) => {
    const sent = readReply(value);
    return sent && 'status' in sent && optionsOf(sent.status).some((status) => unknown.includes(status));
  });
  if (!isSent) return [];
  if (unknown.some((status) => status !== FOREIGN)) reportUnknownStatus(traces, site);
  return [openAnswer(traces)];
}

/** An error that the app made keeps its message if a filter looks for it. Any other is taken not to match. */
function withOwnMessage(error: Single): Value {
  const isUnsought = error.kind === 'instance' && error.fields.get('message') === UNKNOWN;
  return isUnsought ? withField(error, 'message', OTHER_TEXT) : error;
}

/** The replies whose status is known. A body that is sent by itself has the status that was set before it, if any was. */
function knownReplies(effects: readonly Trace[]): Trace[] {
  const replies = effects.filter(({ value }) => readReply(value));
  const others = replies.filter(({ value }) => value !== BODY_ALONE);
  return (others.length > 0 ? others : replies).filter(hasKnownStatus);
}

function runFilter(
  filter: Binding,
  error: Single,
  traces: readonly Trace[],
  app: Application,
  outer: Site,
): Answer[] {
  const { site } = methodOf(filter, 'catch', outer);
  const { result, effects } = site.frame.observe(() =>
    site.frame.attempt(() =>
      site.settle(site.callMethod(filter.self, 'catch', [withOwnMessage(error), HOST])),
    ),
  );
  const usual = usualAnswers(error, traces, app, site);
  const replies = knownReplies(effects);
  const open = usual.some(isOpen) ? [] : passedOn(error, traces, effects, site);
  if (replies.length === 0 && result.throws.length === 0) return [...usual, ...open];

  const sent = [
    ...open,
    // Where a filter sends `unknown ?? 500`, the unknown part is taken to be the error's own status.
    ...(replies.some(hasUnknownStatus) ? usual : []),
    ...replies
      .flatMap(({ value }) => answersOfReply(value, traces, app, site))
      .filter((answer) => !isOpen(answer) || unknownStatusesOf(error).length > 0),
    ...result.throws.flatMap(({ value }) => usualAnswers(value, traces, app, site)),
  ];
  return sent.flatMap((answer) => {
    if (answer.code !== defaultCode(answer.status)) return [answer];
    const own = usual.filter(({ status }) => status === answer.status);
    if (own.length > 0) return own;
    return answer.status === 500 && isCrash(error, filter, site) ? [] : [answer];
  });
}

/** The answer to an error. Of the filters that catch it, the one that was bound last gives the answer. */
export function answerError(
  error: Single,
  traces: readonly Trace[],
  filters: readonly Binding[],
  app: Application,
  site: Site,
): Answer[] {
  const answers: Answer[] = [];
  for (const filter of filters.toReversed()) {
    const verdict = catches(filter, error, site);
    if (verdict !== false) answers.push(...runFilter(filter, error, traces, app, site));
    if (verdict) return answers;
  }
  return [...answers, ...usualAnswers(error, traces, app, site)];
}

/** Whether a filter that was bound later takes all that this one would. */
function isHidden(filter: Binding, filters: readonly Binding[], site: Site): boolean {
  const own = typesCaughtBy(filter, site) ?? [];
  return filters.slice(filters.indexOf(filter) + 1).some((later) => {
    const types = typesCaughtBy(later, site);
    return types?.length === 0 || (own.length > 0 && own.every((type) => types?.includes(type)));
  });
}

/** Whether a filter is only for a database's refusal of a query. */
export function isForQueries(filter: Binding, site: Site): boolean {
  const types = typesCaughtBy(filter, site) ?? [];
  return types.length > 0 && types.every((type) => type.kind === 'library' && QUERY_ERRORS.test(type.name));
}

/** What these filters make of the errors of libraries. */
export function answerForeignError(filters: readonly Binding[], app: Application, site: Site): Answer[] {
  return filters
    .filter((filter) => catches(filter, FOREIGN, site) !== false && !isHidden(filter, filters, site))
    .flatMap((filter) =>
      runFilter(
        filter,
        FOREIGN,
        [trace(FOREIGN, methodOf(filter, 'catch', site).site.node)],
        { ...app, errs: undefined },
        site,
      ),
    )
    .filter((answer) => !isOpen(answer));
}
