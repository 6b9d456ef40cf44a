import { ErrsModule, pinoSerializers, validationExceptionFactory } from '@errs/nest';
import { type DynamicModule, Module, StandardSchemaValidationPipe } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { EventEmitterModule } from '@nestjs/event-emitter';
import { catalogs, UserErrors } from '@shop/contract';
import { LoggerModule } from 'nestjs-pino';
import { Config } from './config.js';
import { Database } from './database/database.js';
import { OrdersModule } from './orders/orders.module.js';
import { ProductsController } from './products/products.controller.js';
import { reword } from './reword.js';
import { UsersController } from './users/users.controller.js';

@Module({})
export class AppModule {
  static forRoot(config: Config): DynamicModule {
    return {
      module: AppModule,
      global: true,
      imports: [
        ErrsModule.forRoot({
          catalogs,
          constraints: { users_email_key: () => UserErrors.EmailTaken() },
          manifest: new URL('../errs.manifest.json', import.meta.url),
          redact: ['email'],
          requestContext: true,
          translate: reword,
        }),
        // errs logs each failure, so pino-http's own line is off. The serializers redact its copy of the request.
        LoggerModule.forRoot({
          pinoHttp: [
            { level: 'warn', base: null, autoLogging: false, serializers: pinoSerializers },
            config.log,
          ],
        }),
        EventEmitterModule.forRoot(),
        OrdersModule,
      ],
      controllers: [UsersController, ProductsController],
      providers: [
        Database,
        { provide: Config, useValue: config },
        {
          provide: APP_PIPE,
          useValue: new StandardSchemaValidationPipe({ exceptionFactory: validationExceptionFactory }),
        },
      ],
      exports: [Config, Database],
    };
  }
}
