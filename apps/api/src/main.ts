import 'reflect-metadata';
import { handleProcessErrors, safeLogger } from '@errs/nest';
import { documentErrors } from '@errs/nest/swagger';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Logger } from 'nestjs-pino';
import { DemoModule } from './demo/demo.module.js';

const { API_PORT = '3001', WEB_PORT = '3000', DATABASE_URL } = process.env;

async function bootstrap(): Promise<void> {
  // The console takes the log if the boot fails before pino is ready.
  const options = { logger: safeLogger(), bufferLogs: true };
  const app = await NestFactory.create(await DemoModule.start(DATABASE_URL), options);
  app.useLogger(safeLogger(app.get(Logger)));
  app.enableCors({
    origin: [`http://127.0.0.1:${WEB_PORT}`, `http://localhost:${WEB_PORT}`],
    exposedHeaders: ['x-request-id', 'retry-after', 'www-authenticate'],
  });
  const description = new DocumentBuilder().setTitle('Shop API').setVersion('1').addBearerAuth().build();
  const document = documentErrors(app, SwaggerModule.createDocument(app, description), {
    clientErrors: true,
  });
  SwaggerModule.setup('docs', app, document, { swaggerOptions: { validatorUrl: null } });
  await app.listen(Number(API_PORT), '127.0.0.1');
}

handleProcessErrors();
await bootstrap();
