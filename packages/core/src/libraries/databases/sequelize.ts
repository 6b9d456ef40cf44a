import { hideQuoted } from '../../values/hide.js';
import { lookUp, read, readString } from '../../values/read.js';
import type { FaultTable, Library } from '../library.js';
import { firstItemsOf } from '../shape.js';
import { withoutValue } from './refused-values.js';

/** By name, which is a literal. For any other, the driver's error inside decides. */
const FAULTS: FaultTable = {
  SequelizeUniqueConstraintError: 'duplicate',
  SequelizeExclusionConstraintError: 'duplicate',
  SequelizeForeignKeyConstraintError: 'invalid',
  SequelizeValidationError: 'invalid',
  SequelizeEmptyResultError: 'missing',
  SequelizeOptimisticLockError: 'stale',
  SequelizeTimeoutError: 'unavailable',
  SequelizeConnectionAcquireTimeoutError: 'unavailable',
  SequelizeConnectionRefusedError: 'unavailable',
  SequelizeConnectionTimedOutError: 'unavailable',
  SequelizeHostNotFoundError: 'unavailable',
  SequelizeHostNotReachableError: 'unavailable',
};

/** `bulkCreate` reports each refused row in a wrapper, and all of them in an aggregate. */
const BULK_ROW = 'SequelizeBulkRecordError';

function firstRowOf(error: unknown): unknown {
  const first = read(error, 'name') === 'AggregateError' ? read(read(error, 'errors'), 0) : undefined;
  return read(first, 'name') === BULK_ROW ? first : undefined;
}

function itemsOf(error: unknown): unknown[] {
  return firstItemsOf(read(error, 'errors'));
}

/** A validator of a whole model has no value of its own, and may quote any of the row's. */
function cleanItem(item: unknown): string {
  const value = read(item, 'value') ?? read(read(item, 'instance'), 'dataValues');
  return withoutValue(readString(item, 'message') ?? '', value);
}

function cleanValidationMessage(message: string, error: unknown): string {
  const items = itemsOf(error);
  // A type's own check has no items, and quotes the value as JSON.
  if (items.length === 0) return hideQuoted(message.replace(/^.*(?= is not a valid )/s, '""'));
  if (items.every((item) => cleanItem(item) === read(item, 'message'))) return message;
  return `Validation error: ${items.map(cleanItem).join(', ')}`;
}

/** Sequelize 6. */
export const sequelize: Library = {
  recognises: (error) =>
    readString(error, 'name')?.startsWith('Sequelize') === true || firstRowOf(error) !== undefined,
  unwrap: (error) => (read(error, 'name') === BULK_ROW ? read(error, 'errors') : read(error, 'parent')),
  faultOf: (error) => lookUp(FAULTS, read(read(firstRowOf(error), 'errors') ?? error, 'name')),
  constraintsOf: (error) => [readString(error, 'index') ?? readString(error, 'constraint')],
  safeFacts(error) {
    const rules = itemsOf(error)
      .filter((item) => readString(item, 'path') !== undefined)
      .map((item) => `${readString(item, 'path') ?? ''} (${readString(item, 'validatorKey') ?? 'invalid'})`);
    return {
      table: read(error, 'table'),
      constraint: read(error, 'index') ?? read(error, 'constraint'),
      modelName: read(error, 'modelName'),
      violations: rules.join(', ') || undefined,
    };
  },
  statementKey: 'sql',
  cleanMessage: (message, error) =>
    read(error, 'name') === 'SequelizeValidationError' ? cleanValidationMessage(message, error) : message,
};
