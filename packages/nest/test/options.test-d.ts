import { StandardSchemaValidationPipe, ValidationPipe } from '@nestjs/common';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { expectTypeOf, it } from 'vitest';
import {
  ErrsModule,
  fastifyFrameworkErrors,
  InBag,
  ThrowsExceptionBag,
  validationExceptionFactory,
} from '@errs/nest';

it("fits Nest's own option types", () => {
  expectTypeOf(ValidationPipe).toBeConstructibleWith({ exceptionFactory: validationExceptionFactory });
  expectTypeOf(StandardSchemaValidationPipe).toBeConstructibleWith({
    exceptionFactory: validationExceptionFactory,
  });
  expectTypeOf(new FastifyAdapter({ frameworkErrors: fastifyFrameworkErrors })).toBeObject();
});

it('types the hooks and the async factory', () => {
  ErrsModule.forRoot({ onError: ({ response }) => expectTypeOf(response.errorCode).toBeString() });
  ErrsModule.forRootAsync({ useFactory: (config: { debug: boolean }) => ({ debug: config.debug }) });
  // @ts-expect-error there is no such format
  ErrsModule.forRoot({ format: 'xml' });
});

it('takes legacy decorators', () => {
  class Service {
    @ThrowsExceptionBag('loading')
    load(@InBag('id') id: string): string {
      return id;
    }
  }
  expectTypeOf(new Service().load('1')).toBeString();
});
