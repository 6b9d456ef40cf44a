import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { expectNoSecretIn, inputFor, PASSWORD, post, query, startApp } from './support/app.js';
import { eventsAbout, expectNoEvent, expectOneEvent, topFrameOf } from './support/sentry.js';

describe.each([
  { sdk: 'sentry-11', lastFailure: 'rejectUnhandled' },
  { sdk: 'sentry-10', lastFailure: 'throwUncaught' },
])('@sentry/nestjs, $sdk', ({ sdk, lastFailure }) => {
  let app;
  beforeAll(async () => {
    app = await startApp(sdk);
  });
  afterAll(() => app.stop());

  const pay = (input, url = app.urls.express, headers = {}) => post(`${url}/orders/7/pay`, input, headers);
  const WORK = {
    'a request on Express': pay,
    'a request on Fastify': (input) => pay(input, app.urls.fastify),
    'a resolver': (input) => query(app.urls.express, input),
    'an event listener': (input) => post(`${app.urls.express}/emit`, input),
    'a message': (input) => app.run('message', input),
  };

  async function crash(input, action = pay) {
    return expectOneEvent(app, input, await app.logLineOf(() => action(input)));
  }

  describe.each(Object.entries(WORK))('%s', (_name, action) => {
    it('gives one redacted event for a crash, with its cause', async () => {
      const input = inputFor('crash');
      const event = await crash(input, action);
      expect(event.exception.values).toMatchObject([
        { type: 'RangeError', value: 'Over the limit', mechanism: { parent_id: 0, source: 'cause' } },
        {
          type: 'TypeError',
          value: `The bank refused [REDACTED] in ${input.label}`,
          mechanism: { handled: false },
        },
      ]);
      expect(topFrameOf(event)).toMatchObject({
        function: expect.stringContaining('chargeCard'),
        context_line: expect.stringContaining('throw new TypeError'),
      });
    });

    it('gives no event for an expected error', async () => {
      await expectNoEvent(app, async () => {
        for (const way of ['catalog404', 'nest404']) await app.logLineOf(() => action(inputFor(way)));
      });
    });

    it('hides a secret in a thrown string', async () => {
      await crash(inputFor('text'), action);
    });
  });

  it("gives one event for a timer's crash, with that timer's breadcrumbs, and none for its 404", async () => {
    const event = await crash(inputFor('url'), (input) => app.run('cron', input));
    expect(event.breadcrumbs).toContainEqual(expect.objectContaining({ message: 'in the timer' }));
    expect(event.contexts.errs).toMatchObject({ method: 'CRON', route: 'Tasks.nightly' });
    await expectNoEvent(app, () => app.logLineOf(() => app.run('cron', inputFor('catalog404'))));
  });

  it("keeps the app's throw as the top frame through a bag, and has the whole bag as context", async () => {
    const [first, again, other] = [
      await crash(inputFor('bag')),
      await crash(inputFor('bag')),
      await crash(inputFor('otherCrash')),
    ];
    expect(topFrameOf(first).function).toBe('chargeCard');
    expect(topFrameOf(again)).toEqual(topFrameOf(first));
    expect(topFrameOf(other).function).toContain('reserveStock');
    expect(first.fingerprint).toBeUndefined();
    expect(first.contexts.bag).toEqual({
      order: { id: 7, lines: [{ product: { sku: 'A-1', sizes: [38, 39] } }] },
      token: '[REDACTED]',
    });
  });

  it('keeps what is no secret in the request and the breadcrumbs', async () => {
    const input = inputFor('crash', { print: true });
    const event = await crash(input, () => pay(input, app.urls.express, { 'x-tenant': 'plum-Orchard-Ltd' }));
    expect(JSON.parse(event.request.data)).toEqual({ ...input, password: '[REDACTED]' });
    expect(event.request.url).toBe(`${app.urls.express}/orders/7/pay?api_key=[REDACTED]&page=2`);
    expect(event.request.headers).toMatchObject({
      'content-type': 'application/json',
      'x-tenant': '[REDACTED]',
    });
    expect(event.breadcrumbs.at(-1).message).toContain(input.label);
  });

  it('hides a secret in the path, and one written into a GraphQL document', async () => {
    const event = await crash(inputFor('crash'), (input) =>
      post(`${app.urls.express}/reset/plum-Orchard-7`, input),
    );
    expect(event.request.url).toContain('/reset/[REDACTED]');
    await crash(inputFor('crash'), ({ label }) =>
      post(`${app.urls.express}/graphql`, {
        query: `{ pay(way: "crash", label: "${label}", password: "${PASSWORD}") }`,
      }),
    );
  });

  it("hides the body and the path's secret on the spans of a request that succeeds", async () => {
    const input = inputFor('succeed');
    await post(`${app.urls.express}/reset/plum-Orchard-9`, input, { 'x-case': 'a success' });
    const spans = () => JSON.stringify([app.sent('span'), app.sent('transaction')]);
    await app.eventually(() => spans().includes('a success'));
    expect(spans()).not.toContain(input.label);
  });

  it('still redacts a crash and drops a 404 where SentryGlobalFilter takes the error first', async () => {
    const url = await app.run('startWithCatchAll');
    await expectNoEvent(app, () => pay(inputFor('catalog404'), url));
    const input = inputFor('crash');
    await pay(input, url);
    await app.eventually(() => eventsAbout(app, input)[0]);
    expect(eventsAbout(app, input)).toHaveLength(1);
  });

  it('gives one event where onError still calls Sentry', async () => {
    const url = await app.run('startWithFormerRecipe');
    await crash(inputFor('bag'), (input) => pay(input, url));
  });

  it('gives one fatal event for a failure that ends the process, and prints nothing raw', async () => {
    const input = inputFor('url');
    const printed = app.output().length;
    const line = await app.logLineOf(() => app.run(lastFailure, input));
    expect(await app.closed).toBe(1);
    expect(eventsAbout(app, input)).toMatchObject([{ level: 'fatal', tags: { requestId: line.requestId } }]);
    expectNoSecretIn(app.output().slice(printed));
  });

  it('has sent no secret in any event, transaction or span', () => {
    expect(app.sent().length).toBeGreaterThan(30);
    expectNoSecretIn(app.sent());
  });
});
