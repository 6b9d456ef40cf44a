import { isObject } from '../values/read.js';
import { jose, joseClaims, joseKeyMismatch } from './auth/jose.js';
import { jsonwebtoken, jsonwebtokenParsing } from './auth/jsonwebtoken.js';
import { connection } from './databases/connection.js';
import { drizzle } from './databases/drizzle.js';
import { knexStatement, knexTimeout } from './databases/knex.js';
import { kysely } from './databases/kysely.js';
import { mikroOrm, mikroOrmDriver } from './databases/mikro-orm.js';
import { bson, mongodb } from './databases/mongodb.js';
import { mongoose } from './databases/mongoose.js';
import { mysql } from './databases/mysql.js';
import { postgres } from './databases/postgres.js';
import { postgresJs } from './databases/postgres-js.js';
import { prisma, prismaAdapter, prismaAdapterFacts } from './databases/prisma.js';
import { redis } from './databases/redis.js';
import { sequelize } from './databases/sequelize.js';
import { sqlite } from './databases/sqlite.js';
import { typeOrmNotFound, typeOrmQuery, typeOrmStale } from './databases/typeorm.js';
import { classValidator } from './frameworks/class-validator.js';
import { boom } from './frameworks/boom.js';
import { busboy } from './frameworks/busboy.js';
import { fastify } from './frameworks/fastify.js';
import { fastifyRateLimit } from './frameworks/fastify-rate-limit.js';
import { httpErrors } from './frameworks/http-errors.js';
import { multer } from './frameworks/multer.js';
import { nest } from './frameworks/nest.js';
import { rxjsTimeout } from './frameworks/rxjs.js';
import { axios } from './http-clients/axios.js';
import { apiError, plainResponse } from './http-clients/errs.js';
import { fetchFailure, fetchTimeout } from './http-clients/fetch.js';
import { got } from './http-clients/got.js';
import { ky, replySchema } from './http-clients/ky.js';
import { ofetch } from './http-clients/ofetch.js';
import { unreachable } from './http-clients/socket.js';
import { undici } from './http-clients/undici.js';
import type { Library, Quotation } from './library.js';
import { isBareError } from './shape.js';

/** The first that recognises an error has it. Wrappers come before what they wrap, since they copy its fields. */
const LIBRARIES: readonly Library[] = [
  nest,
  plainResponse,
  apiError,
  axios,
  got,
  ofetch,
  ky,
  replySchema,
  undici,
  fetchFailure,
  fetchTimeout,
  rxjsTimeout,
  multer,
  busboy,
  fastify,
  httpErrors,
  fastifyRateLimit,
  jsonwebtoken,
  jsonwebtokenParsing,
  jose,
  joseKeyMismatch,
  joseClaims,
  prismaAdapter,
  prisma,
  prismaAdapterFacts,
  typeOrmQuery,
  typeOrmNotFound,
  typeOrmStale,
  drizzle,
  sequelize,
  mikroOrm,
  mikroOrmDriver,
  mongoose,
  kysely,
  knexTimeout,
  knexStatement,
  postgres,
  postgresJs,
  mysql,
  sqlite,
  mongodb,
  bson,
  connection,
  redis,
  classValidator,
  // It marks other libraries' errors, and only they know what in those is safe.
  boom,
  unreachable,
];

export const QUOTATIONS: readonly Quotation[] = /* @__PURE__ */ LIBRARIES.flatMap(
  (library) => library.quotations ?? [],
);

const THROWING_BARE_ERRORS: readonly Library[] = /* @__PURE__ */ LIBRARIES.filter(
  (library) => library.throwsBareErrors,
);

const MARKERS: readonly Library[] = /* @__PURE__ */ LIBRARIES.filter((library) => library.marksOthers);

/** The library that has put a status on this error, whoever made it. */
export function markerOf(error: unknown): Library | undefined {
  return MARKERS.find((library) => library.recognises(error));
}

const MAX_REMEMBERED = 16;

interface Recognition {
  error: object;
  isBare: boolean;
  library: Library | undefined;
}

/** What has been found during the running `recognisingOnce`. */
let remembered: Recognition[] | undefined;

/** Runs `work`, in which each error is recognised only once. No longer, since an error can be changed afterwards. */
export function recognisingOnce<T>(work: () => T): T {
  if (remembered) return work();
  remembered = [];
  try {
    return work();
  } finally {
    remembered = undefined;
  }
}

function recognise(error: object): Recognition {
  for (const known of remembered ?? []) if (known.error === error) return known;
  const isBare = isBareError(error);
  const library = (isBare ? THROWING_BARE_ERRORS : LIBRARIES).find((each) => each.recognises(error));
  const recognition = { error, isBare, library };
  if (remembered && remembered.length < MAX_REMEMBERED) remembered.push(recognition);
  return recognition;
}

export function libraryOf(error: unknown): Library | undefined {
  return isObject(error) ? recognise(error).library : undefined;
}

/** Whether this is a native error with no field of its own, which no library claims. Most crashes are. */
export function isPlainError(error: unknown): boolean {
  if (!isObject(error)) return false;
  const { isBare, library } = recognise(error);
  return isBare && !library;
}
