import type { ChangeSet } from '../edit/changes.js';
import type { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';

/** Something that `errs init` has added, or that a person has to do. */
export interface Note {
  /** The place that it is about, if there is one. */
  node: ts.Node | undefined;
  text: string;
}

/** The state of one run of `errs init`, which each of its steps adds to. */
export class Setup {
  readonly added: Note[] = [];
  readonly forPerson: Note[] = [];
  /** The packages that the new code needs, by the path of the file that imports them. */
  readonly needs: [path: string, packages: string[]][] = [];

  /** @param files - The files that may be changed. */
  constructor(
    readonly project: Project,
    readonly files: readonly ts.SourceFile[],
    readonly changes: ChangeSet,
  ) {}

  /** Imports a name from a package into the file that holds a node, and returns what that file calls it. */
  use(name: string, packageName: string, node: ts.Node): string {
    const packages = packageName.startsWith('@errs/') ? ['@errs/core', packageName] : [packageName];
    this.needs.push([node.getSourceFile().fileName, packages]);
    return this.changes.at(node).imports.use(name, { specifier: packageName });
  }

  reportAdded(node: ts.Node, text: string): void {
    this.added.push({ node, text });
  }

  /** @param page - The page of the docs that explains it. */
  askPerson(node: ts.Node | undefined, text: string, page: string): void {
    this.forPerson.push({ node, text: `${text} See docs/${page} in @errs/cli.` });
  }
}
