// Fails if a link between the docs leads to no file or to no heading. The source's messages and comments name
// headings too, as in `migrating.md#what-changes`, so those are checked as well.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked, type MarkedToken, type Token } from 'marked';
import { PACKAGES, ROOT } from './run.js';

function filesIn(folder: string, extension: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => extension.test(name))
    .map((name) => join(folder, name));
}

/** What a reader sees of a heading, from which GitHub makes its anchor. */
function textOf(token: Token): string {
  if ('tokens' in token && token.tokens) return token.tokens.map(textOf).join('');
  return token.type !== 'html' && 'text' in token ? String(token.text) : '';
}

interface Page {
  anchors: Set<string>;
  links: string[];
}

function parse(file: string): Page {
  const page: Page = { anchors: new Set(), links: [] };
  const slugger = new GithubSlugger();
  void marked.walkTokens(marked.lexer(readFileSync(file, 'utf8')), (each) => {
    const token = each as MarkedToken;
    if (token.type === 'heading') page.anchors.add(slugger.slug(textOf(token)));
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type !== 'html') return;
    for (const [, id = ''] of token.text.matchAll(/\bid="([^"]+)"/g)) page.anchors.add(id);
  });
  return page;
}

const packageFolders = PACKAGES.map((name) => join(ROOT, 'packages', name));
const files = [
  join(ROOT, 'README.md'),
  join(ROOT, 'CONTRIBUTING.md'),
  ...filesIn(join(ROOT, 'docs'), /\.md$/),
  ...packageFolders.flatMap((folder) => [join(folder, 'README.md'), join(folder, 'CHANGELOG.md')]),
].filter(existsSync);
const pages = new Map(files.map((file) => [file, parse(file)]));

let checked = 0;
function check(source: string, link: string, folder: string): void {
  if (/^[a-z]+:/.test(link)) return;
  checked++;
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const target = path ? resolve(folder, path) : source;
  const hasAnchor = !anchor || (pages.get(target)?.anchors.has(anchor) ?? true);
  if (existsSync(target) && hasAnchor) return;
  console.error(`${relative(ROOT, source)} links to ${link}, which does not exist.`);
  process.exitCode = 1;
}

for (const [file, { links }] of pages) {
  for (const link of links) check(file, link, dirname(file));
}
for (const file of packageFolders.flatMap((folder) => filesIn(join(folder, 'src'), /\.tsx?$/))) {
  for (const [link] of readFileSync(file, 'utf8').matchAll(/[\w-]+\.md#[\w-]+/g))
    check(file, link, join(ROOT, 'docs'));
}
console.log(`Checked ${checked} links in ${pages.size} pages and in the source.`);
