import type { DocumentedModule } from './export-pages.js';
import { code, table } from './markdown.js';

export function renderIndexPage(modules: readonly DocumentedModule[]): string {
  const rows = modules.map(({ specifier, slug, values }) => [
    `[${code(specifier)}](${slug}.md)`,
    values.map(({ name, url }) => `[${code(name)}](${url})`).join(', '),
  ]);
  rows.push([`[${code('@errs/cli')}](cli.md)`, 'The command `errs`, with its flags and exit codes']);

  return [
    '# Reference',
    'Every public export, option, command and flag. The text is the one that your editor shows in a tooltip. To learn how the parts fit together, read [the guides](../README.md).',
    table(['Entry point', 'Functions, classes and constants'], rows),
    "Each page also lists its entry point's types. `@errs/core/internal` is not public API.",
  ].join('\n\n');
}
