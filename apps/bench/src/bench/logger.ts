import { closeSync, openSync, writeSync } from 'node:fs';
import { devNull } from 'node:os';
import { pinoSerializers, safeLogger } from '@errs/nest';
import { ConsoleLogger, type LoggerService } from '@nestjs/common';
import { Logger as NestjsPinoLogger, PinoLogger } from 'nestjs-pino';
import pino from 'pino';
import { interleave, report, type Sample } from './compare.js';

/** The difference is a few percent, so there are many short rounds, most of which nothing else interrupts. */
const COUNT = 100;
const ROUNDS = 2001;

/** Calls a logger as Nest's `Logger` does, with a new text each time. */
function linesOfText(logger: LoggerService): Sample {
  return () => {
    const start = performance.now();
    for (let order = 0; order < COUNT; order++)
      logger.log(`Order ${order} was handed to the carrier at the north warehouse`, 'OrdersService');
    return performance.now() - start;
  };
}

/** Nest's console logger writes to stdout. For the time of the comparison, that leads to the null device. */
async function compareWrapped(title: string, logger: LoggerService, nullDevice: number): Promise<void> {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (text: string): boolean => writeSync(nullDevice, text) > 0;
  const times = await interleave(
    { alone: linesOfText(logger), safeLogger: linesOfText(safeLogger(logger)) },
    ROUNDS,
  );
  process.stdout.write = write;
  report({ title, count: COUNT, measure: 'time', targets: { safeLogger: 1.05 } }, times);
}

const BROWSER_REQUEST = {
  id: 1,
  method: 'GET',
  url: '/orders?page=2&sort=desc',
  headers: {
    host: 'shop.example',
    accept: 'application/json, text/plain, */*',
    'accept-encoding': 'gzip, deflate, br',
    'accept-language': 'en-GB,en;q=0.9',
    authorization: 'Bearer not-a-real-token',
    cookie: 'sid=not-a-real-session; theme=dark',
    referer: 'https://shop.example/orders',
    'user-agent': 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0',
  },
};

/** pino-http makes such a child logger at the start of every request. */
function childLoggers(serializers: pino.LoggerOptions['serializers']): Sample {
  const logger = pino({ serializers }, { write: () => undefined });
  return () => {
    const start = performance.now();
    for (let index = 0; index < COUNT; index++) logger.child({ req: BROWSER_REQUEST });
    return performance.now() - start;
  };
}

export async function benchLogger(): Promise<void> {
  const nullDevice = openSync(devNull, 'w');
  const params = { pinoHttp: pino.destination({ fd: nullDevice, sync: true }) };
  const loggers = {
    "Nest's console": new ConsoleLogger(),
    "Nest's console in JSON": new ConsoleLogger({ json: true }),
    'nestjs-pino': new NestjsPinoLogger(new PinoLogger(params), params),
  };
  for (const [name, logger] of Object.entries(loggers))
    await compareWrapped(`A line of plain text to the null device, ${name}`, logger, nullDevice);
  closeSync(nullDevice);

  const contenders = {
    "pino's own": childLoggers(pino.stdSerializers),
    pinoSerializers: childLoggers(pinoSerializers),
  };
  report(
    { title: "Serialize a browser's request for pino-http", count: COUNT, measure: 'time' },
    await interleave(contenders, 201),
  );
}
