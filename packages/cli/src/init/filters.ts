import { nestDecoratorOn, originOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import { mentions, usesOf } from './find.js';
import type { Setup } from './setup.js';

/** What `@Catch(…)` names in a filter that takes every error, apart from nothing at all. */
const EVERYTHING: ReadonlySet<string> = new Set(['Error', 'Object']);

/** Lists the app's exception filters that keep errors from errs. Removing one can change statuses, so a person decides. */
export function listFilters(setup: Setup): void {
  const { project, files } = setup;
  for (const node of project.classes.filter((each) => files.includes(each.getSourceFile()))) {
    const caught = nestDecoratorOn(node, 'Catch', project)?.arguments;
    if (!caught || !node.name || mentions(node.heritageClauses ?? [], 'AppExceptionFilter', project))
      continue;
    const { text: name } = node.name;

    if (caught.length === 0 || caught.some((type) => ts.isIdentifier(type) && EVERYTHING.has(type.text))) {
      const text = `${name} catches every error, so errs sees none where it is bound. Move the statuses that it chooses to mapError and its body to render, and only then remove it.`;
      setup.askPerson(node.name, text, 'migrating.md#answer-your-own-error-classes');
    } else if (caught.some((type) => originOf(type, project)?.name === 'HttpException')) {
      const text = `${name} answers every HttpException, so those responses get no code from errs. Send the exception's errorCode and details, or move the body to render.`;
      setup.askPerson(node.name, text, 'migrating.md#replace-a-catch-all-filter');
    }
  }

  for (const node of usesOf(files, 'SentryGlobalFilter', '@sentry', project)) {
    setup.askPerson(
      node,
      'SentryGlobalFilter catches every error before errs sees it. Remove it: errsIntegration() reports the crashes.',
      'sentry.md',
    );
  }
}
