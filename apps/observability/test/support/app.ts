import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'vitest';

export const PASSWORD = 'plum-Orchard-41';
const HEADER_SECRETS = { authorization: 'Bearer kiwi-Harbour-52', cookie: 'sid=fig-Meadow-63' };
const QUERY_SECRET = 'lime-Canyon-74';
const SECRETS = /plum-Orchard|kiwi-Harbour|fig-Meadow|lime-Canyon/;

/** No SDK may call home or look for a cloud. The process inherits nothing else that could configure one. */
const OFFLINE = {
  OTEL_NODE_RESOURCE_DETECTORS: 'none',
  DD_INSTRUMENTATION_TELEMETRY_ENABLED: 'false',
  DD_REMOTE_CONFIGURATION_ENABLED: 'false',
  DD_CRASHTRACKING_ENABLED: 'false',
  DD_RUNTIME_METRICS_ENABLED: 'false',
  DD_TRACE_STARTUP_LOGS: 'false',
  APOLLO_TELEMETRY_DISABLED: '1',
};

let labels = 0;

/** The input of one piece of work. Its label ends up in the crash's message, by which a test finds that crash. */
export function inputFor(way, more = {}) {
  return { way, label: `case ${++labels}`, password: PASSWORD, ...more };
}

/** Starts test/fixture in a process of its own, under one SDK. */
export async function startApp(sdk, env = {}) {
  const child = fork('dist/main.cjs', { env: { ...OFFLINE, SDK: sdk, ...env }, execArgv: [], silent: true });
  const received = { sent: [], log: [], done: [], ready: [] };
  let output = '';
  child.on('message', ({ kind, value }) => received[kind].push(value));
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const closed = once(child, 'close').then(([code]) => code);

  async function waitFor(find) {
    const ended = closed.then(() => Promise.reject(new Error(`The app has ended:\n${output}`)));
    ended.catch(() => undefined);
    while (!find()) await Promise.race([once(child, 'message'), ended]);
    return find();
  }

  let commands = 0;
  async function run(name, argument?) {
    const id = ++commands;
    child.send({ id, name, argument });
    return (await waitFor(() => received.done.find((done) => done.id === id))).result;
  }

  /** errs's log lines, each as the object that it gave Nest's logger. */
  function logLines() {
    return received.log.flatMap(({ args }) => args.filter((arg) => arg?.requestId));
  }

  return {
    urls: await waitFor(() => received.ready[0]),
    run,
    closed,
    output: () => output,
    /** All that the SDK would have sent, or the payloads of one type. */
    sent: (type?) =>
      type ? received.sent.filter((item) => item.type === type).map((item) => item.payload) : received.sent,
    /** Does a piece of work that fails, and gives the log line of that failure. */
    async logLineOf(action) {
      const before = logLines().length;
      await action();
      const line = await waitFor(() => logLines()[before]);
      return line;
    },
    /** Flushes the SDK until `read` gives something. A root span may end a moment after the response has arrived. */
    async eventually(read) {
      await expect.poll(() => run('flush').then(read), { interval: 20 }).toBeTruthy();
      return read();
    },
    async stop() {
      child.kill();
      await closed;
    },
  };
}

/** Sends a request with a secret in its body, its headers and its query. */
export async function post(url, body, headers = {}) {
  const response = await fetch(`${url}?api_key=${QUERY_SECRET}&page=2`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...HEADER_SECRETS, ...headers },
    body: JSON.stringify(body),
  });
  const text = await response.text();
  return { status: response.status, body: text.startsWith('{') ? JSON.parse(text) : text };
}

export function query(url, variables) {
  const text =
    'query Pay($way: String!, $label: String, $password: String) { pay(way: $way, label: $label, password: $password) }';
  return post(`${url}/graphql`, { query: text, variables });
}

/** Shows where a secret stands, if there is one. */
export function expectNoSecretIn(value) {
  const leaks = JSON.stringify(value).match(new RegExp(`.{0,120}(${SECRETS.source})`, 'g'));
  expect(leaks).toBeNull();
}
