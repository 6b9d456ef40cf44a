import { callBack } from '../engine/library-calls.js';
import type { Site } from '../engine/site.js';
import { executeAll } from '../engine/statements.js';
import { ts } from '../project/compiler.js';
import { isAccess, nameOf, unwrap } from '../project/syntax.js';
import { START_UP } from '../rules/nest/start-up.js';
import { classValue, closure, instance } from '../values/create.js';
import type { Library } from '../values/value.js';

/** The steps that some code takes to set an app up, in order. */
export function stepsOf(site: Site, code: () => void): Library[] {
  const { effects } = site.frame.observe(() => site.frame.attempt(code));
  const steps = effects.map(({ value }) => value).filter((step) => step.kind === 'library');
  return [...new Set(steps)].filter(({ module }) => module === START_UP);
}

/** The outermost function around a node, or else its file. */
function codeAround(node: ts.Node): ts.Node {
  let code: ts.Node = node.getSourceFile();
  for (let at = node.parent; !ts.isSourceFile(at); at = at.parent) if (ts.isFunctionLike(at)) code = at;
  return code;
}

function run(code: ts.Node, site: Site): void {
  if (ts.isSourceFile(code)) {
    executeAll(code.statements, site.frame);
    return;
  }
  const self = ts.isClassLike(code.parent) ? instance(classValue(code.parent), 'injected') : undefined;
  callBack(closure(code as ts.FunctionLikeDeclaration, new Map(self && [['this', self]])), site.at(code));
}

/** The code that creates an app, and the code that calls that, which may go on to set it up. */
function entriesFor(creation: ts.Node, site: Site): ts.Node[] {
  const code = codeAround(creation);
  const name = nameOf(code) ?? (ts.isSourceFile(code) ? undefined : nameOf(code.parent));
  const callers = site.project.callsNamed(name ?? '(none)').filter((call) => {
    const { declaration } = site.frame.engine.names.meaningOf(call.expression);
    return declaration === code || declaration === code.parent;
  });
  return [code, ...callers.filter(({ parent }) => !ts.isExpressionStatement(parent)).map(codeAround)];
}

function isNestFactory(node: ts.Expression, site: Site): boolean {
  if (!ts.isIdentifier(node)) return nameOf(node) === 'NestFactory';
  const { exported } = site.frame.engine.names.meaningOfVariable(node);
  return (exported?.name ?? node.text) === 'NestFactory';
}

/** The steps of each app that the project starts. Scripts that create one and never listen are left out. */
export function readStartUps(site: Site): Library[][] {
  const creations = site.project
    .callsNamed('create')
    .filter(({ expression }) => isAccess(expression) && isNestFactory(unwrap(expression.expression), site));
  const oneEach = new Map(creations.map((creation) => [codeAround(creation), creation]));
  const startUps = Array.from(oneEach.values(), (creation) =>
    stepsOf(site, () => entriesFor(creation, site).forEach((code) => run(code, site))),
  );
  const servers = startUps.filter((steps) => steps.some(({ name }) => name === 'listen'));
  return servers.length > 0 ? servers : startUps;
}
