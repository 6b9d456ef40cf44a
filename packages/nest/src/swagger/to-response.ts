import type { ErrsOptions } from '../pipeline/options.js';
import type { Place } from './components.js';
import { envelopeBody, type ErrorEnvelope } from './envelope.js';
import { type Body, type BodyFormat, clientBody, errorBody, unlistedBody } from './error-schema.js';
import type { Dialect, Schema } from './json-schema.js';
import type { KnownError } from './known-errors.js';

/** How one app's errors are written into one document. */
export interface Style {
  /** `undefined` if the bodies are not errs's, as in an app without `ErrsModule`. */
  readonly format: BodyFormat | undefined;
  readonly envelope?: ErrorEnvelope | undefined;
  readonly clientErrors?: boolean | undefined;
  readonly dialect: Dialect;
  readonly place: Place;
}

interface ErrorResponse {
  description: string;
  content?: Record<string, object>;
}

const OPEN_LINE = 'This route can also answer with other statuses and codes.';

/** The format of an app's bodies. With `render` it is not known, unless an envelope says when `render` applies. */
export function formatOf(options: ErrsOptions, envelope?: ErrorEnvelope): BodyFormat | undefined {
  return options.render && !envelope ? undefined : (options.format ?? 'json');
}

/** One paragraph for each error, which starts with its code. */
export function descriptionOf(errors: readonly KnownError[], isOpen = false): string {
  const lines = errors.map(({ code, description }) => `\`${code}\`${description ? `: ${description}` : ''}`);
  return (isOpen ? [...lines, OPEN_LINE] : lines).join('\n\n');
}

/** The codes that the paragraphs of a description start with. */
export function codesIn(description: string): string[] {
  return Array.from(description.matchAll(/(?<=^|\n\n)`([^`]+)`(?=: |\n\n|$)/g), ([, code = '']) => code);
}

/** @param error - `undefined` stands for an error with any status and any code. */
function bodyOf(
  error: KnownError | undefined,
  { envelope, format, dialect, place }: Style,
): Body | undefined {
  const own = envelope && envelopeBody(envelope, error, dialect);
  if (own || !format) return own;
  return error ? errorBody(error, format, place) : unlistedBody(format, place);
}

function toMediaType(bodies: Body[], place: Place): object {
  // Errors that share one envelope have the same schema, which is listed once.
  const schemas = new Map<string, Schema>();
  const examples: [string, Schema][] = [];
  for (const { name, schema, example } of bodies) {
    const placed = place('schemas', name, schema);
    schemas.set(JSON.stringify(placed), placed);
    if (example)
      examples.push([
        example.key,
        place('examples', name, { summary: example.summary, value: example.value }),
      ]);
  }
  const members = [...schemas.values()];
  // `oneOf` refuses a body that fits two members, which takes a body without a code of its own.
  const union = bodies.every((body) => body.isDistinct) ? 'oneOf' : 'anyOf';
  return {
    schema: members.length === 1 ? members[0] : { [union]: members },
    ...(examples.length > 0 && { examples: Object.fromEntries(examples) }),
  };
}

/**
 * An OpenAPI response whose body is any of these errors.
 *
 * @param isOpen - The route can answer with errors that are not listed.
 */
export function toResponse(errors: readonly KnownError[], style: Style, isOpen = false): ErrorResponse {
  const description = descriptionOf(errors, isOpen);
  const bodies = (isOpen ? [...errors, undefined] : errors).flatMap((error) => bodyOf(error, style) ?? []);
  if (bodies.length === 0) return { description };
  if (style.clientErrors) bodies.push(clientBody(style.place));

  const content: Record<string, object> = {};
  for (const mediaType of new Set(bodies.map((body) => body.mediaType))) {
    const ofType = bodies.filter((body) => body.mediaType === mediaType);
    content[mediaType] = toMediaType(ofType, style.place);
  }
  return { description, content };
}
