import { declarationOf, nestDecoratorOn, initializerOf } from '../edit/origins.js';
import { printBraces, printString } from '../edit/print.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { isAccess, unwrap } from '../project/syntax.js';
import { mentions, receiverOriginOf } from './find.js';
import { addOptionsArgument, addToList } from './options.js';
import type { Setup } from './setup.js';

/** The calls that start an HTTP app or a microservice. A script's application context answers no caller. */
export function findStartUps({ project, files }: Setup): ts.CallExpression[] {
  return [...project.callsNamed('create'), ...project.callsNamed('createMicroservice')].filter(
    (call) => files.includes(call.getSourceFile()) && receiverOriginOf(call, project)?.name === 'NestFactory',
  );
}

/** Whether any module imports `ErrsModule`. */
export function usesErrsModule(project: Project): boolean {
  return mentions(project.files, 'ErrsModule', project);
}

/** The class in `AppModule`, in `AppModule.forRoot(…)`, or in a variable that an `import()` fills. */
function moduleClassOf(expression: ts.Expression, project: Project): ts.ClassLikeDeclaration | undefined {
  const node = unwrap(expression);
  if (ts.isAwaitExpression(node)) return moduleClassOf(node.expression, project);
  if (ts.isCallExpression(node) && isAccess(node.expression))
    return moduleClassOf(node.expression.expression, project);
  const declaration = [
    declarationOf(node, project),
    project.checker.getTypeAtLocation(node).getSymbol()?.valueDeclaration,
  ].find((each) => each && ts.isClassLike(each));
  return declaration && project.owns(declaration) ? (declaration as ts.ClassLikeDeclaration) : undefined;
}

/** A module and all of the app's modules that it names, directly or through others. */
function modulesFrom(root: ts.ClassLikeDeclaration, project: Project): Set<ts.Node> {
  const reached = new Set<ts.Node>([root]);
  function visit(node: ts.Node): void {
    const declaration = ts.isIdentifier(node) ? declarationOf(node, project) : undefined;
    const isModule =
      declaration && ts.isClassLike(declaration) && nestDecoratorOn(declaration, 'Module', project);
    // A list of imports may be kept in a constant, or made by a function.
    if (
      declaration &&
      (isModule || ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration))
    )
      reached.add(declaration);
    ts.forEachChild(node, visit);
  }
  for (const node of reached) visit(node);
  return reached;
}

function addTo(root: ts.ClassLikeDeclaration, setup: Setup): boolean {
  const decorator = nestDecoratorOn(root, 'Module', setup.project);
  const metadata = decorator?.arguments[0] && unwrap(decorator.arguments[0]);
  if (!decorator || (metadata && !ts.isObjectLiteralExpression(metadata))) return false;
  // A spread may bring imports that a new `imports` would replace.
  if (metadata?.properties.some(ts.isSpreadAssignment) && !initializerOf(metadata, 'imports')) return false;

  const { editor } = setup.changes.at(root);
  const options = printBraces([`format: ${printString('nest', editor.style)}`], editor.style);
  const module = `${setup.use('ErrsModule', '@errs/nest', root)}.forRoot(${options})`;
  if (metadata) addToList(metadata, 'imports', module, editor);
  else addOptionsArgument(decorator, `imports: [${module}]`, editor);
  setup.reportAdded(decorator, "ErrsModule, with the format that keeps Nest's responses");
  return true;
}

/** Adds `ErrsModule` to each root module that does not reach it yet. */
export function addErrsModule(startUps: readonly ts.CallExpression[], setup: Setup): void {
  const { project } = setup;
  const graphs = new Map<ts.ClassLikeDeclaration, Set<ts.Node>>();
  const ask = (node: ts.Node): void =>
    setup.askPerson(
      node,
      "Add ErrsModule.forRoot({ format: 'nest' }) to the imports of the root module.",
      'migrating.md#keep-your-responses',
    );

  for (const call of startUps) {
    const root = call.arguments[0] && moduleClassOf(call.arguments[0], project);
    if (root) graphs.set(root, modulesFrom(root, project));
    else if (!usesErrsModule(project)) ask(call);
  }
  // One root may import another, and an app must have `ErrsModule` only once. The smaller graph comes first.
  const done: ts.Node[] = [];
  for (const [root, modules] of [...graphs].sort(([, a], [, b]) => a.size - b.size)) {
    if (done.some((other) => modules.has(other)) || mentions([...modules], 'ErrsModule', project)) continue;
    if (addTo(root, setup)) done.push(root);
    else ask(root.name ?? root);
  }
}
