import { createSafeFetch, type Result, safeFetch, toResult } from '@errs/client';
import type { SerializedError } from '@errs/core';
import type { Scenario } from './scenarios';

const SHOWN_HEADERS = ['content-type', 'x-request-id', 'retry-after', 'www-authenticate'];

interface Exchange {
  request: string;
  /** Absent if no reply came. */
  reply?: { status: number; head: string; body: string };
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
  logs: Result<LogEntry[]> | undefined;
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
    };
    return response;
  }

  const result = await toResult(
    scenario.run(createSafeFetch({ baseUrl, fetch: recordingFetch, timeout: 10_000 })),
  );
  const requestId = result.error?.requestId;
  const logs = requestId
    ? await toResult(safeFetch<LogEntry[]>(`/demo-only/logs/${requestId}`, { baseUrl, timeout: 10_000 }))
    : undefined;
  return { result, exchange, logs };
}
