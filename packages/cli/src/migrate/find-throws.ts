import { relative } from 'node:path';
import { ignoredAmong } from '../edit/git.js';
import { initializerOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { nameOf, walk } from '../project/syntax.js';
import { type Ancestry, ancestryOf, hasErrorCode, passesErrorCode, statusOf } from './exception-classes.js';

/** A place that makes a Nest exception with no code. Most are thrown at once, and some are returned or passed on. */
export interface Throw {
  node: ts.NewExpression;
  args: readonly ts.Expression[];
  ancestry: Ancestry;
  /** It is `undefined` if it is computed. */
  status: number | undefined;
}

const TEST_FOLDERS: ReadonlySet<string> = new Set(['test', 'tests', 'e2e']);
const TEST_SUFFIXES: ReadonlySet<string | undefined> = new Set(['mock', 'mocks', 'stub', 'fixture', 'e2e']);

/** Whether a file is a helper of the tests. Inside `src`, a folder named `test` may well be a feature. */
function supportsTests(file: ts.SourceFile, project: Project): boolean {
  const folders = relative(project.root, file.fileName).replaceAll('\\', '/').split('/');
  const nameParts = folders.pop()?.split('.') ?? [];
  const outsideSource = folders.includes('src') ? folders.slice(0, folders.indexOf('src')) : folders;
  return (
    (nameParts.length > 2 && TEST_SUFFIXES.has(nameParts.at(-2))) ||
    folders.some((name) => name.startsWith('__') && name.endsWith('__')) ||
    outsideSource.some((name) => TEST_FOLDERS.has(name))
  );
}

/** The files that the app's developers write: no test helpers, no JavaScript, and nothing that git ignores. */
export function sourceFilesOf(project: Project): ts.SourceFile[] {
  const files = project.files.filter(
    (file) => !(file.flags & ts.NodeFlags.JavaScriptFile) && !supportsTests(file, project),
  );
  const ignored = ignoredAmong(
    files.map(({ fileName }) => fileName),
    project.root,
  );
  return files.filter(({ fileName }) => !ignored.has(fileName));
}

/** The places in a file that make a Nest exception with no code, in the order of the source. */
export function throwsIn(file: ts.SourceFile, project: Project): Throw[] {
  const throws: Throw[] = [];
  walk(file, (node) => {
    if (!ts.isNewExpression(node)) return;
    const ancestry = ancestryOf(node.expression, project);
    const args = node.arguments ?? [];
    if (!ancestry || ancestry.base === 'Error') return;
    if (hasErrorCode(ancestry, project) || passesErrorCode(args, project) || isInEntry(node)) return;
    throws.push({ node, args, ancestry, status: statusOf(ancestry, args, project) });
  });
  return throws;
}

/** Whether a node is part of the `exception` of a catalog's entry, which gives it a code. */
function isInEntry(node: ts.Node): boolean {
  const property = ts.findAncestor(
    node,
    (each) => ts.isObjectLiteralElement(each) && nameOf(each) === 'exception',
  );
  return (
    property !== undefined &&
    ts.isObjectLiteralExpression(property.parent) &&
    initializerOf(property.parent, 'code') !== undefined
  );
}
