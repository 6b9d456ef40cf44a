import type { Call, Rule } from '../../engine/rule.js';
import { deferred, TRUTHY } from '../../values/create.js';
import { rowOf } from './prisma-rows.js';

/** By package, the queries that never give `null`: a list may be empty, and a write gives its row or a count. */
const SURE: ReadonlyMap<string, RegExp> = new Map([
  ['typeorm', /^(find|findBy|findAndCount|save|insert|update|delete|softDelete|remove)$/],
  ['mongoose', /^(find|create|save|insertMany|aggregate|updateOne|updateMany|deleteOne|deleteMany)$/],
  ['sequelize-typescript', /^(findAll|findAndCountAll|create|bulkCreate)$/],
]);

/** These are known by their names alone, since a client or a query builder is seldom in sight. */
const LISTS: ReadonlySet<string> = new Set(['findMany', 'getMany', 'getRawMany']);
const PRISMA_WRITES = /^(create|update|upsert|delete)(Many)?$/;

/** What refines a query of Mongoose's, and leaves the kind of its result as it is. */
const REFINEMENTS: ReadonlySet<string> = new Set(
  'exec lean populate select sort skip limit session'.split(' '),
);

function isPrismaWrite({ name, args: [query], receiver }: Call): boolean {
  if (!PRISMA_WRITES.test(name) || query?.kind !== 'object' || receiver?.kind === 'instance') return false;
  return query.fields.has('where') || (name.startsWith('create') && query.fields.has('data'));
}

function isSure(call: Call): boolean {
  const { module, name } = call;
  if (LISTS.has(name) || isPrismaWrite(call)) return true;
  if (module.startsWith('@mikro-orm/')) return name === 'find' || name === 'findAll';
  return SURE.get(module)?.test(name) === true;
}

/** A query whose result is always there, so that `if (!rows) throw …` after it cannot happen. */
export const sureResults: Rule = {
  call(call, site) {
    const { receiver, name } = call;
    if (!receiver) return undefined;
    if (receiver.kind === 'deferred') return REFINEMENTS.has(name) ? receiver : undefined;
    if (!isSure(call)) return undefined;
    const givesRow = isPrismaWrite(call) && ['create', 'update', 'upsert'].includes(name);
    return deferred((givesRow ? rowOf(call, site) : undefined) ?? TRUTHY);
  },
};
