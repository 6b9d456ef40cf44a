import { dirname, join, relative, resolve } from 'node:path';
import { type Analysis, analyze } from '../analysis/analyze.js';
import { readText } from '../manifest/files.js';
import { type Settings, settingsIn, toManifest } from '../manifest/manifest.js';
import { clientOutput, docsOutput, manifestOutput, type Output } from '../manifest/outputs.js';
import { CannotRun } from '../project/cannot-run.js';
import { resolveImport } from '../project/create-program.js';
import { findConfig } from '../project/find-config.js';
import { type Location, Project } from '../project/project.js';
import { printable, type Terminal } from './terminal.js';

/** The flags that say what to read and where to write. */
export interface SessionOptions {
  project?: string;
  manifest?: string;
  client?: string;
  docs?: string;
  prefix?: string;
}

/** Fine, findings, and could not run. */
export const EXIT = { fine: 0, findings: 1, cannotRun: 2 } as const;

const toSlashes = (path: string): string => path.replaceAll('\\', '/');

/** What the user is told when a command stops with an error. */
export function describeFailure(error: unknown, { colors }: Terminal): string {
  if (error instanceof CannotRun) return `${colors.red('error')} ${error.message}`;
  const crash = error instanceof Error ? error.stack : String(error);
  return `${colors.red('error')} errs itself failed, which is a bug: ${crash ?? ''}`;
}

function checkFileNames({ client, docs }: Settings): void {
  if (client !== undefined && !/\.[cm]?ts$/.test(client))
    throw new CannotRun(`The frontend's file must be a .ts file, and ${printable(client)} is not.`);
  if (docs !== undefined && !/\.(md|markdown)$/i.test(docs))
    throw new CannotRun(`The reference of the codes must be a .md file, and ${printable(docs)} is not.`);
}

/** One run of a command on one project. */
export class Session {
  readonly manifestPath: string;
  readonly configPath: string;
  private readonly texts = new Map<string, string | undefined>();

  constructor(
    readonly options: SessionOptions,
    readonly terminal: Terminal,
  ) {
    checkFileNames(options);
    this.configPath = findConfig(terminal.cwd, options.project);
    this.manifestPath = options.manifest
      ? resolve(terminal.cwd, options.manifest)
      : join(dirname(this.configPath), 'errs.manifest.json');
  }

  /** Analyses the project. Less is seen without its dependencies, so a command that keeps the result refuses then. */
  analyze(withoutDependencies: 'warn' | 'refuse'): Analysis {
    const { prefix } = this.settings(withoutDependencies === 'refuse');
    const project = new Project(this.configPath, this.terminal.cwd);
    if (!project.isInstalled) {
      const problem = "The project's dependencies are not installed (no node_modules has @nestjs/common)";
      if (withoutDependencies === 'refuse')
        throw new CannotRun(`${problem}, so errors could be missed. Install them first.`);
      this.warn(`${problem}, so less was seen and errors may be missing.`);
    }
    return analyze(project, prefix);
  }

  /** The stored manifest. It is read once, so that all steps of a command see the same one. */
  manifestText(): string | undefined {
    return this.read(this.manifestPath);
  }

  /** What `errs generate` writes for an analysis, with the manifest first. */
  filesFor(analysis: Analysis): Output[] {
    const { client = this.defaultClient(analysis.project), docs, prefix } = this.settings(true);
    checkFileNames({ client, docs });
    const manifest = toManifest(analysis, { client, docs, prefix });
    const placeOf = (file: string): { path: string; present: string | undefined } => {
      const path = resolve(dirname(this.manifestPath), file);
      return { path, present: this.read(path) };
    };

    const files = [manifestOutput(manifest, placeOf(this.manifestPath))];
    if (client !== undefined) files.push(clientOutput(analysis, manifest, placeOf(client)));
    if (docs !== undefined) files.push(docsOutput(analysis, manifest, placeOf(docs)));
    return files;
  }

  /** The paths of the generated files that this run has looked at. */
  generatedPaths(): string[] {
    return [...new Set([this.manifestPath, ...this.texts.keys()])];
  }

  /** Whether the frontend's file has a place that the user chose, the default place, or none. */
  clientPlacement({ project }: Analysis): 'chosen' | 'default' | 'none' {
    if (this.options.client !== undefined) return 'chosen';
    const usual = this.defaultClient(project);
    const { client = usual } = this.settings(true);
    if (client === undefined) return 'none';
    return client === usual ? 'default' : 'chosen';
  }

  warn(text: string): void {
    this.terminal.err(`${this.terminal.colors.yellow('warning')} ${text}`);
  }

  /** A path as the user would type it. */
  show(path: string): string {
    return printable(toSlashes(relative(this.terminal.cwd, resolve(dirname(this.configPath), path))));
  }

  /** `src/orders.ts:12` */
  place({ file, line }: Location): string {
    return `${this.show(file)}:${line}`;
  }

  private read(path: string): string | undefined {
    if (!this.texts.has(path)) this.texts.set(path, readText(path));
    return this.texts.get(path);
  }

  /**
   * The flags, over what the manifest remembers.
   *
   * @param needsManifest - A manifest that cannot be read stops the command.
   */
  private settings(needsManifest: boolean): Settings {
    let stored: Settings | undefined;
    try {
      const text = this.manifestText();
      stored = text === undefined ? undefined : settingsIn(text, this.manifestPath);
    } catch (error) {
      if (needsManifest) throw error;
    }
    const { client, docs, prefix = stored?.prefix } = this.options;
    const given = (path: string): string => this.fromManifest(resolve(this.terminal.cwd, path));
    return {
      client: client === undefined ? stored?.client : given(client),
      docs: docs === undefined ? stored?.docs : given(docs),
      prefix,
    };
  }

  private fromManifest(path: string): string {
    return toSlashes(relative(dirname(this.manifestPath), path));
  }

  /** The default place of the frontend's file: in the app's own source, if the file would compile there. */
  private defaultClient({ root, files, options }: Project): string | undefined {
    const hasSourceFolder = files.some(({ fileName }) => fileName.startsWith(toSlashes(join(root, 'src/'))));
    const path = join(root, hasSourceFolder ? 'src' : '', 'route-errors.ts');
    return resolveImport('@errs/core', path, options) === undefined ? undefined : this.fromManifest(path);
  }
}
