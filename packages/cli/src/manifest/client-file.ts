import type { Analysis } from '../analysis/analyze.js';
import { compareText } from '../analysis/route-errors.js';
import { commonEntryFor } from '../wire/common-errors.js';
import { type CopiedDefinition, copyDefinition } from './copy-definition.js';
import type { Schema } from './details.js';
import { entryOf, type ListedError, type Manifest } from './manifest.js';
import { findSharedEntries, type SharedEntry } from './shared-entries.js';
import { access, propertyKey, quote, typeText } from './source-text.js';

const HEADER = '// Written by `errs generate`. Do not edit: change the API, and run it again.';

/** Whether `errs generate` wrote this text. */
export function isClientText(text: string): boolean {
  return text.startsWith('// Written by `errs generate`.');
}

/** Hands out names, with a number after any that is taken. */
function namer(...taken: string[]): (wanted: string) => string {
  const names = new Set(taken);
  return (wanted) => {
    let name = wanted;
    for (let count = 2; names.has(name); count++) name = `${wanted}${count}`;
    names.add(name);
    return name;
  };
}

/**
 * An entry's `message`. Its parameter is how the entry says what type its details have. Where the API's message could
 * not be copied, the code stands in for it.
 */
function messageText(
  code: string,
  message: CopiedDefinition['message'],
  details: Schema | undefined,
): string {
  const typed = (name: string): string =>
    details ? `${name}${details.optional ? '?' : ''}: ${typeText(details)}` : '';
  if (typeof message !== 'object') {
    const text = quote(message ?? code);
    return details ? `(${typed('_details')}) => ${text}` : text;
  }
  const { template } = message;
  const known = details?.optional ? [] : Object.keys(details?.properties ?? {});
  if (template?.members.every((member) => known.includes(member)))
    return `(${typed(template.parameter)}) => ${template.body}`;
  // The frontend's compiler may be stricter than the API's, so the copy is untyped inside.
  return `(${message.source}) as (${typed('details')}) => string`;
}

/** The lines above the catalogs, which give each error an expression. */
class Preamble {
  private readonly imports = new Map<string, Map<string, string>>();
  private readonly declarations: string[] = [];
  private readonly localName = namer('declared', 'defineErrors', 'routeErrors');
  private readonly declaredName = namer();

  import({ module, name, members }: SharedEntry): string {
    const names = this.imports.get(module) ?? new Map<string, string>();
    const local = names.get(name) ?? this.localName(name);
    this.imports.set(module, names.set(name, local));
    return local + members.map(access).join('');
  }

  declare(
    { status, code }: ListedError,
    { name, details }: Manifest['codes'][string],
    { message, docsUrl }: CopiedDefinition,
  ): string {
    const key = this.declaredName(name);
    const fields = [
      `code: ${quote(code)}`,
      `status: ${status}`,
      `message: ${messageText(code, message, details)}`,
    ];
    if (docsUrl !== undefined) fields.push(`docsUrl: ${quote(docsUrl)}`);
    this.declarations.push(`  ${propertyKey(key)}: { ${fields.join(', ')} },`);
    return `declared${access(key)}`;
  }

  lines(): string[] {
    const imports = new Map(this.imports);
    const declares = this.declarations.length > 0;
    if (declares)
      imports.set('@errs/core', new Map(imports.get('@errs/core')).set('defineErrors', 'defineErrors'));
    const statements = [...imports]
      .sort(([a], [b]) => compareText(a, b))
      .map(([module, names]) => {
        const list = Array.from(names, ([name, local]) => (name === local ? name : `${name} as ${local}`));
        return `import { ${list.sort().join(', ')} } from ${quote(module)};`;
      });
    return declares
      ? [...statements, '', 'const declared = defineErrors({', ...this.declarations, '});']
      : statements;
  }
}

/** An error that is no catalog's entry, such as one of Nest's exceptions, may have an equal in `CommonErrors`. */
function fromCommonErrors({ status, code }: ListedError): SharedEntry | undefined {
  const entry = commonEntryFor(code);
  return entry?.status === status
    ? { module: '@errs/core', name: 'CommonErrors', members: [entry.name] }
    : undefined;
}

/** The frontend's file: an ordinary catalog for each route. */
export function printClientFile(analysis: Analysis, manifest: Manifest, clientFile: string): string {
  const sharedEntryOf = findSharedEntries(analysis.project, clientFile);
  const found = analysis.routes.flatMap(({ errors }) => errors);
  const preamble = new Preamble();
  const expressions = new Map<string, string>();
  const describe = (code: string): Manifest['codes'][string] => manifest.codes[code] ?? { name: code };

  // Those that are entries come first, so that one is imported if any route throws it as one.
  for (const error of [...found.filter(entryOf), ...found]) {
    const key = `${error.status} ${error.code}`;
    if (expressions.has(key)) continue;
    const entry = entryOf(error);
    const shared = entry ? sharedEntryOf(entry) : fromCommonErrors(error);
    if (shared) {
      expressions.set(key, preamble.import(shared));
    } else {
      const copied = entry ? copyDefinition(entry, error.code, analysis.project) : {};
      expressions.set(key, preamble.declare(error, describe(error.code), copied));
    }
  }

  const catalogs = Object.entries(manifest.routes).flatMap(([route, { errors }]) => {
    const nameInRoute = namer();
    // A catalog matches by code, so it has one entry for a code that comes with two statuses.
    const distinct = errors.filter(
      ({ code }, index) => errors.findIndex((other) => other.code === code) === index,
    );
    const entries = distinct.map(
      ({ status, code }) =>
        `    ${propertyKey(nameInRoute(describe(code).name))}: ${expressions.get(`${status} ${code}`) ?? ''},`,
    );
    return entries.length > 0 ? [`  ${quote(route)}: {`, ...entries, '  },'] : [`  ${quote(route)}: {},`];
  });
  const comment = '/** The errors that each route can answer with, as catalogs for `matchError`. */';
  return [
    HEADER,
    '/* eslint-disable */',
    ...preamble.lines(),
    '',
    comment,
    'export const routeErrors = {',
    ...catalogs,
    '};',
    '',
  ].join('\n');
}
