import { dirname, join } from 'node:path';
import { CannotRun } from './cannot-run.js';
import { ts } from './compiler.js';
import { shareDeclarationFiles } from './declaration-cache.js';
import { isBuilt, isTestFile } from './package-sources.js';
import { memoize } from './syntax.js';
import { LocalPackages } from './workspace.js';

/** Unknown options and values. The project's own compiler may be older or newer than ours. */
const VERSION_DIFFERENCES: ReadonlySet<number> = new Set([5023, 5025, 6046]);
const FILE_NOT_FOUND = 6053;

/** Without the DOM, which a tsconfig has by default, and which takes longer to read than a small app. */
const SERVER_LIB = ['lib.esnext.d.ts'];

/** The file that an import would load, or `undefined` if there is none. */
export function resolveImport(
  specifier: string,
  from: string,
  options: ts.CompilerOptions,
): string | undefined {
  const resolveWith = (settings: ts.CompilerOptions): string | undefined =>
    ts.resolveModuleName(specifier, from, settings, ts.sys).resolvedModule?.resolvedFileName;
  return resolveWith(options) ?? resolveWith({ moduleResolution: ts.ModuleResolutionKind.Bundler });
}

function describe(configPath: string, { messageText }: ts.Diagnostic): string {
  return `${configPath} cannot be used: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
}

/** A tsconfig, with all that it extends. */
export function readConfig(configPath: string): ts.ParsedCommandLine {
  const config = ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic(diagnostic) {
      throw new CannotRun(describe(configPath, diagnostic));
    },
  });
  if (!config) throw new CannotRun(`${configPath} cannot be read.`);
  return config;
}

function checkConfig(configPath: string, config: ts.ParsedCommandLine): void {
  const isInstalled = resolveImport('@nestjs/common', configPath, config.options) !== undefined;
  for (const diagnostic of ts.getConfigFileParsingDiagnostics(config)) {
    const extendsAbsentPackage = diagnostic.code === FILE_NOT_FOUND && !isInstalled;
    if (VERSION_DIFFERENCES.has(diagnostic.code) || extendsAbsentPackage) continue;
    throw new CannotRun(describe(configPath, diagnostic));
  }
}

/** A tsconfig with no files of its own stands for the projects that it refers to. */
function projectsOf(config: ts.ParsedCommandLine, seen = new Set<string>()): ts.ParsedCommandLine[] {
  if (config.fileNames.length > 0) return [config];
  const projects: ts.ParsedCommandLine[] = [];
  for (const reference of config.projectReferences ?? []) {
    const path = ts.resolveProjectReferencePath(reference);
    if (seen.has(path)) continue;
    seen.add(path);
    projects.push(...projectsOf(readConfig(path), seen));
  }
  return projects;
}

/**
 * Whether an import would bring in hundreds of files of types that say nothing new. The rules know these packages, and
 * their types only matter where they carry one of the app's: in its Observables, and out of a `ModuleRef`.
 */
function isOfNoUse(specifier: string, importer: ts.SourceFile): boolean {
  if (specifier === 'rxjs') return importer.isDeclarationFile;
  return specifier === '@nestjs/core' && (importer.isDeclarationFile || !importer.text.includes('ModuleRef'));
}

/** The options of a package's own tsconfig, if that has path aliases. */
function aliasesOf(folder: string): ts.CompilerOptions | undefined {
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  const options = ts.getParsedCommandLineOfConfigFile(
    join(folder, 'tsconfig.json'),
    undefined,
    host,
  )?.options;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- many packages still rely on `baseUrl`
  return (options?.paths ?? options?.baseUrl) ? options : undefined;
}

/** The compiler's own way to resolve imports, except that a package of the user's is read from its source. */
function resolverFor(host: ts.CompilerHost): NonNullable<ts.CompilerHost['resolveModuleNameLiterals']> {
  const folder = host.getCurrentDirectory();
  const cache = ts.createModuleResolutionCache(folder, (name) => host.getCanonicalFileName(name));
  const packages = new LocalPackages(folder);
  const aliasesIn = memoize(aliasesOf);

  /** The source that an import names by an alias of the importing package's own, such as `@/errors`. */
  function aliasedSource(specifier: string, from: string): string | undefined {
    const home = specifier.startsWith('.') ? undefined : packages.folderOf(from);
    const aliases = home === undefined ? undefined : aliasesIn(home);
    const file = aliases && resolveImport(specifier, from, aliases);
    return file && !isBuilt(file) && !file.includes('/node_modules/') ? file : undefined;
  }

  return (literals, from, reference, options, file) =>
    literals.map((literal) => {
      if (isOfNoUse(literal.text, file)) return { resolvedModule: undefined };
      const mode = ts.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? options);
      const usual = ts.resolveModuleName(literal.text, from, options, host, cache, reference, mode);
      const source =
        aliasedSource(literal.text, from) ??
        packages.sourceOf(literal.text, usual.resolvedModule?.resolvedFileName);
      if (source === undefined) return usual;
      const extension = source.endsWith('.tsx') ? ts.Extension.Tsx : ts.Extension.Ts;
      return { resolvedModule: { resolvedFileName: source, extension } };
    });
}

/** Parses the project, without its tests. Nothing is type-checked. */
export function createProgram(configPath: string): ts.Program {
  const config = readConfig(configPath);
  checkConfig(configPath, config);

  const projects = projectsOf(config);
  const main = projects.find(({ options }) => options.experimentalDecorators) ?? projects[0] ?? config;
  const options = { ...main.options, noEmit: true, lib: SERVER_LIB };
  const host = Object.assign(ts.createCompilerHost(options, true), {
    getCurrentDirectory: () => dirname(configPath),
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    // As an editor does: a referenced project is read from its source, built or not.
    useSourceOfProjectReferenceRedirect: () => true,
  });
  shareDeclarationFiles(host);
  host.resolveModuleNameLiterals = resolverFor(host);
  return ts.createProgram({
    rootNames: projects.flatMap(({ fileNames }) => fileNames).filter((name) => !isTestFile(name)),
    projectReferences: projects.flatMap(({ projectReferences }) => projectReferences ?? []),
    options,
    host,
  });
}
