import { ExceptionBag, redact } from '@errs/core';
import { type DynamicModule, Module } from '@nestjs/common';
import { AppModule } from '../app.module.js';
import { BrokenServer } from './broken-server.js';
import { prepareDatabase } from './database.js';
import { DemoController } from './demo.controller.js';
import { LogBuffer } from './log-buffer.js';
import { startPaymentService } from './payment-service.js';

/** The shop, inside all that stands in for its surroundings. A real app's root module is `AppModule` alone. */
@Module({ controllers: [DemoController], providers: [BrokenServer] })
export class DemoModule {
  static async start(databaseUrl: string | undefined): Promise<DynamicModule> {
    const log = new LogBuffer();
    if (databaseUrl) console.error(`Seeding the demo's own schema in ${redact(databaseUrl)}`);
    const [database, payments] = await Promise.all([
      prepareDatabase(databaseUrl).catch((error: unknown) => {
        throw ExceptionBag.from(`The API could not start${databaseUrl ? ' with DATABASE_URL' : ''}`, error);
      }),
      startPaymentService(),
    ]);
    return {
      module: DemoModule,
      imports: [AppModule.forRoot({ database, payments, log })],
      providers: [{ provide: LogBuffer, useValue: log }],
    };
  }
}
