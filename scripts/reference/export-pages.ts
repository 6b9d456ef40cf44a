// One page for each entry point, which TypeDoc makes from the TSDoc in the built declarations.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  Application,
  Converter,
  type DeclarationReflection,
  type ProjectReflection,
  ReflectionKind,
  TSConfigReader,
  type TypeDocOptions,
} from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { ROOT } from '../run.js';
import type { EntryPoint } from './entry-points.js';
import { removeBareSections, removeRepeatedMembers } from './trim.js';

/** An entry point, with a link to each export that exists at run time. */
export interface DocumentedModule extends EntryPoint {
  values: { name: string; url: string }[];
}

const OPTIONS: TypeDocOptions & Partial<PluginOptions> = {
  name: 'errs',
  plugin: ['typedoc-plugin-markdown'],
  router: 'module',
  readme: 'none',
  logLevel: 'Warn',
  // Line numbers and commit hashes would change the pages with every commit.
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  excludeProtected: true,
  groupOrder: ['Functions', 'Classes', 'Variables', 'Constructors', 'Properties', '*'],
  sort: ['kind', 'alphabetical'],
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  parametersFormat: 'table',
};

async function createApplication(entryPoints: readonly EntryPoint[], scratch: string): Promise<Application> {
  const files = entryPoints.map(({ types }) => types);
  const tsconfig = join(scratch, 'tsconfig.json');
  const compilerOptions = {
    lib: ['ES2023', 'DOM'],
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  writeFileSync(
    tsconfig,
    JSON.stringify({ extends: join(ROOT, 'tsconfig.base.json'), compilerOptions, files }),
  );

  const options = {
    ...OPTIONS,
    tsconfig,
    // TypeDoc reads these as globs, in which a backslash is no separator.
    entryPoints: files.map((file) => file.replaceAll('\\', '/')),
    out: join(scratch, 'pages'),
  };
  return Application.bootstrapWithPlugins(options, [new TSConfigReader()]);
}

function hasSummary(declaration: DeclarationReflection): boolean {
  const comments = [declaration, ...declaration.getAllSignatures()].map(({ comment }) => comment);
  return comments.some((comment) => comment?.hasVisibleComponent());
}

/** The exports that have no TSDoc, and the options that have none. */
function findUndocumented(module: DeclarationReflection): string[] {
  const names: string[] = [];
  for (const declaration of module.children ?? []) {
    if (declaration.isReference()) continue;
    if (!hasSummary(declaration)) names.push(declaration.name);
    if (!declaration.name.endsWith('Options')) continue;
    for (const option of declaration.children ?? []) {
      if (!option.inheritedFrom && !hasSummary(option)) names.push(`${declaration.name}.${option.name}`);
    }
  }
  return names;
}

function moduleOf({ types }: EntryPoint, project: ProjectReflection): DeclarationReflection {
  const module = project.children?.find((child) =>
    types
      .replaceAll('\\', '/')
      .replace(/(\/index)?\.d\.ts$/, '')
      .endsWith(`/${child.name}`),
  );
  if (!module) throw new Error(`TypeDoc made no module of ${types}`);
  return module;
}

export async function renderExportPages(
  entryPoints: readonly EntryPoint[],
): Promise<{ pages: Map<string, string>; modules: DocumentedModule[]; problems: string[] }> {
  const scratch = mkdtempSync(join(tmpdir(), 'errs-reference-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

  const application = await createApplication(entryPoints, scratch);
  // This priority comes after TypeDoc has resolved inheritance, and before it groups the members.
  application.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => removeRepeatedMembers(project), -50);
  const project = await application.convert();
  if (!project) throw new Error('TypeDoc could not read the packages. Run "pnpm build" first.');

  const found = entryPoints.map((entryPoint) => ({ entryPoint, module: moduleOf(entryPoint, project) }));
  // TypeDoc names a page after its module.
  for (const { entryPoint, module } of found) module.name = entryPoint.slug;
  await application.generateOutputs(project);

  const pages = new Map<string, string>();
  const modules: DocumentedModule[] = [];
  const problems: string[] = [];
  for (const { entryPoint, module } of found) {
    const { slug, specifier } = entryPoint;
    const text = readFileSync(join(scratch, 'pages', `${slug}.md`), 'utf8');
    pages.set(`${slug}.md`, removeBareSections(text).replace(/^# .*/, `# ${specifier}`));
    const values = module
      .getChildrenByKind(ReflectionKind.Function | ReflectionKind.Class | ReflectionKind.Variable)
      .map(({ name }) => ({ name, url: `${slug}.md#${name.toLowerCase()}` }));
    modules.push({ ...entryPoint, values });
    problems.push(...findUndocumented(module).map((name) => `${name} in ${specifier} has no TSDoc.`));
  }
  return { pages, modules, problems };
}
