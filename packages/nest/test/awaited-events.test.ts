import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Controller, Get, Inject, Injectable } from '@nestjs/common';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';
import { expect, it } from 'vitest';
import { fail, noCat, startApp } from './support/app.js';
import { NEST } from './support/major.js';

// The child process loads the newest Nest, whichever one this file runs on.
if (NEST === 12) {
  it('3,000 awaited events fail at once in a small heap', () => {
    const file = fileURLToPath(new URL('support/failing-events.js', import.meta.url));
    const output = execFileSync(process.execPath, ['--max-old-space-size=128', file], { encoding: 'utf8' });
    expect(JSON.parse(output)).toEqual({ received: 3000, logged: { 'dropped by emitAsync': 3000 } });
  });
}

it("a dropped error is logged under its own request's id, while another call never ends", async () => {
  @Injectable()
  class Listeners {
    @OnEvent('stuck', { suppressErrors: false }) wait() {
      return new Promise(() => {});
    }
    @OnEvent('order', { suppressErrors: false, async: true, promisify: true }) first() {
      fail(noCat());
    }
    @OnEvent('order', { suppressErrors: false, async: true, promisify: true }) second() {
      fail(new Error('dropped'));
    }
  }
  @Controller()
  class Routes {
    constructor(@Inject(EventEmitter2) private readonly emitter) {}
    @Get() get() {
      void this.emitter.emitAsync('stuck');
      return this.emitter.emitAsync('order');
    }
  }
  const metadata = { imports: [EventEmitterModule.forRoot()], providers: [Listeners], controllers: [Routes] };
  await using server = await startApp({ errs: { requestContext: true }, ...metadata });
  const { status, body } = await server.call('/');
  expect(status).toBe(404);
  await expect
    .poll(() => server.logs.map(({ path, requestId }) => [path, requestId]).sort())
    .toEqual([
      ['/', body.requestId],
      ['Listeners.second', body.requestId],
    ]);
});
