import { callBack } from '../../engine/library-calls.js';
import type { Call, Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { ts } from '../../project/compiler.js';
import type { Project } from '../../project/project.js';
import { memoize, nameOf, walk } from '../../project/syntax.js';
import { closure, library, literal, TRUTHY, UNKNOWN } from '../../values/create.js';
import type { Instance, Value } from '../../values/value.js';
import { answeredByErrs } from '../errs/app-errors.js';
import { errorOf } from '../language/errors.js';
import { rowOf } from './prisma-rows.js';

const NOT_FOUND = answeredByErrs(404, 'RESOURCE_NOT_FOUND');

const FAIL_HANDLER = 'findOneOrFailHandler';

const PRISMA = errorOf(library('@prisma/client', 'PrismaClientKnownRequestError'), [], {
  ...NOT_FOUND,
  code: literal('P2025'),
  meta: UNKNOWN,
  clientVersion: UNKNOWN,
});
const OLD_PRISMA = errorOf(library('@prisma/client', 'NotFoundError'), [], {
  ...NOT_FOUND,
  clientVersion: UNKNOWN,
});
const TYPEORM = errorOf(library('typeorm', 'EntityNotFoundError'), ['TypeORMError'], NOT_FOUND);
const KYSELY = errorOf(library('kysely', 'NoResultError'), [], NOT_FOUND);
const MONGOOSE = errorOf(library('mongoose', 'DocumentNotFoundError'), ['MongooseError']);
const MIKRO_ORM = errorOf(library('@mikro-orm/core', 'NotFoundError'), ['ValidationError'], NOT_FOUND);

const ERRORS: ReadonlyMap<string, Instance> = new Map([
  ['findUniqueOrThrow', PRISMA],
  ['findFirstOrThrow', PRISMA],
  ['findOneOrFail', TYPEORM],
  ['findOneByOrFail', TYPEORM],
  ['getOneOrFail', TYPEORM],
  ['executeTakeFirstOrThrow', KYSELY],
  ['orFail', MONGOOSE],
]);

/** The error that the caller asks for, or a function that makes it: in Kysely, Prisma 4, Mongoose, MikroORM and Sequelize. */
function errorGiven({ name, args }: Call): Value | undefined {
  if (name === 'orFail' || name === 'executeTakeFirstOrThrow') return args[0];
  const options = name.startsWith('find') ? args.at(-1) : undefined;
  if (options?.kind !== 'object') return undefined;
  const rejection = options.fields.get('rejectOnNotFound');
  if (rejection === literal(true)) return OLD_PRISMA;
  const given = rejection ?? options.fields.get('failHandler') ?? options.fields.get('rejectOnEmpty');
  return given?.kind === 'literal' ? undefined : given;
}

/** MikroORM's `findOneOrFailHandler`. It is found by its name, since the ORM's settings often lie outside any module. */
const failHandlerIn = memoize(({ files }: Project): ts.Expression | ts.MethodDeclaration | undefined => {
  let handler: ts.Expression | ts.MethodDeclaration | undefined;
  for (const file of files.filter(({ text }) => text.includes(FAIL_HANDLER))) {
    walk(file, (node) => {
      if (nameOf(node) !== FAIL_HANDLER) return;
      if (ts.isPropertyAssignment(node)) handler = node.initializer;
      else if (ts.isMethodDeclaration(node)) handler = node;
    });
  }
  return handler;
});

function usualError({ module, name }: Call, site: Site): Value | undefined {
  const usual = ERRORS.get(name);
  if (!usual || !module.startsWith('@mikro-orm/')) return usual;
  const handler = failHandlerIn(site.project);
  if (!handler) return MIKRO_ORM;
  return ts.isMethodDeclaration(handler) ? closure(handler) : site.constant(handler);
}

/** An ORM's `…OrThrow`. That is a 404 with errs, and otherwise whatever the app's filters make of it. */
export const missingRows: Rule = {
  call(call, site) {
    const error = errorGiven(call) ?? usualError(call, site);
    if (!error) return undefined;
    return site.defer(() => {
      site.raise(error.kind === 'function' ? callBack(error, site) : error);
      return rowOf(call, site) ?? TRUTHY;
    });
  },
};
