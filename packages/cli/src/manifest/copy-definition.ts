// The frontend's file declares each entry that it cannot import. This reads what else that entry sends, so that the
// copy makes the same response in a frontend's tests.
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { memoize, unwrap } from '../project/syntax.js';
import type { Library } from '../values/value.js';
import { constantOf, copyFunction, functionOf, type PlainFunction } from './copy-function.js';
import { definitionOf } from './messages.js';

/** A function that only puts members of its parameter into a text. */
interface Template {
  parameter: string;
  members: string[];
  body: string;
}

interface CopiedFunction {
  /** An arrow function that needs nothing around it, and whose parameters are `any`. */
  source: string;
  template: Template | undefined;
}

/** The fields of an entry's definition. One that cannot be copied is absent. */
export interface CopiedDefinition {
  message?: string | CopiedFunction | undefined;
  docsUrl?: string | undefined;
}

/** The value that an object literal gives to a member. The object is known by its type, so a spread is followed. */
function valueOf(object: ts.Type, name: string): ts.Node | undefined {
  const declaration = object.getProperty(name)?.valueDeclaration;
  if (!declaration) return undefined;
  if (ts.isPropertyAssignment(declaration)) return unwrap(declaration.initializer);
  return ts.isShorthandPropertyAssignment(declaration) ? declaration.name : declaration;
}

/** The name of a function's parameter and the members that it reads, if its body is a template of those alone. */
function templateOf({ parameters: [first], body }: PlainFunction): Omit<Template, 'body'> | undefined {
  if (!first || !ts.isIdentifier(first.name) || !body || !ts.isTemplateExpression(body)) return undefined;
  const parameter = first.name.text;
  const members: string[] = [];
  for (const { expression } of body.templateSpans) {
    if (!ts.isPropertyAccessExpression(expression) || expression.expression.getText() !== parameter)
      return undefined;
    members.push(expression.name.text);
  }
  return { parameter, members };
}

function textOf(node: ts.Node | undefined, checker: ts.TypeChecker): string | undefined {
  const value = node && constantOf(node, checker);
  return typeof value === 'string' ? value : undefined;
}

function copyMessage(node: ts.Node | undefined, checker: ts.TypeChecker): CopiedDefinition['message'] {
  const message = node && functionOf(node, checker);
  if (!message) return textOf(node, checker);
  const fixedText = textOf(message.body, checker);
  if (fixedText !== undefined) return fixedText;

  const copy = copyFunction(message, checker);
  if (!copy) return undefined;
  const template = templateOf(message);
  return { source: copy.source, template: template && { ...template, body: copy.body } };
}

/** A built package's JavaScript is not part of the app's program, so it gets a program of its own. */
const checkerFor = memoize((file: ts.SourceFile): ts.TypeChecker => {
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  return ts.createProgram([file.fileName], options, host).getTypeChecker();
});

/** The message and the `docsUrl` of the entry that has this code. */
export function copyDefinition(entry: Library, code: string, project: Project): CopiedDefinition {
  const definition = definitionOf(entry, code, project);
  if (!definition) return {};
  const checker = entry.node ? project.checker : checkerFor(definition.getSourceFile());
  const type = checker.getTypeAtLocation(definition);
  return {
    message: copyMessage(valueOf(type, 'message'), checker),
    docsUrl: textOf(valueOf(type, 'docsUrl'), checker),
  };
}
