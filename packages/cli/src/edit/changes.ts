import type { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { FileEditor } from './file-editor.js';
import { ImportEditor } from './imports.js';

/** A file as a command wants it to be. Neither text has a byte-order mark. */
export interface Change {
  path: string;
  /** What the command read, or `undefined` for a new file. */
  before: string | undefined;
  after: string;
}

/** The editors of one file. */
export interface Editors {
  editor: FileEditor;
  imports: ImportEditor;
}

/** All that a command changes in a project. Nothing is written from here. */
export class ChangeSet {
  private readonly edited = new Map<ts.SourceFile, Editors>();
  private readonly created: Change[] = [];

  constructor(private readonly project: Project) {}

  /** The editors of the file that holds a node. */
  at(node: ts.Node): Editors {
    const file = node.getSourceFile();
    let editors = this.edited.get(file);
    if (!editors) {
      const editor = new FileEditor(file);
      editors = { editor, imports: new ImportEditor(editor, this.project) };
      this.edited.set(file, editors);
    }
    return editors;
  }

  create(path: string, text: string): void {
    this.created.push({ path, before: undefined, after: text });
  }

  /** Each file that differs, by path. Call it once, after the last edit. */
  finish(): Change[] {
    const changes = [...this.created];
    for (const [file, { editor, imports }] of this.edited) {
      imports.finish();
      changes.push({ path: file.fileName, before: file.text, after: editor.result() });
    }
    return changes.filter(({ before, after }) => before !== after).sort((a, b) => (a.path < b.path ? -1 : 1));
  }
}
