// Finds the secrets in a URL by its route's template, as `/reset/:token` shows that the last segment is one.
import { attempt } from '@errs/core/internal';
import { isSensitiveKey, REDACTED, type Redactor, remembering } from './redactor.js';

/** A segment of a route, and its position in that route. */
type Segment = readonly [position: number, text: string];

interface Template {
  /** The segments that every URL of the route has. */
  readonly fixed: readonly Segment[];
  /** The names of the parameters that are sensitive. */
  readonly secret: readonly Segment[];
}

const templateOf = remembering((route): Template => {
  const fixed: Segment[] = [];
  const secret: Segment[] = [];
  for (const [position, segment] of route.split('/').entries()) {
    const name = /^[:[{*]+\.*([\w-]+)/.exec(segment)?.[1];
    if (name && isSensitiveKey(name)) secret.push([position, name]);
    else if (position > 0 && /^[\w-]+$/.test(segment)) fixed.push([position, segment]);
  }
  return { fixed, secret };
});

/** A URL or a span's name, as its method and origin, and the segments of its path. */
function split(url: string): { origin: string; segments: string[] } {
  const [, origin = '', path = ''] = /^((?:[A-Z]+ )?(?:\w+:\/\/[^/]*)?)([^?#]*)/.exec(url) ?? [];
  return { origin, segments: path.split('/') };
}

/** How many segments stand before the route, as Next's `basePath` does. It is `undefined` for another route's path. */
function shiftOf(segments: readonly string[], { fixed }: Template): number | undefined {
  const shift = segments.findIndex((_, by) =>
    fixed.every(([position, text]) => segments[position + by] === text),
  );
  return shift < 0 ? undefined : shift;
}

/** The sensitive parameters of a request, in the form that `redact` takes as its `input`. */
export function secretParametersIn(url: string, route: string): unknown {
  const { segments } = split(url);
  const template = templateOf(route);
  const shift = shiftOf(segments, template) ?? 0;
  return template.secret.map(([position, name]) => {
    const value = segments[position + shift] ?? '';
    return { [name]: attempt(() => decodeURIComponent(value)) ?? value };
  });
}

/**
 * The redactor for a span. A span may end before errs knows of a failure, or belong to a success.
 *
 * @param route - The span's own route. It is applied also to a path that does not fit it, which a rewrite gives.
 * @param rootName - The name of the root span. In a browser that is the page's route, and the spans have none of their
 *   own. They also hold the URLs of scripts and calls, so it is applied only to a path that fits it.
 */
export function forRoute(redactor: Redactor, route: unknown, rootName?: unknown): Redactor {
  const known = route ?? rootName;
  if (typeof known !== 'string') return redactor;
  const template = templateOf(known);
  if (template.secret.length === 0) return redactor;

  function hideParameters(url: string): string {
    const { origin, segments } = split(url);
    const shift = shiftOf(segments, template) ?? (route ? 0 : undefined);
    if (shift === undefined || url === known || segments.join('/') === known) return url;
    const isSecret = (index: number): boolean =>
      template.secret.some(([position]) => position + shift === index);
    return origin + segments.map((segment, index) => (isSecret(index) ? REDACTED : segment)).join('/');
  }
  return { ...redactor, hideParameters: (url) => hideParameters(redactor.hideParameters?.(url) ?? url) };
}
