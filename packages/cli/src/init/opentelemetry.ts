import { originOf, initializerOf } from '../edit/origins.js';
import { dependenciesAround } from '../edit/packages.js';
import { ts } from '../project/compiler.js';
import { unwrap } from '../project/syntax.js';
import { findAll, mentions, optionsLiteral } from './find.js';
import { wrapValue } from './options.js';
import type { Setup } from './setup.js';

const BY_HAND = 'Wrap the span processor that exports in ErrsSpanProcessor, from @errs/otel.';
const PROVIDERS: ReadonlySet<string> = new Set(['NodeSDK', 'NodeTracerProvider', 'BasicTracerProvider']);
/** Both export `BatchSpanProcessor`. */
const TRACE_PACKAGES = ['@opentelemetry/sdk-trace-node', '@opentelemetry/sdk-trace-base'] as const;

/** The app's one span processor. With several, only a person knows which of them exports. */
function onlyProcessorIn(options: ts.ObjectLiteralExpression): ts.Expression | undefined {
  const list = initializerOf(options, 'spanProcessors');
  if (!list) return initializerOf(options, 'spanProcessor');
  const [first, ...others] = ts.isArrayLiteralExpression(list) ? list.elements : [];
  return first && others.length === 0 && !ts.isSpreadElement(first) ? first : undefined;
}

/** The SDK would put the exporter in a `BatchSpanProcessor` by itself, where errs could not wrap it. */
function replaceExporter(exporter: ts.Expression, wrapper: string, setup: Setup): void {
  const dependencies = dependenciesAround(setup.project.root);
  const tracePackage = TRACE_PACKAGES.find((name) => dependencies.includes(name)) ?? TRACE_PACKAGES[0];
  const batch = setup.use('BatchSpanProcessor', tracePackage, exporter);
  const { editor } = setup.changes.at(exporter);
  editor.replaceRange(
    exporter.parent.getStart(),
    exporter.getStart(),
    `spanProcessors: [new ${wrapper}(new ${batch}(`,
  );
  editor.insert(exporter.end, '))]');
}

function addTo(options: ts.ObjectLiteralExpression, setup: Setup): boolean {
  const processor = onlyProcessorIn(options);
  const exporter = initializerOf(options, 'spanProcessors')
    ? undefined
    : initializerOf(options, 'traceExporter');
  const target = processor ?? exporter;
  // A value that is only there in some environments cannot be wrapped as it is.
  const mayBeMissing = target && (ts.isConditionalExpression(unwrap(target)) || isOptional(target, setup));
  if (!target || mayBeMissing) return false;

  const wrapper = setup.use('ErrsSpanProcessor', '@errs/otel', target);
  if (processor) wrapValue(processor, `new ${wrapper}(`, ')', setup.changes.at(target).editor);
  else replaceExporter(target, wrapper, setup);
  setup.reportAdded(target, 'ErrsSpanProcessor, which records each crash once, redacted');
  return true;
}

function isOptional(node: ts.Expression, { project: { checker } }: Setup): boolean {
  const type = checker.getTypeAtLocation(node);
  return checker.getNonNullableType(type) !== type;
}

/** Wraps the exporting span processor of each OpenTelemetry SDK in `ErrsSpanProcessor`. */
export function addOpenTelemetry(setup: Setup): void {
  const { project } = setup;
  const files = setup.files.filter(({ text }) => text.includes('@opentelemetry/'));
  const providers = findAll(files, ts.isNewExpression).filter(({ expression }) => {
    const origin = originOf(expression, project);
    return origin?.package.startsWith('@opentelemetry/') && PROVIDERS.has(origin.name);
  });

  if (providers.length === 0) {
    const dependencies = dependenciesAround(project.root);
    const isInUse = ['@opentelemetry/sdk-node', '@opentelemetry/auto-instrumentations-node'].some((name) =>
      dependencies.includes(name),
    );
    if (isInUse && !dependencies.includes('@errs/otel'))
      setup.askPerson(undefined, BY_HAND, 'opentelemetry.md');
  }

  for (const provider of providers) {
    const options = optionsLiteral(provider.arguments?.[0], project);
    if (mentions([provider.getSourceFile(), ...(options ? [options] : [])], 'ErrsSpanProcessor', project))
      continue;
    if (!options || !addTo(options, setup)) setup.askPerson(provider, BY_HAND, 'opentelemetry.md');
  }
}
