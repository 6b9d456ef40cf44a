import { STATUS_CODES } from 'node:http';
import type { Analysis } from '../analysis/analyze.js';
import { compareText } from '../analysis/route-errors.js';
import type { CodeFacts } from '../manifest/codes.js';
import { typeText } from '../manifest/source-text.js';
import { ts } from '../project/compiler.js';
import { describeOwner, excerptOf } from '../project/syntax.js';
import { pathsFrom } from '../values/trace.js';
import type { Session } from './session.js';
import { count, printable } from './terminal.js';

/** What happens at the place where an error begins. */
export function describeOrigin(node: ts.Node, status: number | undefined): string {
  if (ts.isParameter(node)) return `a pipe refuses ${excerptOf(node)}`;
  if (ts.isClassLike(node)) return 'bound to every route';
  if (!ts.isFunctionLike(node)) return excerptOf(node);
  return status === 403 ? 'can return false' : 'sends this response';
}

/** The codes that a word stands for: a code in any case, an entry's name, or a status. */
export function findCodes(codes: readonly CodeFacts[], wanted: string): CodeFacts[] {
  const exact = codes.filter(({ code }) => code === wanted);
  if (exact.length > 0) return exact;
  return codes.filter(({ code, name, statuses }) =>
    [code, name, ...statuses].some((word) => String(word).toLowerCase() === wanted.toLowerCase()),
  );
}

function originsOf({ errors, statuses }: CodeFacts, { project }: Analysis, session: Session): string[] {
  const { dim, green } = session.terminal.colors;
  const traces = errors.flatMap(({ answers }) => answers).flatMap((answer) => answer.traces);
  return pathsFrom(traces)
    .flatMap((path) => path.slice(-1))
    .map((node) => ({ node, ...project.locate(node) }))
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line)
    .flatMap(({ node, ...location }) => [
      `    ${printable(describeOwner(node))}  ${dim(session.place(location))}`,
      `      ${green(printable(describeOrigin(node, statuses[0])))}`,
    ]);
}

/** A code's status, message, routes and throws. */
export function explainCode(facts: CodeFacts, analysis: Analysis, session: Session): string {
  const { bold, dim } = session.terminal.colors;
  const { code, name, statuses, message, details, description, docsUrl, routes, isCommon } = facts;
  const fields = {
    Status: statuses.map((status) => `${status} ${STATUS_CODES[status] ?? ''}`.trim()).join(' or '),
    Message: message,
    Details: details && typeText(details),
    About: description,
    More: docsUrl,
  };

  const lines = [`${bold(printable(code))}  ${dim(printable(name))}`, ''];
  for (const [label, text] of Object.entries(fields))
    if (text) lines.push(`  ${label.padEnd(9)}${printable(text)}`);
  if (isCommon) lines.push('', '  Any route can answer with it.');
  if (routes.length > 0) {
    lines.push('', `  ${bold(`Listed for ${count(routes.length, 'route')}`)}`);
    lines.push(...routes.map((route) => `    ${printable(route)}`));
  }
  const origins = originsOf(facts, analysis, session);
  if (origins.length > 0) lines.push('', `  ${bold('Comes from')}`, ...origins);
  return lines.join('\n');
}
