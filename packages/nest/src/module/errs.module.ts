import {
  type DynamicModule,
  type FactoryProvider,
  Inject,
  Module,
  type ModuleMetadata,
  type NestModule,
  type OnApplicationBootstrap,
  type OnModuleInit,
} from '@nestjs/common';
import { type AbstractHttpAdapter, ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { AppExceptionFilter } from '../filter/app-exception.filter.js';
import { installRequestContext } from '../request/request-context.js';
import { coverGraphql } from '../transports/graphql.js';
import { answerOutsidePrefix, registerHttpApp } from '../transports/http-gaps.js';
import { watchEventStreams } from '../transports/sse.js';
import { watchStreamedFiles } from '../transports/streamed-files.js';
import { checkOptions, ERRS_OPTIONS, type ErrsOptions } from './options.js';

export interface ErrsAsyncOptions extends Pick<ModuleMetadata, 'imports'>, Pick<FactoryProvider, 'inject'> {
  useFactory: (...dependencies: never[]) => ErrsOptions | Promise<ErrsOptions>;
}

/** The whole set-up: import it once, in the root module. */
@Module({})
export class ErrsModule implements NestModule, OnModuleInit, OnApplicationBootstrap {
  private isAttached = false;

  /** @internal */
  constructor(
    @Inject(ERRS_OPTIONS) private readonly options: ErrsOptions,
    @Inject(AppExceptionFilter) filter: AppExceptionFilter,
    @Inject(ApplicationConfig) private readonly config: ApplicationConfig,
    @Inject(HttpAdapterHost) private readonly host: HttpAdapterHost,
    @Inject(ModulesContainer) private readonly modules: ModulesContainer,
  ) {
    // Nest tries global filters last to first, and adds those of APP_FILTER after it has built the modules. Added
    // here, this catch-all is tried after every filter of the app's own.
    config.addGlobalFilter(filter);
    this.attachToHttp();
  }

  static forRoot(options: ErrsOptions = {}): DynamicModule {
    return ErrsModule.forRootAsync({ useFactory: () => options });
  }

  static forRootAsync({ imports = [], inject = [], useFactory }: ErrsAsyncOptions): DynamicModule {
    if (typeof useFactory !== 'function') throw new TypeError('errs: option "useFactory" must be a function');
    const provideOptions = async (...dependencies: never[]): Promise<ErrsOptions> =>
      checkOptions(await useFactory(...dependencies));
    return {
      module: ErrsModule,
      global: true,
      imports,
      providers: [{ provide: ERRS_OPTIONS, inject, useFactory: provideOptions }, AppExceptionFilter],
      exports: [ERRS_OPTIONS, AppExceptionFilter],
    };
  }

  /** @internal Nest calls this before it builds the routes. */
  configure(): void {
    // A testing module has no HTTP adapter yet when it is constructed.
    this.attachToHttp();
    watchEventStreams(this.modules);
  }

  /** @internal */
  onModuleInit(): void {
    coverGraphql(this.modules, this.options);
  }

  /** @internal */
  onApplicationBootstrap(): void {
    if (this.adapter && this.config.getGlobalPrefix()) answerOutsidePrefix(this.adapter, this.options);
  }

  /** Absent in a microservice. */
  private get adapter(): AbstractHttpAdapter | undefined {
    return this.host.httpAdapter;
  }

  private attachToHttp(): void {
    const { adapter } = this;
    if (this.isAttached || !adapter) return;
    this.isAttached = true;
    registerHttpApp(adapter, this.options);
    watchStreamedFiles(adapter, this.options);
    if (this.options.requestContext) installRequestContext(adapter);
  }
}
