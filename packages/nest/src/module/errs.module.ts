import {
  type DynamicModule,
  type FactoryProvider,
  Inject,
  Module,
  type ModuleMetadata,
} from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { isObject } from '@errs/core/internal';
import { ERRS_OPTIONS, type ErrsOptions, prepareOptions } from '../pipeline/options.js';
import { AppExceptionFilter } from './app-exception.filter.js';
import { ErrorReporter } from './error-reporter.js';
import { Installation } from './installation.js';
import { chooseOptions, isChosen, REGISTRATION, type Registration } from './registrations.js';

/** What `ErrsModule.forRootAsync` takes. */
export interface ErrsAsyncOptions extends Pick<ModuleMetadata, 'imports'>, Pick<FactoryProvider, 'inject'> {
  /** Makes the options from the providers that `inject` names. */
  useFactory: (...dependencies: never[]) => ErrsOptions | Promise<ErrsOptions>;
}

let registrations = 0;

function register(
  { imports = [], inject = [], useFactory }: ErrsAsyncOptions,
  hasOptions: boolean,
): DynamicModule {
  if (typeof useFactory !== 'function') throw new TypeError('errs: option "useFactory" must be a function');
  const registration: Registration = { number: ++registrations, hasOptions };
  const provideOptions = (modules: ModulesContainer, ...dependencies: never[]): Promise<ErrsOptions> =>
    chooseOptions(registration, modules, async () => prepareOptions(await useFactory(...dependencies)));
  return {
    module: ErrsModule,
    global: true,
    imports,
    providers: [
      { provide: REGISTRATION, useValue: registration },
      { provide: ERRS_OPTIONS, inject: [ModulesContainer, ...inject], useFactory: provideOptions },
      AppExceptionFilter,
      ErrorReporter,
    ],
    exports: [ERRS_OPTIONS, AppExceptionFilter, ErrorReporter],
  };
}

/**
 * The whole set-up of a Nest app. Import it once, in the root module.
 *
 * @example
 * \@Module({ imports: [ErrsModule.forRoot({ redact: ['email'] })] })
 * export class AppModule {}
 */
@Module({})
export class ErrsModule {
  /** Absent in a second call of `forRoot`, which leaves the work to the first. */
  private readonly installation: Installation | undefined;

  /** @internal */
  constructor(
    @Inject(REGISTRATION) registration: Registration,
    @Inject(ERRS_OPTIONS) options: ErrsOptions,
    @Inject(AppExceptionFilter) filter: AppExceptionFilter,
    @Inject(ApplicationConfig) config: ApplicationConfig,
    @Inject(HttpAdapterHost) host: HttpAdapterHost,
    @Inject(ModulesContainer) modules: ModulesContainer,
  ) {
    if (!isChosen(registration, modules)) return;
    this.installation = new Installation(ErrsModule, { options, filter, config, host, modules });
  }

  /** Answers and logs every failure of the app. A wrong or unknown option fails the boot. */
  static forRoot(options: ErrsOptions = {}): DynamicModule {
    return register({ useFactory: () => options }, !isObject(options) || Object.keys(options).length > 0);
  }

  /** `forRoot`, with options that come from other providers. */
  static forRootAsync(options: ErrsAsyncOptions): DynamicModule {
    return register(options, true);
  }

  // These are Nest's lifecycle hooks. The class names none of their interfaces, because its published types omit them.

  /** @internal */
  configure(): void {
    this.installation?.beforeRoutes();
  }

  /** @internal */
  onModuleInit(): void {
    this.installation?.beforeHandlers();
  }

  /** @internal */
  onApplicationBootstrap(): void {
    this.installation?.afterStart();
  }

  /** @internal */
  onApplicationShutdown(): void {
    this.installation?.close();
  }
}
