import { originOf, initializerOf } from '../edit/origins.js';
import { dependenciesAround } from '../edit/packages.js';
import { resolveConstant } from '../migrate/constants.js';
import { ts } from '../project/compiler.js';
import { nameOf } from '../project/syntax.js';
import { findAll, mentions, optionsLiteral } from './find.js';
import { addToList } from './options.js';
import type { Setup } from './setup.js';

const BY_HAND = 'Add errsIntegration() from @errs/sentry to the integrations of Sentry.init.';

/** Whether an item can be added to `integrations`, which may also be a function or missing. */
function takesItem(options: ts.ObjectLiteralExpression, { project }: Setup): boolean {
  const value = initializerOf(options, 'integrations');
  if (value) return ts.isArrayLiteralExpression(resolveConstant(value, project));
  return options.properties.every((property) => nameOf(property) !== 'integrations');
}

/** Adds `errsIntegration()` to each `Sentry.init`. */
export function addSentry(setup: Setup): void {
  const { project } = setup;
  const files = setup.files.filter(({ text }) => text.includes('@sentry/'));
  const calls = findAll(files, ts.isCallExpression).filter((call) => {
    const origin = originOf(call.expression, project);
    return origin?.name === 'init' && origin.package.startsWith('@sentry/');
  });

  if (calls.length === 0) {
    // The SDK is often set up in a JavaScript file that Node preloads.
    const dependencies = dependenciesAround(project.root);
    const isInUse = ['@sentry/nestjs', '@sentry/node'].some((name) => dependencies.includes(name));
    if (isInUse && !dependencies.includes('@errs/sentry')) setup.askPerson(undefined, BY_HAND, 'sentry.md');
  }

  for (const call of calls) {
    const options = optionsLiteral(call.arguments[0], project);
    if (mentions([call.getSourceFile(), ...(options ? [options] : [])], 'errsIntegration', project)) continue;
    if (!options || !takesItem(options, setup)) {
      setup.askPerson(call, BY_HAND, 'sentry.md');
      continue;
    }
    const integration = `${setup.use('errsIntegration', '@errs/sentry', options)}()`;
    addToList(options, 'integrations', integration, setup.changes.at(options).editor);
    setup.reportAdded(options, 'errsIntegration(), which sends Sentry one redacted event for each crash');
  }
}
