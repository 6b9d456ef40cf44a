import { attempt, isObject, read } from '@errs/core/internal';

export type Schema = Record<string, unknown>;

/** OpenAPI 3.0 has its own dialect of JSON Schema. Later versions use the standard one. */
export type Dialect = 'openapi-3.0' | 'draft-2020-12';

export function dialectOf(document: object): Dialect {
  return /^3\.[1-9]/.test(String(read(document, 'openapi'))) ? 'draft-2020-12' : 'openapi-3.0';
}

/** The schema of a Standard Schema that implements Standard JSON Schema, as Zod 4 and ArkType do. */
export function fromStandardSchema(schema: unknown, target: Dialect): Schema | undefined {
  const converter = read(read(schema, '~standard'), 'jsonSchema') as { output(options: object): Schema };
  const converted = attempt(() => ({ ...converter.output({ target }) }));
  // A recursive schema refers to its own root, which is no longer the root once it is part of a document.
  if (!converted || JSON.stringify(converted).includes('"$ref"')) return undefined;
  delete converted.$schema;
  return converted;
}

/** The shape of an example. It marks no field as required, since one example cannot show which are. */
export function fromExample(example: unknown): Schema {
  if (Array.isArray(example)) return { type: 'array', items: fromExample(example[0]) };
  if (!isObject(example))
    return ['string', 'number', 'boolean'].includes(typeof example) ? { type: typeof example } : {};
  const properties = Object.entries(example).map(([key, value]) => [key, fromExample(value)]);
  return { type: 'object', properties: Object.fromEntries(properties) as Schema };
}

/** A schema of the manifest, without its own keyword `optional`. OpenAPI 3.0 has `nullable` for the type `null`. */
export function fromManifestSchema({ optional: _, ...schema }: Schema, dialect: Dialect): Schema {
  const convert = (inner: unknown): Schema => fromManifestSchema(inner as Schema, dialect);
  const { type, anyOf, items, properties, additionalProperties } = schema;
  if (type === 'null' && dialect === 'openapi-3.0') return { type: 'object', nullable: true, enum: [null] };
  if (Array.isArray(anyOf)) schema.anyOf = anyOf.map(convert);
  if (isObject(items)) schema.items = convert(items);
  if (isObject(additionalProperties)) schema.additionalProperties = convert(additionalProperties);
  if (isObject(properties)) {
    schema.properties = Object.fromEntries(
      Object.entries(properties).map(([name, each]) => [name, convert(each)]),
    );
  }
  return schema;
}

const SAMPLES: Readonly<Record<string, unknown>> = {
  string: 'string',
  number: 0,
  integer: 0,
  boolean: true,
  array: [],
};

/** A value with the required fields of a schema, for an error that needs details and has no example of them. */
export function sampleOf(schema: unknown): unknown {
  if (!isObject(schema)) return null;
  const { type, properties, required } = schema;
  const choices = schema.anyOf ?? schema.oneOf;
  if ('const' in schema) return schema.const;
  if (Array.isArray(schema.enum)) return schema.enum[0];
  if (Array.isArray(choices)) return sampleOf(choices[0]);
  if (type !== 'object') return SAMPLES[String(type)] ?? null;
  const names = Array.isArray(required) ? (required as string[]) : [];
  return Object.fromEntries(names.map((name) => [name, sampleOf(read(properties, name))]));
}
