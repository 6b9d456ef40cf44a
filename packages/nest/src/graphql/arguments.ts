// Reads the arguments out of a GraphQL document, so that the redaction finds a secret by its argument's name. In a
// request's body the same secret is only part of the query's text, or stands under a variable's name, such as `p`.
import { attempt, isObject, read } from '@errs/core/internal';

/** A comment, a block string, a string, a number, a name or a sign. A string may lack its end, which keeps this linear. */
const TOKEN = /#.*|"""(?:\\"""|[^])*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|-?\d[\w.+-]*|\w+|[^\s,]/g;
const MAX_DEPTH = 64;

class ArgumentReader {
  private readonly tokens: string[];
  private at = 0;
  private readonly defaults = new Map<string, unknown>();

  /** @param variables - Each object that may hold the document's variables. */
  constructor(
    document: string,
    private readonly variables: readonly unknown[],
  ) {
    this.tokens = (document.match(TOKEN) ?? []).filter((token) => !token.startsWith('#'));
  }

  readAll(): object[] {
    const found: object[] = [];
    while (this.at < this.tokens.length) {
      const name = this.take();
      if (name === '$') this.readDefinition();
      else if (this.takeIf(':')) found.push({ [name]: this.readValue(0) });
    }
    return found;
  }

  /** Reads `p: String! = "default"`. */
  private readDefinition(): void {
    const name = this.take();
    if (!this.takeIf(':')) return;
    while (/^(\w+|[[\]!])$/.test(this.tokens[this.at] ?? '')) this.at++;
    if (this.takeIf('=')) this.defaults.set(name, this.readValue(0));
  }

  private readValue(depth: number): unknown {
    const token = this.take();
    if (token === '$') return this.valuesOf(this.take());
    if (token.startsWith('"""')) return token.slice(3, -3).trim();
    if (token.startsWith('"')) return attempt((): unknown => JSON.parse(token)) ?? token.slice(1, -1);
    if (/^-?\d/.test(token)) return token;
    if (depth >= MAX_DEPTH) return undefined;
    if (token === '[') return this.readUntil(']', () => this.readValue(depth + 1));
    if (token === '{') return this.readUntil('}', () => this.readField(depth + 1));
    // An enum's value, or the field that follows an alias.
    return undefined;
  }

  private readField(depth: number): object {
    const name = this.take();
    return this.takeIf(':') ? { [name]: this.readValue(depth) } : {};
  }

  private readUntil(end: string, readItem: () => unknown): unknown[] {
    const items: unknown[] = [];
    while (this.at < this.tokens.length && !this.takeIf(end)) items.push(readItem());
    return items;
  }

  private valuesOf(variable: string): unknown[] {
    return [this.defaults.get(variable), ...this.variables.map((values) => read(values, variable))];
  }

  private take(): string {
    return this.tokens[this.at++] ?? '';
  }

  private takeIf(token: string): boolean {
    if (this.tokens[this.at] !== token) return false;
    this.at++;
    return true;
  }
}

/** Each argument of a document as `{ name: value }`, with the variables filled in. */
export function argumentsIn(document: unknown, variables: readonly unknown[]): object[] {
  return typeof document === 'string' ? new ArgumentReader(document, variables).readAll() : [];
}

/** The operations that an HTTP request holds: in its body, as a batch, or in its query string. */
function operationsIn(request: unknown): { query: unknown; variables: unknown }[] {
  const operations = [read(request, 'body'), read(request, 'query')].flat().filter(isObject);
  return operations.map(({ query, variables }) => ({
    query,
    variables: typeof variables === 'string' ? attempt((): unknown => JSON.parse(variables)) : variables,
  }));
}

/** For a persisted query, whose text only the server has. */
export function variablesSentWith(request: unknown): unknown[] {
  return operationsIn(request).map(({ variables }) => variables);
}

export function argumentsSentWith(request: unknown): object[] {
  return operationsIn(request).flatMap(({ query, variables }) => argumentsIn(query, [variables]));
}
