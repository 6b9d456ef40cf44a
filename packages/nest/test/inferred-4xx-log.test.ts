import { Writable } from 'node:stream';
import { Controller, Get } from '@nestjs/common';
import { WinstonModule } from 'nest-winston';
import { expect, it } from 'vitest';
import winston from 'winston';
import { fail, noCat, startApp } from './support/app.js';

@Controller()
class Routes {
  @Get('nan') nan() {
    const message = 'invalid input syntax for type integer: "NaN"';
    fail(Object.assign(new Error(message), { severity: 'ERROR', code: '22P02' }));
  }
  @Get('cat') cat() {
    fail(noCat());
  }
}

it("gives winston the stack trace of a 4xx that may be the app's own bug, and of no other", async () => {
  const lines = [];
  const stream = new Writable({ write: (line, _, done) => lines.push(String(line)) && done() });
  const format = winston.format.printf(({ level, message, stack }) => `${level} ${message}\n${stack ?? ''}`);
  const transports = new winston.transports.Stream({ stream });
  const logger = WinstonModule.createLogger({ level: 'warn', format, transports });
  await using server = await startApp({ controllers: [Routes], logger });
  await server.call('/nan');
  await server.call('/cat');
  expect(lines).toEqual([
    expect.stringMatching(/^warn GET \/nan 4\d\d .*\nError: .*\n +at Routes.nan/),
    expect.stringMatching(/^warn GET \/cat 404 .*\n+$/),
  ]);
});
