import type { CodeStyle } from '../edit/code-style.js';
import type { Module } from '../edit/imports.js';
import { declarationOf, importedBy, ownFileOf, symbolOf } from '../edit/origins.js';
import { printBlock, printBraces, printString, printTemplate } from '../edit/print.js';
import { specifierFor } from '../edit/specifiers.js';
import { WHOLE_MODULE } from '../engine/names.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { rootOf, unwrap } from '../project/syntax.js';
import type { Entry } from './catalogs.js';
import type { Data } from './constants.js';
import { printTypes } from './details.js';
import type { Convertible } from './read-throw.js';

/** The file of a catalog, as far as printing an entry needs it. */
export interface CatalogFile {
  path: string;
  style: CodeStyle;
  /** Imports a name, and returns what the file calls it. */
  use(name: string, module: Module): string;
}

const NEST_COMMON: Module = { specifier: '@nestjs/common' };
const LINE_WIDTH = 80;

function holdsMessage(data: Data): boolean {
  if (data.kind === 'array') return data.items.some(holdsMessage);
  return data.kind === 'object'
    ? data.fields.some(([, value]) => holdsMessage(value))
    : data.kind === 'message';
}

/** Prints entries for one catalog's file. */
export class EntryPrinter {
  constructor(
    private readonly file: CatalogFile,
    private readonly project: Project,
  ) {}

  /** `Name: { code, status, message }` */
  print(entry: Entry): string {
    const { style } = this.file;
    const [sample] = entry.throws as [Convertible];
    const fields = [
      `code: ${printString(entry.code, style)}`,
      `status: ${sample.status}`,
      this.printMessage(entry, sample),
    ];
    const exception = this.printException(sample);
    return `${entry.name}: ${printBlock(exception ? [...fields, exception] : fields, style)}`;
  }

  private printMessage({ details }: Entry, { message, messageNode }: Convertible): string {
    const { style } = this.file;
    if (details.length === 0) {
      // A constant stays the one place of its text.
      const constant = messageNode && this.printReference(messageNode);
      if (!messageNode || !constant) return `message: ${printString(message.texts.join(''), style)}`;
      return `message: ${this.isSureToBeLoaded(messageNode) ? '' : '() => '}${constant}`;
    }

    const names = details.map(({ name }) => name);
    const types = details.map(({ name, types: own }) => `${name}: ${printTypes(own)}`);
    const template = printTemplate(
      message.texts,
      message.gaps.map((index) => names[index] ?? ''),
    );
    const type = printBraces(types, style, style.semicolon ? '; ' : ', ');
    return this.printArrow(`message: (${printBraces(names, style)}: ${type})`, template);
  }

  private printException({ node, form }: Convertible): string | undefined {
    if (form.kind === 'usual') return undefined;
    if (form.kind === 'plain') return `exception: ${this.file.use('HttpException', NEST_COMMON)}`;

    const className =
      this.printReference(node.expression) ?? this.file.use(form.className, this.moduleOfClass(node));
    const args = form.args.map((data) => this.printData(data));
    return this.printArrow(
      `exception: (${form.args.some(holdsMessage) ? 'message' : ''})`,
      `new ${className}(${args.join(', ')})`,
    );
  }

  private printArrow(head: string, body: string): string {
    const { indent, newline } = this.file.style;
    const fits = 2 * indent.length + `${head} => ${body},`.length <= LINE_WIDTH;
    return `${head} =>${fits ? ' ' : newline + indent}${body}`;
  }

  private printData(data: Data): string {
    const { style } = this.file;
    if (data.kind === 'message') return 'message';
    const reference = this.printReference(data.written);
    if (reference) return reference;
    if (data.kind === 'primitive')
      return typeof data.value === 'string' ? printString(data.value, style) : String(data.value);
    if (data.kind === 'array') return `[${data.items.map((item) => this.printData(item)).join(', ')}]`;

    const fields = data.fields.map(([name, field]) => {
      const value = this.printData(field);
      if (value === name) return name;
      return `${/^[A-Za-z_$][\w$]*$/.test(name) ? name : printString(name, style)}: ${value}`;
    });
    return printBraces(fields, style);
  }

  /** A reference to something that the throw's file imports by name, as the catalog's file has to write it. */
  private printReference(expression: ts.Expression): string | undefined {
    const node = unwrap(expression);
    if (ts.isPropertyAccessExpression(node)) {
      const holder = this.printReference(node.expression);
      return holder && `${holder}.${node.name.text}`;
    }
    const imported = this.importOf(node);
    if (!imported || imported.name === WHOLE_MODULE) return undefined;

    const path = ownFileOf(imported.specifier, this.project)?.fileName;
    const isRelative = path !== undefined && imported.specifier.text.startsWith('.');
    const specifier = isRelative
      ? specifierFor(path, this.file.path, node.getSourceFile(), this.project)
      : imported.specifier.text;
    return path === this.file.path ? imported.name : this.file.use(imported.name, { specifier, path });
  }

  private importOf(node: ts.Expression): ReturnType<typeof importedBy> {
    const declaration = ts.isIdentifier(node) ? symbolOf(node, this.project)?.declarations?.[0] : undefined;
    return declaration && importedBy(declaration);
  }

  private moduleOfClass(node: ts.NewExpression): Module {
    const path = declarationOf(node.expression, this.project)?.getSourceFile().fileName;
    return path === undefined
      ? NEST_COMMON
      : { path, specifier: specifierFor(path, this.file.path, node.getSourceFile(), this.project) };
  }

  /** A file that imports others of the app's may be in a cycle with the catalog, and not be ready when that loads. */
  private isSureToBeLoaded(constant: ts.Expression): boolean {
    const specifier = this.importOf(rootOf(constant))?.specifier;
    const file = specifier && ownFileOf(specifier, this.project);
    return (file?.statements ?? []).every((node) => {
      const from =
        ts.isImportDeclaration(node) || ts.isExportDeclaration(node) ? node.moduleSpecifier : undefined;
      return !from || !ownFileOf(from, this.project);
    });
  }
}
