import type { Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { ts } from '../../project/compiler.js';
import type { Project } from '../../project/project.js';
import { FOREIGN, instance, library, literal, object, UNDEFINED, UNKNOWN } from '../../values/create.js';
import { areEqual, fieldOf, fromVerdict, holdsForeign } from '../../values/inspect.js';
import { mapOptions } from '../../values/union.js';
import type { Instance, Library, Value } from '../../values/value.js';
import { appError } from './app-errors.js';
import { EXCEPTION, exceptionOf, withAppError } from './exceptions.js';

const ENTRY = library('@errs/core', 'ErrorEntry');

/**
 * The field of an entry, and of its errors, that says where it is declared: a member of a package's export, or a
 * name with the call that defines its catalog as its node.
 */
export const DECLARED_AS = '(declared as)';

/** @param exception - The Nest exception that the entry makes, if it is from `defineExceptions`. */
function entryOf(declaredAs: Library, code: Value, status: Value, exception: Value = UNDEFINED): Instance {
  return instance(ENTRY, 'typed', { code, status, [DECLARED_AS]: declaredAs, [EXCEPTION]: exception });
}

/** Whether the entry that is declared there is from `defineExceptions`, whose catalogs import Nest. */
export function isExceptionEntry({ module, symbol }: Library, { checker }: Project): boolean {
  if (!symbol) return module === '@errs/nest';
  return checker.getTypeOfSymbol(symbol).getSymbol()?.name === 'ExceptionEntry';
}

/** Whether a value is an entry of a catalog. */
export function isEntry(value: Value | undefined): value is Instance & { type: Library } {
  return value?.kind === 'instance' && value.type === ENTRY;
}

/** An entry of a built package, from its type. */
function entryFromType(exported: Library, site: Site): Instance | undefined {
  const { checker } = site.project;
  const type = exported.symbol && checker.getTypeOfSymbol(exported.symbol);
  const typeName = type?.getSymbol()?.name;
  if (typeName !== 'ErrorEntry' && typeName !== 'ExceptionEntry') return undefined;
  const [code = UNKNOWN, , status = UNKNOWN] = checker
    .getTypeArguments(type as ts.TypeReference)
    .map((argument) =>
      argument.isStringLiteral() || argument.isNumberLiteral() ? literal(argument.value) : UNKNOWN,
    );
  const exception = typeName === 'ExceptionEntry' ? exceptionOf(object({ status }), site) : undefined;
  return entryOf(exported, code, status, exception);
}

function catalogFromType(exported: Library, site: Site): Value | undefined {
  const entries = new Map<string, Value>();
  for (const symbol of exported.symbol
    ? site.project.checker.getTypeOfSymbol(exported.symbol).getProperties()
    : []) {
    const entry = entryFromType(library(exported.module, symbol.name, { parent: exported, symbol }), site);
    if (!entry) return undefined;
    entries.set(symbol.name, entry);
  }
  return entries.size > 0 ? object(entries) : undefined;
}

/** @param module - `@errs/core` for `defineErrors`, and `@errs/nest` for `defineExceptions`. */
function defineCatalog(module: string, definitions: Value, site: Site): Value {
  return mapOptions(definitions, (option) => {
    if (option.kind !== 'object') return UNKNOWN;
    const entries = new Map<string, Value>();
    for (const [name, definition] of option.fields) {
      const isException = module === '@errs/nest';
      const declaredAs = library(isException ? module : '', name, { node: site.node });
      const exception = isException ? exceptionOf(definition, site) : undefined;
      entries.set(
        name,
        entryOf(declaredAs, fieldOf(definition, 'code'), fieldOf(definition, 'status'), exception),
      );
    }
    return object(entries, option.isOpen);
  });
}

function errorMadeBy(entry: Instance, details: Value): Value {
  const field = (key: string): Value => entry.fields.get(key) ?? UNKNOWN;
  const message = holdsForeign(details) ? FOREIGN : UNKNOWN;
  const error = appError(field('status'), field('code'), { [DECLARED_AS]: field(DECLARED_AS), message });
  return mapOptions(field(EXCEPTION), (made) =>
    made.kind === 'instance' ? withAppError(made, error) : error,
  );
}

function matches(entry: Value, error: Value, site: Site): Value {
  return mapOptions(error, (option) =>
    fromVerdict(
      option === FOREIGN ? false : areEqual(site.read(option, 'errorCode'), site.read(entry, 'code')),
    ),
  );
}

function matchError(
  [error = UNKNOWN, catalog, handlers, otherwise = UNKNOWN]: readonly Value[],
  site: Site,
): Value | undefined {
  if (catalog?.kind !== 'object' || (error.kind !== 'instance' && error !== FOREIGN)) return undefined;
  const [name] = [...catalog.fields].find(([, entry]) => matches(entry, error, site) === literal(true)) ?? [];
  return site.invoke(name === undefined ? otherwise : fieldOf(handlers, name), [error]);
}

/** Catalogs: from `defineErrors` and `defineExceptions` in the source, and from the types of a built package. */
export const catalogs: Rule = {
  constant(exported, site) {
    const isData =
      exported.symbol && exported.symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Property);
    return isData ? (entryFromType(exported, site) ?? catalogFromType(exported, site)) : undefined;
  },

  call({ module, name, callee, receiver, args }, site) {
    const [first = UNDEFINED] = args;
    if (isEntry(callee)) return errorMadeBy(callee, first);
    if (isEntry(receiver) && name === 'is') return matches(receiver, first, site);
    if (module === '@errs/nest' && name === 'defineExceptions') return defineCatalog(module, first, site);
    if (module !== '@errs/core') return undefined;
    if (name === 'matchError') return matchError(args, site);
    return name === 'defineErrors' ? defineCatalog(module, first, site) : undefined;
  },
};
