import type { Schema } from './json-schema.js';

/** Returns what stands for a schema or an example in a response: the value itself, or a reference to it. */
export type Place = (section: 'schemas' | 'examples', name: string, value: Schema) => Schema;

export const inline: Place = (_section, _name, value) => value;

interface HasComponents {
  components?: Partial<Record<string, Record<string, unknown>>>;
}

/** Places values among a document's components. A name that something else has taken gets a number. */
export function amongComponentsOf(document: object): Place {
  const references = new Map<string, string>();

  function add(section: string, name: string, text: string): string {
    const components = ((document as HasComponents).components ??= {});
    // Swagger shares a section with the `DocumentBuilder`, and so with other documents.
    const named = (components[section] = { ...components[section] });
    let freeName = name;
    for (let number = 2; freeName in named && JSON.stringify(named[freeName]) !== text; number++) {
      freeName = `${name}${number}`;
    }
    named[freeName] = JSON.parse(text);
    return `#/components/${section}/${freeName}`;
  }

  return (section, name, value) => {
    if (value.$ref) return value;
    const text = JSON.stringify(value);
    const key = `${section} ${name} ${text}`;
    const $ref = references.get(key) ?? add(section, name, text);
    references.set(key, $ref);
    return { $ref };
  };
}
