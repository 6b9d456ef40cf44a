import type { Analysis } from '../analysis/analyze.js';
import { EXIT, type Session } from './session.js';
import { count, errorLabel, indent, routeLabel } from './terminal.js';
import { describeGaps, describeLeaks } from './warnings.js';

function toJson({ routes, common, unresolved }: Analysis): object {
  const plain = (errors: Analysis['common']): object[] =>
    errors.map(({ status, code }) => ({ status, code }));
  return {
    routes: routes.map(({ method, path, handler, errors, openedBy }) => ({
      method,
      path,
      handler,
      errors: plain(errors),
      ...(openedBy.length > 0 && { open: true }),
    })),
    common: plain(common),
    unresolved: unresolved.map(({ file, line, reason, routes }) => ({ file, line, reason, routes })),
  };
}

function toLines(analysis: Analysis, session: Session): string[] {
  const { routes, common, unresolved } = analysis;
  const { terminal } = session;
  const { bold, dim } = terminal.colors;
  const list = (errors: Analysis['common']): string[] =>
    errors.map((error) => `  ${errorLabel(error, terminal)}`);

  const lines: string[] = [];
  for (const route of routes) {
    const own = list(route.errors);
    if (route.openedBy.length > 0) own.push('  any other status');
    lines.push(routeLabel(route, terminal), ...(own.length > 0 ? own : [dim('  none of its own')]), '');
  }
  lines.push(
    `${bold('Any route')}  ${dim('can also answer with these, as for a malformed body, a crash or an outage')}`,
    ...list(common),
    '',
  );
  for (const leaks of describeLeaks(analysis, session)) lines.push(leaks, '');
  if (unresolved.length > 0)
    lines.push(bold('Not followed'), ...describeGaps(unresolved, session).map((text) => indent(text, 2)), '');
  return [
    ...lines,
    dim(`${count(routes.length, 'route')}. To see where an error comes from: errs explain "METHOD /path"`),
  ];
}

/** `errs routes` */
export function routes(session: Session, { json = false }): number {
  const analysis = session.analyze('warn');
  session.terminal.out(
    json ? JSON.stringify(toJson(analysis), undefined, 2) : toLines(analysis, session).join('\n'),
  );
  return EXIT.fine;
}
