import type { INestApplicationContext } from '@nestjs/common';
import { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { BOOLEAN_RULE, checkOptions, isObject, type OptionRule, readString } from '@errs/core/internal';
import { logWarning } from '../logging/write-log.js';
import {
  isMissingFile,
  type ManifestSource,
  readManifest,
  type RouteManifest,
} from '../manifest/route-manifest.js';
import { ERRS_OPTIONS, type ErrsOptions } from '../pipeline/options.js';
import { amongComponentsOf, inline } from './components.js';
import type { ErrorEnvelope } from './envelope.js';
import { dialectOf } from './json-schema.js';
import { errorFinder } from './known-errors.js';
import { decoratedCatalogsIn } from './responses.js';
import { formatOf, type Style } from './to-response.js';
import { writeOperations } from './write-operations.js';

/** The options of `documentErrors`. */
export interface DocumentErrorsOptions {
  /** What `errs generate` wrote, or its path. By default, the option `manifest` of `ErrsModule`. */
  manifest?: ManifestSource | undefined;
  /**
   * The schema of the body that `render` or your own exception filter sends.
   *
   * @example
   * envelope: z.object({ ok: z.literal(false), code: z.string() })
   */
  envelope?: ErrorEnvelope | undefined;
  /**
   * Also lists the body that `createOpenApiFetch` of @errs/client makes for a proxy's page or a lost connection, so
   * that a generated client's types hold for those too.
   */
  clientErrors?: boolean | undefined;
}

const RULES: Readonly<Record<keyof DocumentErrorsOptions, OptionRule>> = {
  manifest: ['a manifest or its path', (value) => typeof value === 'string' || isObject(value)],
  envelope: ['a schema or a function', (value) => typeof value === 'function' || isObject(value)],
  clientErrors: BOOLEAN_RULE,
};

function moduleOptionsOf(app: INestApplicationContext): ErrsOptions | undefined {
  // `app.get` ends the process for a token that is not there, so the modules are searched first.
  const isSetUp = [...app.get(ModulesContainer).values()].some(({ providers }) =>
    providers.has(ERRS_OPTIONS),
  );
  return isSetUp ? app.get<ErrsOptions>(ERRS_OPTIONS) : undefined;
}

/** A production image often holds only the built code. The app must boot there, even if its document says less. */
function readManifestIfThere(source: ManifestSource): RouteManifest | undefined {
  try {
    return readManifest(source);
  } catch (fault) {
    if (!isMissingFile(fault)) throw fault;
    logWarning(
      `${readString(fault, 'message') ?? ''}. The OpenAPI document lacks the routes' errors. ` +
        'Run "errs generate", and deploy the file with the app',
    );
    return undefined;
  }
}

function writeErrors(
  app: INestApplicationContext,
  document: { paths: object },
  manifest: RouteManifest | undefined,
  choices: Pick<Style, 'envelope' | 'clientErrors' | 'place'>,
): void {
  const options = moduleOptionsOf(app);
  const dialect = dialectOf(document);
  const catalogs = [...(options?.catalogs ?? []), ...decoratedCatalogsIn(app.get(ModulesContainer))];
  const prefix = app.get(ApplicationConfig).getGlobalPrefix();
  writeOperations(document, {
    manifest,
    prefix: prefix.replace(/^\/?(.*?)\/?$/, '/$1'),
    findError: errorFinder(catalogs, manifest, dialect),
    style: { ...choices, dialect, format: options && formatOf(options, choices.envelope) },
  });
}

/**
 * Describes an app's errors in its OpenAPI document: those that `errs generate` found, and those of `@ApiErrors`.
 * Each error is a named component, with the body that this app sends. The errors that any route can have are the
 * `default` response. If the manifest's file is missing, it logs a warning and goes on without it.
 *
 * @example
 * SwaggerModule.setup('docs', app, documentErrors(app, SwaggerModule.createDocument(app, config)));
 *
 * @returns The same document.
 * @throws TypeError if an option is wrong, or the manifest is damaged or from a newer version.
 */
export function documentErrors<Document extends { paths: object }>(
  app: INestApplicationContext,
  document: Document,
  options: DocumentErrorsOptions = {},
): Document {
  checkOptions(options, RULES);
  const { manifest: source = moduleOptionsOf(app)?.manifest, envelope, clientErrors } = options;
  const manifest = source ? readManifestIfThere(source) : undefined;
  writeErrors(app, document, manifest, { envelope, clientErrors, place: amongComponentsOf(document) });
  return document;
}

/**
 * Like `documentErrors`, but it writes every schema inline, for a tool that does not follow `$ref`.
 *
 * @param source - By default, the option `manifest` of `ErrsModule`.
 * @returns The same document.
 * @throws TypeError if no manifest is named, or it cannot be read. A missing file is only a warning in production, or
 * if it is the module's.
 */
export function addRouteErrors<Document extends { paths: object }>(
  app: INestApplicationContext,
  document: Document,
  source?: ManifestSource,
): Document {
  const given = source ?? moduleOptionsOf(app)?.manifest;
  if (!given) {
    throw new TypeError(
      'errs: addRouteErrors needs a manifest, as its third argument or as an option of ErrsModule',
    );
  }
  const mayBeMissing = !source || process.env.NODE_ENV === 'production';
  writeErrors(app, document, mayBeMissing ? readManifestIfThere(given) : readManifest(given), {
    place: inline,
  });
  return document;
}
