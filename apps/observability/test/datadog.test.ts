import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { Unpackr } from 'msgpackr';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { expectNoSecretIn, inputFor, post, query, startApp } from './support/app.js';

const spans = [];
const agent = createServer(async (request, response) => {
  const body = await buffer(request);
  const unpackr = new Unpackr({ int64AsType: 'string', useRecords: false });
  if (request.url === '/v0.4/traces') spans.push(...unpackr.unpack(body).flat());
  response.end('{}');
});

let app;
beforeAll(async () => {
  await once(agent.listen(0, '127.0.0.1'), 'listening');
  app = await startApp('datadog', { DD_TRACE_AGENT_URL: `http://127.0.0.1:${agent.address().port}` });
});
afterAll(async () => {
  await app.stop();
  agent.close();
});

function spanWith(name, tag, text) {
  return app.eventually(() => spans.find((span) => span.name === name && span.meta[tag]?.includes(text)));
}

it.each(['json', 'nest'])(
  'tells two crashes of a resolver apart with no set-up, under format %s',
  async (format) => {
    const url = await app.run('startWithoutSetUp', format);
    for (const [way, thrower, text] of [
      ['crash', 'chargeCard', 'The bank refused [REDACTED]'],
      ['otherCrash', 'reserveStock', 'No warehouse answered'],
    ]) {
      const input = inputFor(way);
      const message = `${text} in ${input.label}`;
      const { body } = await query(url, input);
      expect(body.errors[0].message).toBe('Internal server error');
      expect(JSON.stringify(body)).not.toMatch(new RegExp(`${thrower}|${input.label}`));

      const resolver = await spanWith('graphql.resolve', 'error.message', message);
      const operation = await spanWith('graphql.execute', 'error.stack', message);
      for (const { meta } of [resolver, operation])
        expect(meta['error.stack'].split('\n')[1]).toContain(thrower);
    }
  },
);

it.each(['express', 'fastify'])(
  "puts the redacted crash on the request's span with the recipe, on %s",
  async (name) => {
    const input = inputFor('crash');
    const crash = await post(`${app.urls[name]}/orders/7/pay`, input);
    expect(await spanWith(`${name}.request`, 'request.id', crash.body.requestId)).toMatchObject({
      error: 1,
      meta: {
        'errs.error_code': 'INTERNAL_ERROR',
        'error.type': 'TypeError',
        'error.message': `The bank refused [REDACTED] in ${input.label}`,
        'error.stack': expect.stringContaining('chargeCard'),
      },
    });

    const miss = await post(`${app.urls[name]}/orders/8/pay`, inputFor('catalog404'));
    expect(await spanWith(`${name}.request`, 'request.id', miss.body.requestId)).toMatchObject({
      error: 0,
      meta: { 'errs.error_code': 'ORDER_NOT_FOUND' },
    });
  },
);

it("counts failures by the route's template with the recipe for Prometheus", async () => {
  for (const url of Object.values(app.urls)) {
    await post(`${url}/reset/${url.slice(-4)}`, inputFor('nest404'));
    await post(`${url}/nowhere/${url.slice(-4)}`, {});
  }
  await app.run('message', inputFor('catalog404'));
  const text = await app.run('metrics');
  expect(text).toContain(
    'app_failures_total{method="POST",route="/reset/:token",code="RESOURCE_NOT_FOUND"} 2',
  );
  expect(text).toContain('app_failures_total{method="POST",route="unmatched",code="RESOURCE_NOT_FOUND"} 2');
  expect(text).toContain('app_failures_total{method="RPC",route="pay",code="ORDER_NOT_FOUND"} 1');
});

it('has sent no secret', () => {
  expect(spans.length).toBeGreaterThan(10);
  expectNoSecretIn(spans);
});
