import type { Rule } from '../engine/rule.js';
import { appErrors } from './errs/app-errors.js';
import { bags } from './errs/bags.js';
import { catalogs } from './errs/catalogs.js';
import { mappers } from './errs/mappers.js';
import { arrays } from './language/arrays.js';
import { builtIns } from './language/built-ins.js';
import { callbacks } from './language/callbacks.js';
import { collections } from './language/collections.js';
import { errors } from './language/errors.js';
import { functions } from './language/functions.js';
import { methodWrappers } from './language/method-wrappers.js';
import { patterns } from './language/patterns.js';
import { promises } from './language/promises.js';
import { resolvers } from './language/resolvers.js';
import { strings } from './language/strings.js';
import { assertions } from './libraries/assertions.js';
import { casl } from './libraries/casl.js';
import { constraintTests } from './libraries/constraint-tests.js';
import { entities } from './libraries/entities.js';
import { entityHooks } from './libraries/entity-hooks.js';
import { errorTests } from './libraries/error-tests.js';
import { libraryFilters } from './libraries/filters.js';
import { forwardedErrors } from './libraries/forwarded-errors.js';
import { libraryGuards } from './libraries/guards.js';
import { httpErrors } from './libraries/http-errors.js';
import { missingRows } from './libraries/missing-rows.js';
import { mongoose } from './libraries/mongoose.js';
import { predicates } from './libraries/predicates.js';
import { prismaRows } from './libraries/prisma-rows.js';
import { refusingMiddleware } from './libraries/refusing-middleware.js';
import { results } from './libraries/results.js';
import { rxjs } from './libraries/rxjs.js';
import { scopes } from './libraries/scopes.js';
import { sureResults } from './libraries/sure-results.js';
import { tokens } from './libraries/tokens.js';
import { validators } from './libraries/validators.js';
import { zod } from './libraries/zod.js';
import { configuration } from './nest/configuration.js';
import { cqrs } from './nest/cqrs.js';
import { declarations, nestDecorators } from './nest/declarations.js';
import { events } from './nest/events.js';
import { executionContext } from './nest/execution-context.js';
import { httpExceptions } from './nest/http-exceptions.js';
import { metadata } from './nest/metadata.js';
import { passport } from './nest/passport.js';
import { pipes } from './nest/pipes.js';
import { requests } from './nest/requests.js';
import { responses } from './nest/responses.js';
import { startUp } from './nest/start-up.js';
import { terminus } from './nest/terminus.js';
import { throttler } from './nest/throttler.js';
import { uploads } from './nest/uploads.js';
import { validation } from './nest/validation.js';

/** Every rule, in the order in which they are asked: those for one library before those that go by a name alone. */
export const RULES: readonly Rule[] = [
  nestDecorators,
  ...[catalogs, mappers, appErrors, bags],
  ...[httpExceptions, metadata, passport, throttler, uploads, pipes, validation, cqrs, events, terminus],
  ...[libraryGuards, libraryFilters, casl, predicates, errorTests, validators],
  ...[constraintTests, entities, entityHooks, mongoose],
  ...[executionContext, requests, responses],
  ...[
    rxjs,
    results,
    missingRows,
    prismaRows,
    sureResults,
    tokens,
    httpErrors,
    forwardedErrors,
    zod,
    assertions,
    scopes,
    refusingMiddleware,
  ],
  ...[
    functions,
    callbacks,
    resolvers,
    promises,
    arrays,
    collections,
    strings,
    patterns,
    builtIns,
    errors,
    methodWrappers,
  ],
  declarations,
];

/** The rules for reading how an app is set up. */
export const START_UP_RULES: readonly Rule[] = [startUp, configuration, ...RULES];
