import { originOf, initializerOf } from '../edit/origins.js';
import { printBraces } from '../edit/print.js';
import { resolveConstant } from '../migrate/constants.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, nameOf, unwrap } from '../project/syntax.js';
import { findAll, mentions, optionsLiteral, receiverOriginOf } from './find.js';
import { addOptionsArgument, wrapValue } from './options.js';
import type { Setup } from './setup.js';

const SAFE_LOGGER = "safeLogger, which redacts the errors that the app's own code logs";

function isAdapter(node: ts.Expression, project: Project): boolean {
  const resolved = resolveConstant(node, project);
  return (
    ts.isNewExpression(resolved) ||
    project.checker.getTypeAtLocation(node).getProperty('getHttpServer') !== undefined
  );
}

function wrapLogger(logger: ts.Expression, setup: Setup): void {
  const node = resolveConstant(logger, setup.project);
  const isOff = [ts.SyntaxKind.FalseKeyword, ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.NullKeyword].includes(
    node.kind,
  );
  const isSafe = ts.isCallExpression(node) && originOf(node.expression, setup.project)?.name === 'safeLogger';
  if (isOff || isSafe || mentions([logger], 'safeLogger', setup.project)) return;
  wrapValue(
    logger,
    `${setup.use('safeLogger', '@errs/nest', logger)}(`,
    ')',
    setup.changes.at(logger).editor,
  );
  setup.reportAdded(logger, SAFE_LOGGER);
}

function addToStartUp(call: ts.CallExpression, seen: Set<ts.Node>, setup: Setup): void {
  const { project } = setup;
  const [, second, third] = call.arguments;
  const given = calleeNameOf(call) === 'create' && second && isAdapter(second, project) ? third : second;
  const options = optionsLiteral(given, project);
  const literal = given && unwrap(given);
  // An explicit `logger` can be wrapped, whatever is spread beside it.
  const holder = options ?? (literal && ts.isObjectLiteralExpression(literal) ? literal : undefined);
  if (holder && seen.has(holder)) return;
  if (holder) seen.add(holder);

  const logger = holder && initializerOf(holder, 'logger');
  if (logger) {
    wrapLogger(logger, setup);
    return;
  }
  // Buffered lines wait for the logger that `useLogger` sets.
  if (holder && initializerOf(holder, 'bufferLogs') && project.callsNamed('useLogger').length > 0) return;
  if (given && !options) {
    setup.askPerson(
      given,
      'Add logger: safeLogger() to these options, or wrap the logger that they have.',
      'logging.md',
    );
    return;
  }

  const place = options ?? call;
  const property = `logger: ${setup.use('safeLogger', '@errs/nest', place)}()`;
  const { editor } = setup.changes.at(place);
  if (options) editor.append(options, [property]);
  else addOptionsArgument(call, property, editor);
  setup.reportAdded(place, SAFE_LOGGER);
}

/** Wraps the logger of each start-up, and of each `app.useLogger(…)`, in `safeLogger`. */
export function addSafeLogger(startUps: readonly ts.CallExpression[], setup: Setup): void {
  const seen = new Set<ts.Node>();
  for (const call of startUps) addToStartUp(call, seen, setup);
  for (const call of setup.project.callsNamed('useLogger')) {
    const [logger] = call.arguments;
    if (logger && setup.files.includes(call.getSourceFile())) wrapLogger(logger, setup);
  }
}

/** Adds `pinoSerializers` to the options of pino-http. The app's own serializers come later, and so win. */
function addToPinoOptions(written: ts.Expression, setup: Setup): boolean {
  const value = unwrap(written);
  const options = optionsLiteral(
    ts.isArrayLiteralExpression(value) ? value.elements[0] : value,
    setup.project,
  );
  if (!options) return false;

  const own = initializerOf(options, 'serializers');
  const name = setup.use('pinoSerializers', '@errs/nest', options);
  const { editor } = setup.changes.at(options);
  const [first] = own && ts.isObjectLiteralExpression(own) ? own.properties : [];
  const { bracePadding } = editor.style;
  if (!own) editor.append(options, [`serializers: ${name}`]);
  else if (first) editor.insertItemBefore(first, `...${name}`);
  else wrapValue(own, `{${bracePadding}...${name}, ...`, `${bracePadding}}`, editor);
  setup.reportAdded(own ?? options, "pinoSerializers, which redact pino's errors and requests");
  return true;
}

function addToBarePinoModule(call: ts.CallExpression, setup: Setup): boolean {
  const options = optionsLiteral(call.arguments[0], setup.project);
  if (calleeNameOf(call) !== 'forRoot' || (call.arguments.length > 0 && !options)) return false;

  const place = options ?? call;
  const { editor } = setup.changes.at(place);
  const property = `pinoHttp: ${printBraces([`serializers: ${setup.use('pinoSerializers', '@errs/nest', place)}`], editor.style)}`;
  if (options) editor.append(options, [property]);
  else addOptionsArgument(call, property, editor);
  setup.reportAdded(place, "pinoSerializers, which redact pino's errors and requests");
  return true;
}

/** Adds `pinoSerializers` to nestjs-pino's options, if the app uses it. */
export function addPinoSerializers(setup: Setup): void {
  const { project, files } = setup;
  const [module] = [...project.callsNamed('forRoot'), ...project.callsNamed('forRootAsync')].filter(
    (call) =>
      files.includes(call.getSourceFile()) && receiverOriginOf(call, project)?.package === 'nestjs-pino',
  );
  if (!module || mentions(files, 'pinoSerializers', project)) return;

  // The options are often made by a function in another file, so they are found by their key.
  const values = findAll(files, ts.isObjectLiteralExpression)
    .filter(({ properties }) => properties.some((property) => nameOf(property) === 'pinoHttp'))
    .flatMap((object) => initializerOf(object, 'pinoHttp') ?? []);
  const failed =
    values.length > 0
      ? values.filter((value) => !addToPinoOptions(value, setup))
      : [module].filter((call) => !addToBarePinoModule(call, setup));
  for (const node of failed)
    setup.askPerson(node, 'Add serializers: pinoSerializers to the options of pino-http.', 'logging.md');
}
