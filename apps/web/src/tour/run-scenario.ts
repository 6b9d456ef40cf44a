import { createApi, type Result, safeFetch, toResult } from '@errs/client';
import type { SerializedError } from '@errs/core';
import { routeErrors } from '@/route-errors';
import type { Scenario } from './scenarios';

const SHOWN_HEADERS = ['content-type', 'x-request-id', 'retry-after', 'www-authenticate'];
const LOG_WAIT_MS = 10_000;
const LOG_POLL_MS = 100;

interface Exchange {
  request: string;
  /** Absent if no reply came. */
  reply?: { status: number; head: string; body: string; requestId: string | undefined };
}

interface LogEntry {
  level: number;
  msg: string;
  requestId: string;
  userId?: number;
  error: SerializedError;
}

export interface Outcome {
  result: Result<unknown>;
  /** The last one, where a scenario sends several requests. */
  exchange: Exchange;
  /** The id of the request that failed, or whose work did. */
  requestId: string | undefined;
  logs: Result<LogEntry[]> | undefined;
}

/** A request's log entries. With `wait`, it asks again for a while if there are none yet. */
async function findLogs(requestId: string, baseUrl: string, wait = false): Promise<LogEntry[]> {
  const deadline = Date.now() + LOG_WAIT_MS;
  for (;;) {
    const entries = await safeFetch<LogEntry[]>(`/demo-only/logs/${requestId}`, { baseUrl, timeout: 10_000 });
    if (entries.length > 0 || !wait || Date.now() > deadline) return entries;
    await new Promise((resolve) => setTimeout(resolve, LOG_POLL_MS));
  }
}

/** Sets a failure off, records what crosses the wire, and looks its request id up in the server's log. */
export async function runScenario(scenario: Scenario, baseUrl: string): Promise<Outcome> {
  let exchange: Exchange = { request: '' };

  async function recordingFetch(input: RequestInfo | URL, init: RequestInit): Promise<Response> {
    exchange = { request: `${init.method ?? 'GET'} ${new URL(input as string).pathname}` };
    const response = await fetch(input, init);
    const headers = SHOWN_HEADERS.flatMap((name) =>
      response.headers.has(name) ? `${name}: ${response.headers.get(name) ?? ''}` : [],
    );
    exchange.reply = {
      status: response.status,
      head: headers.join('\n'),
      body: await response.clone().text(),
      requestId: response.headers.get('x-request-id') ?? undefined,
    };
    return response;
  }

  const result = await toResult(
    scenario.run(createApi(routeErrors, { baseUrl, fetch: recordingFetch, timeout: 10_000 })),
  );
  const { failsLater } = scenario;
  const requestId = failsLater ? exchange.reply?.requestId : result.error?.requestId;
  const logs = requestId ? await toResult(findLogs(requestId, baseUrl, failsLater)) : undefined;
  return { result, exchange, requestId, logs };
}
