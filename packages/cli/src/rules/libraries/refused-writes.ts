import { lineageOf } from '../../engine/classes.js';
import type { Call, Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { mayHaveProperty } from '../../engine/types.js';
import { decoratorsOf } from '../../nest/decorators.js';
import { ts } from '../../project/compiler.js';
import type { Model, UniqueKey } from '../../project/prisma-schema.js';
import { calleeNameOf, contains, memoize, nameOf } from '../../project/syntax.js';
import { library, literal, object, UNDEFINED, UNKNOWN } from '../../values/create.js';
import { fieldOf, flatten, stringsOf, truthOf } from '../../values/inspect.js';
import type { ClassValue, Fields, Library, Value } from '../../values/value.js';
import { answeredByErrs, ERRS_ANSWER } from '../errs/app-errors.js';
import { errorOf } from '../language/errors.js';
import { NEW_DOCUMENT } from './mongoose.js';
import { isAboutKnownRow, modelOf, writtenAt } from './prisma-rows.js';

/** The fields of a database's error that say what errs answers it with. */
type ErrsAnswer = Record<string, Value>;

/** What errs answers with when a write to one of these tables repeats a unique key. */
type AnswerFor = (tables: string[], key: UniqueKey) => ErrsAnswer;

const CONFLICT = answeredByErrs(409, 'CONFLICT');
const NOT_FOUND = answeredByErrs(404, 'RESOURCE_NOT_FOUND');

function prismaError(code: string, message: string, answer: ErrsAnswer): Value {
  const fields = { code: literal(code), message: literal(message), meta: UNKNOWN, clientVersion: UNKNOWN };
  return errorOf(library('@prisma/client', 'PrismaClientKnownRequestError'), [], { ...fields, ...answer });
}

const POSTGRES_DUPLICATE = {
  code: literal('23505'),
  message: literal('duplicate key value violates unique constraint'),
};
const MYSQL_DUPLICATE = {
  code: literal('ER_DUP_ENTRY'),
  errno: literal(1062),
  message: literal('Duplicate entry'),
};

function typeOrmError(driver: Record<string, Value>, answer: ErrsAnswer): Value {
  const fields = { ...driver, driverError: object(driver, true), detail: UNKNOWN, constraint: UNKNOWN };
  return errorOf(library('typeorm', 'QueryFailedError'), ['TypeORMError'], { ...fields, ...answer });
}

function mongoError(answer: ErrsAnswer): Value {
  const fields = { code: literal(11000), keyValue: UNKNOWN, keyPattern: UNKNOWN };
  return errorOf(library('mongodb', 'MongoServerError'), ['MongoError'], { ...fields, ...answer });
}

function isMySqlCode(node: ts.Node): boolean {
  return (
    (ts.isLiteralExpression(node) || ts.isIdentifier(node)) && ['ER_DUP_ENTRY', '1062'].includes(node.text)
  );
}

/** Whether the app's code knows MySQL's code for a duplicate. If not, its database is taken to be PostgreSQL. */
const expectsMySql = memoize(({ files }: Site['project']) =>
  files.some((file) => contains(file, isMySqlCode)),
);

/** For each of Prisma's writes: the arguments that hold a new row and a change, and whether its row must be there. */
const PRISMA_WRITES: ReadonlyMap<string, { creates?: string; changes?: string; needsRow?: true }> = new Map([
  ['create', { creates: 'data' }],
  ['createMany', { creates: 'data' }],
  ['createManyAndReturn', { creates: 'data' }],
  ['upsert', { creates: 'create', changes: 'update' }],
  ['update', { changes: 'data', needsRow: true }],
  ['updateMany', { changes: 'data' }],
  ['delete', { needsRow: true }],
]);

/** Whether one of a query's arguments can give a value to a field of a key, by its value or else by its type. */
function maySet({ fields }: UniqueKey, query: Value, argument: string, site: Site): boolean {
  const rows = flatten(fieldOf(query, argument));
  const written = writtenAt(site, argument);
  return fields.some(
    (field) =>
      rows.some((row) => fieldOf(row, field) !== UNDEFINED && fieldOf(row, field) !== literal(null)) &&
      (!written || mayHaveProperty(written, field, site)),
  );
}

/** The keys that a write of Prisma's can repeat. */
function keysAtRisk({ name, args: [query = UNKNOWN] }: Call, { keys }: Model, site: Site): UniqueKey[] {
  const { creates, changes } = PRISMA_WRITES.get(name) ?? {};
  if (truthOf(fieldOf(query, 'skipDuplicates')) === true) return [];
  const where = fieldOf(query, 'where');
  return keys.filter((key) => {
    // An upsert changes the row that has the key which it looks for, and creates no second one.
    if (name === 'upsert' && fieldOf(where, key.fields.join('_')) !== UNDEFINED) return false;
    // A key that the database fills is seldom set, even where the data could hold it.
    if (key.isGenerated) return false;
    if (creates && (key.isRequired || maySet(key, query, creates, site))) return true;
    return changes !== undefined && maySet(key, query, changes, site);
  });
}

function prismaErrors(call: Call, answerFor: AnswerFor, site: Site): Value[] {
  const { name, module, args } = call;
  const write = PRISMA_WRITES.get(name);
  const isQuery = args[0]?.kind === 'object' || module.includes('prisma');
  const model = write && isQuery ? modelOf(call, site) : undefined;
  if (!write || !model) return [];

  // An app that maps these errors often looks for the call in the message.
  const start = `Invalid \`prisma.${model.name.charAt(0).toLowerCase()}${model.name.slice(1)}.${name}()\` invocation:`;
  const errors = keysAtRisk(call, model, site).map((key) =>
    prismaError(
      'P2002',
      `${start} Unique constraint failed on the fields`,
      answerFor([model.name, model.table], key),
    ),
  );
  if (write.needsRow && !isAboutKnownRow(call, model, site))
    errors.push(prismaError('P2025', `${start} Record to ${name} not found.`, NOT_FOUND));
  return errors;
}

/** Whether the function around a call makes a new row. TypeORM's `save` inserts there, and updates elsewhere. */
export function makesRow(call: ts.CallExpression, entity: ts.Node): boolean {
  const code = ts.findAncestor(call, ts.isFunctionLike);
  const isNewRow = (node: ts.Node): boolean =>
    (ts.isCallExpression(node) && calleeNameOf(node) === 'create') ||
    (ts.isNewExpression(node) && calleeNameOf(node) === nameOf(entity));
  return code !== undefined && contains(code, isNewRow);
}

/** `@Unique(…)`, or a decorator with `{ unique: true }` among its options, such as `@Column`, `@Index` and `@Prop`. */
function declaresUnique({ name, args = [] }: Library): boolean {
  const options = args
    .filter(({ kind }) => kind === 'object')
    .flatMap((each) => [each, fieldOf(each, 'index')]);
  return (
    name === 'Unique' ||
    options.some((each) => flatten(fieldOf(each, 'unique')).some((is) => truthOf(is) === true))
  );
}

/** The unique keys of an entity or a schema class, inherited ones included. */
function uniqueKeysOf(entity: ClassValue, site: Site): UniqueKey[] {
  const keys: UniqueKey[] = [];
  for (const home of lineageOf(entity, site).filter((link) => link.kind === 'class')) {
    for (const node of [home.node, ...home.node.members]) {
      for (const { args = [] } of decoratorsOf(node, home, site).filter(declaresUnique)) {
        const listed = flatten(args.find(({ kind }) => kind === 'array')).flatMap(stringsOf);
        const fields = node === home.node ? listed : [nameOf(node) ?? ''];
        keys.push({ fields, columns: fields, name: stringsOf(args[0])[0], isRequired: true });
      }
    }
  }
  return keys;
}

function entityErrors({ module, name, receiver, owner }: Call, answerFor: AnswerFor, site: Site): Value[] {
  const entity = receiver?.kind === 'instance' ? receiver.args[0] : undefined;
  if (entity?.kind !== 'class' || !ts.isCallExpression(site.node)) return [];
  const answers = (): ErrsAnswer[] =>
    uniqueKeysOf(entity, site).map((key) => answerFor([nameOf(entity.node) ?? ''], key));

  if (module === 'mongoose') {
    const isInsert =
      name === 'create' || name === 'insertMany' || (name === 'save' && owner === NEW_DOCUMENT);
    return isInsert ? answers().map(mongoError) : [];
  }
  if (module !== 'typeorm' || !(name === 'insert' || (name === 'save' && makesRow(site.node, entity.node))))
    return [];
  return answers().map((answer) =>
    typeOrmError(expectsMySql(site.project) ? MYSQL_DUPLICATE : POSTGRES_DUPLICATE, answer),
  );
}

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** Whether a constraint's name is the one of a key: as it is declared, or made of its table and its columns. */
function isNameOf(constraint: string, tables: readonly string[], key: UniqueKey): boolean {
  const has = (word: string): boolean => lettersOf(constraint).includes(word);
  const hasAll = (names: string[]): boolean => names.length > 0 && names.map(lettersOf).every(has);
  // The stem of `CategoryEntity` is also that of `categories`.
  const hasTable = tables.some((table) => has(lettersOf(table).replace(/y?(entity)?$/, '')));
  return constraint === key.name || (hasTable && (hasAll(key.fields) || hasAll(key.columns)));
}

/**
 * A write that repeats a unique value, and a write of Prisma's to a row that is not there. errs answers these with 409
 * and 404. Without errs each is a crash, unless a filter, an interceptor or a `catch` makes something of it.
 *
 * @param constraints - The option `constraints` of errs, which gives a key an error of its own.
 * @param matched - Gets the name of each constraint for which a write was found.
 */
export function refusedWritesRule(constraints: Fields, matched: Set<string>): Rule {
  return {
    alongside(call, site) {
      const answerFor: AnswerFor = (tables, key) => {
        const [name, createError] = [...constraints].find(([each]) => isNameOf(each, tables, key)) ?? [];
        if (name === undefined || !createError) return CONFLICT;
        matched.add(name);
        return { [ERRS_ANSWER]: site.invoke(createError, []) };
      };
      for (const error of prismaErrors(call, answerFor, site)) site.raise(error);
      for (const error of entityErrors(call, answerFor, site)) site.raise(error);
    },
  };
}
