// The Markdown reference of an API's codes. It is written for the API's users, so it names no class, file or line.
import { STATUS_CODES } from 'node:http';
import type { Analysis } from '../analysis/analyze.js';
import { type CodeFacts, codesOf } from './codes.js';
import type { Manifest } from './manifest.js';
import { codeCell, codeSpan, plainText } from './markdown.js';
import { typeText } from './source-text.js';

const SIGNATURE = '<!-- Written by `errs generate`.';

const INTRODUCTION =
  'An error response names its cause with one of these codes. Rely on the code, since the wording of a message may ' +
  'change. In a message, a name in braces stands for that field of the details.';

/** Whether `errs generate` wrote this text. */
export function isDocsText(text: string): boolean {
  return text.startsWith(SIGNATURE);
}

function statusText(status: number): string {
  return `${status} ${STATUS_CODES[status] ?? ''}`.trim();
}

/** A code, linked to its section where renderers agree on that section's anchor. */
function linkTo(code: string): string {
  return /^[\w-]+$/.test(code) ? `[${codeCell(code)}](#${code.toLowerCase()})` : codeCell(code);
}

function overviewOf(codes: readonly CodeFacts[]): string {
  const rows = codes.map(({ code, statuses, message }) => {
    return `| ${linkTo(code)} | ${statuses.join(', ')} | ${message === undefined ? 'Varies' : codeCell(message)} |`;
  });
  return ['| Code | Status | Message |', '| --- | --- | --- |', ...rows].join('\n');
}

/** A web address as a link. Anything else stays text, so that a catalog cannot put a script behind a link. */
function linkOrText(url: string): string {
  return /^https?:\/\/[^\s<>\p{Cc}]+$/u.test(url) ? `<${url}>` : codeSpan(url);
}

function routeList(routes: readonly string[], indent: string): string[] {
  return routes.map((route) => `${indent}- ${codeSpan(route)}`);
}

function sectionOf(facts: CodeFacts): string[] {
  const { code, statuses, message, description, details, docsUrl, routes, isCommon } = facts;
  const items = [`- Status: ${statuses.map(statusText).join(' or ')}`];
  if (message !== undefined) items.push(`- Message: ${codeSpan(message)}`);
  if (details) items.push(`- Details${details.optional ? ', if any' : ''}: ${codeSpan(typeText(details))}`);
  if (docsUrl) items.push(`- More: ${linkOrText(docsUrl)}`);
  if (!isCommon) items.push('- Routes:');
  else items.push(routes.length > 0 ? '- Routes: any, and these in particular:' : '- Routes: any');
  items.push(...routeList(routes, '  '));

  const paragraphs = (description ?? '')
    .split(/\n\s*\n/)
    .map(plainText)
    .filter(Boolean);
  return [`## ${codeSpan(code)}`, ...paragraphs, items.join('\n')];
}

function openRoutesOf({ routes }: Manifest): string[] {
  const open = Object.keys(routes).filter((route) => routes[route]?.open);
  if (open.length === 0) return [];
  return [
    '## Other statuses',
    'These routes pass on a status from elsewhere, so they can also answer with one that is not listed here.',
    routeList(open, '').join('\n'),
  ];
}

/** The reference: an overview of all codes, and then a section for each. */
export function printDocsFile(analysis: Analysis, manifest: Manifest): string {
  const codes = codesOf(analysis, manifest);
  const blocks = [
    `${SIGNATURE} Do not edit: change the API, and run it again. -->`,
    '# Error codes',
    INTRODUCTION,
    overviewOf(codes),
    ...codes.flatMap(sectionOf),
    ...openRoutesOf(manifest),
  ];
  return `${blocks.join('\n\n')}\n`;
}
