import { once } from 'node:events';
import express5 from 'express';
import express4 from 'express-4';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createErrorHandler } from '../src/server/index.js';
import { flushObservers, observeFailures } from '../src/server/observers.js';

function observe(members) {
  const stop = observeFailures({
    name: 'The observer',
    onFailure: () => undefined,
    flush: async () => true,
    ...members,
  });
  onTestFinished(stop);
  return stop;
}

describe('an observer', () => {
  it("gets each failure with a way to redact, and supplies the log line's trace id", () => {
    const onFailure = vi.fn(() => 'trace-1');
    const log = vi.fn();
    const stop = observe({ onFailure });
    const handleError = createErrorHandler({ log, redact: ['plan'] });
    handleError(new Error('Lost'), { input: { password: 'plum-Orchard-41' } });
    stop();
    handleError(new Error('Lost'));

    expect(onFailure).toHaveBeenCalledOnce();
    expect(onFailure.mock.calls[0][0].redact({ plan: 'gold', note: 'Said plum-Orchard-41' })).toEqual({
      plan: '[REDACTED]',
      note: 'Said [REDACTED]',
    });
    expect(log.mock.calls.map(([line]) => line.traceId)).toEqual(['trace-1', undefined]);
  });

  it('can neither change the response nor keep the failure from the others', () => {
    const onError = vi.fn();
    const onFailure = vi.fn();
    observe({
      onFailure({ response }) {
        response.statusCode = 200;
        throw new Error('Broken');
      },
    });
    observe({ onFailure });
    const { response } = createErrorHandler({ log: false, onError })(new Error('Lost'));
    for (const seen of [response, onFailure.mock.calls[0][0].response, onError.mock.calls[0][0].response]) {
      expect(seen.statusCode).toBe(500);
    }
  });

  it('cannot hold up or break a flush', async () => {
    const flush = vi.fn(() => new Promise(() => undefined));
    observe({ flush: () => Promise.reject(new Error('Broken')) });
    observe({ flush });
    await flushObservers(10);
    expect(flush).toHaveBeenCalledWith(10);
  });
});

describe.each([
  [5, express5, '/v:version/ping'],
  [4, express4, '/*/ping'],
])("onError's route on Express %i", (_major, express, partlyNamed) => {
  const onError = vi.fn();
  const handleError = createErrorHandler({ log: false, onError });
  const fail = (_request, _response, next) => next(new Error('Lost'));

  const orders = express.Router().get('/', fail).get('/:id', fail);
  const app = express()
    .get('/health/:probe', fail)
    .use('/orders', orders)
    .use('/shops/:shop/:region', express.Router().use('/orders', orders))
    .use('/v:version', express.Router().get('/ping', fail))
    .use(express.Router().get('/cats/:id', fail))
    .use(fail)
    .use((error, request, response, _next) => handleError(error, { request, response }).sendTo(response));

  let server;
  beforeAll(() => once((server = app.listen(0, '127.0.0.1')), 'listening'));
  afterAll(() => void server.close());

  it.each([
    ['/health/db?full=1', '/health/:probe'],
    ['/orders', '/orders'],
    ['/orders/7', '/orders/:id'],
    ['/shops/a%20b/a%20b/orders/7', '/shops/:shop/:region/orders/:id'],
    ['/v2/ping', partlyNamed],
    ['/cats/7', '/cats/:id'],
    ['/nowhere/7', undefined],
  ])('is, for %s, %s', async (path, route) => {
    await fetch(`http://127.0.0.1:${server.address().port}${path}`);
    const [event] = onError.mock.lastCall;
    expect([event.method, event.route]).toEqual(['GET', route]);
  });

  it('is the name of work that is no request', () => {
    handleError(new Error('Lost'), { method: 'JOB', path: 'emails/welcome' });
    expect(onError.mock.lastCall[0]).toMatchObject({ method: 'JOB', route: 'emails/welcome' });
  });
});
