// What `ErrsModule` does to one app, in the order in which Nest starts it.
import type { ExceptionFilter } from '@nestjs/common';
import {
  type AbstractHttpAdapter,
  ApplicationConfig,
  type HttpAdapterHost,
  type ModulesContainer,
} from '@nestjs/core';
import { isObject, read } from '@errs/core/internal';
import { onAppCreated } from '../discovery/apps.js';
import { instancesIn } from '../discovery/instances.js';
import { patchGraphql } from '../graphql/patch-graphql.js';
import { registerHttpApp } from '../http/app-options.js';
import { patchEventStreams } from '../http/event-streams.js';
import { patchExpress } from '../http/express.js';
import { patchFastify } from '../http/fastify.js';
import { patchAuthGuards } from '../http/passport.js';
import { installRequestContext } from '../http/request-context.js';
import { patchStreamedFiles } from '../http/streamed-files.js';
import { patchServer } from '../microservices/patch-server.js';
import { PATCHES } from '../patches/patch-list.js';
import { type Patcher, patcherOf } from '../patches/patcher.js';
import type { ErrsOptions } from '../pipeline/options.js';
import { openContext } from '../pipeline/request-context.js';
import { describeBodiesOf } from '../swagger/responses.js';
import { patchGateways } from '../websockets/patch-gateways.js';
import { warnOfSecondSetUp, warnOfShadowingFilters } from './boot-warnings.js';
import { patchInstances } from './patch-instances.js';
import { noteAppClosed, noteAppOpened } from './running-apps.js';

/** The providers of one app that errs works with. */
interface AppParts {
  options: ErrsOptions;
  filter: ExceptionFilter;
  config: ApplicationConfig;
  host: HttpAdapterHost;
  modules: ModulesContainer;
}

export class Installation {
  private readonly patcher: Patcher;
  /** The app's configuration, and those of a hybrid app's microservices. */
  private readonly configs = new Set<ApplicationConfig>();
  private isOpen = false;
  private takesMessages = false;
  private adapter: AbstractHttpAdapter | undefined;
  private httpApp: object | undefined;

  constructor(
    private readonly moduleClass: unknown,
    private readonly parts: AppParts,
  ) {
    this.patcher = patcherOf(parts.options);
    this.bindFilterTo(parts.config);
    this.open();
  }

  /** Nest is about to build the routes. */
  beforeRoutes(): void {
    const { modules } = this.parts;
    this.open();
    patchEventStreams(this.httpApp, modules, this.patcher);
    patchGraphql(modules, this.patcher);
  }

  /** Every provider exists by now, and no library has yet registered its handlers. */
  beforeHandlers(): void {
    this.open();
    this.patchProviders();
  }

  afterStart(): void {
    const { modules, options } = this.parts;
    // The app may have made queues and clients in its own `onModuleInit`.
    this.patchProviders();
    patchAuthGuards(modules, this.configs, this.patcher);
    warnOfSecondSetUp(modules);
    warnOfShadowingFilters(this.configs, this.takesMessages, options);
  }

  close(): void {
    this.isOpen = false;
    this.patcher.undoAll();
    noteAppClosed(this.parts.options);
  }

  /** A testing module gets its HTTP adapter late, and can start another app after one has closed. */
  private open(): void {
    this.attachToHttp();
    if (this.isOpen) return;
    this.isOpen = true;
    const { modules, options } = this.parts;
    noteAppOpened(options);
    if (options.requestContext) openContext();
    this.runHooksFirst();
    onAppCreated(modules, this.patcher, (app) => this.attachToApp(app));
    for (const [holder, key, value] of describeBodiesOf(modules, options)) {
      this.patcher.setMetadata(PATCHES.documentedBodies, holder, key, value);
    }
  }

  /**
   * Nest tries global filters from last to first, and adds those of `APP_FILTER` after it has built the modules. So
   * the module's filter is tried after every filter of the app's own.
   */
  private bindFilterTo(config: ApplicationConfig): void {
    if (this.configs.has(config)) return;
    this.configs.add(config);
    config.addGlobalFilter(this.parts.filter);
  }

  /** Nest calls the modules' hooks in the order of their `distance`, the greatest first. */
  private runHooksFirst(): void {
    for (const module of this.parts.modules.values()) {
      if (module.metatype === this.moduleClass)
        this.patcher.set(PATCHES.hookOrder, module, 'distance', Infinity);
    }
  }

  private attachToApp(app: object): void {
    const { modules, filter } = this.parts;
    if (read(app, 'httpAdapter')) {
      this.httpApp = app;
      this.attachToHttp();
    }
    patchGateways(app, modules, filter, this.patcher);

    const server = read(app, 'serverInstance') ?? read(app, 'server');
    const config = read(app, 'applicationConfig');
    if (!isObject(server) || !(config instanceof ApplicationConfig)) return;
    this.takesMessages = true;
    // A hybrid app's microservice has global filters of its own, unless it inherits the app's.
    this.bindFilterTo(config);
    patchServer(server, this.patcher);
    // It may take messages before the app's hooks have run.
    this.patchProviders();
  }

  private attachToHttp(): void {
    // A microservice has none.
    const adapter = this.parts.host.httpAdapter as AbstractHttpAdapter | undefined;
    if (!adapter || adapter === this.adapter) return;
    this.adapter = adapter;
    const { patcher } = this;
    registerHttpApp(adapter, patcher.options);
    patchStreamedFiles(adapter, patcher);
    if (adapter.getType() === 'express') patchExpress(adapter, patcher);
    if (adapter.getType() === 'fastify') patchFastify(adapter, patcher);
    if (patcher.options.requestContext) installRequestContext(adapter, patcher);
  }

  private patchProviders(): void {
    patchInstances(instancesIn(this.parts.modules), this.patcher);
  }
}
