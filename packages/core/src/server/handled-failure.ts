import type { AppError } from '../catalog/app-error.js';
import { healthResultOf } from '../libraries/frameworks/terminus.js';
import { decide, type Decision, errorOf } from '../mapping/to-app-error.js';
import { Recorder } from '../record/recorder.js';
import { attempt } from '../values/read.js';
import { toJsonSafe } from '../values/to-json-safe.js';
import { type AppErrorResponse, joinLines } from '../wire/app-error-response.js';
import { readCarried } from '../wire/carried.js';
import { type HttpBody, type HttpReply, jsonBody, toHttpReply } from '../wire/http-reply.js';
import { acceptRequestId } from '../wire/request-id.js';
import type { SerializedError } from '../wire/serialized-error.js';
import type { Failure } from './failure.js';
import { fromHangUp } from './hang-up.js';
import { createLogEntry, writeLogEntry } from './log-entry.js';
import { toNestBody } from './nest-body.js';
import type { Occasion } from './occasion.js';
import type { ErrorHandlerOptions } from './options.js';
import { renderBody } from './render-body.js';
import { headerOf, inputOf, pathOf } from './request-facts.js';
import { chooseRequestId, requestIdHeaderOf } from './request-id.js';
import { type NodeResponse, roomIn, writeLastEvent, writeReply } from './send.js';
import { toErrorResponse } from './to-error-response.js';
import { translateResponse } from './translate.js';

/** What the hooks get where there is no request. */
const NO_REQUEST = /* @__PURE__ */ Object.freeze({ headers: /* @__PURE__ */ Object.freeze({}) });

/** Decides the answer to what was thrown, and gives that answer in each form that an adapter sends. */
export class HandledFailure<Request> implements Failure {
  readonly response: AppErrorResponse;
  readonly original: unknown;
  readonly decidedBy: Decision['decidedBy'];
  readonly request: Request;
  readonly requestId: string;
  readonly recorder: Recorder;
  readonly decision: Decision;
  private ownError: AppError | undefined;
  private fullRecord: SerializedError | undefined;

  constructor(
    readonly thrown: unknown,
    readonly occasion: Occasion<Request>,
    readonly options: ErrorHandlerOptions<Request>,
  ) {
    this.request = occasion.request ?? (NO_REQUEST as Request);
    this.recorder = new Recorder(options.redact, () => [...inputOf(this.request), occasion.input]);
    this.decision = decide(
      thrown,
      options,
      (error) => fromHangUp(error, occasion.response) ?? options.frameworkMapper?.(error),
    );
    this.original = this.decision.original;
    this.decidedBy = this.decision.decidedBy;

    // A fault is logged under the request id, so the faults are collected until that id is known.
    const faults = this.decision.faults.map((fault): [string, unknown] => ['A mapper', fault]);
    this.requestId =
      occasion.requestId ??
      this.forwardedId ??
      chooseRequestId(this.request, options.requestId, (culprit, fault) => faults.push([culprit, fault]));
    for (const [culprit, fault] of faults) this.logFault(culprit, fault);

    this.response = this.createResponse();
    if (options.translate) {
      const ask = (): unknown => options.translate?.(this.copyResponse(), this.request);
      translateResponse(this.response, ask, this.logFault);
    }
    if (options.debug) this.response.debug = this.record;
  }

  get error(): AppError {
    return (this.ownError ??= errorOf(this.decision, this.thrown));
  }

  get record(): SerializedError {
    return (this.fullRecord ??= this.serialize(this.thrown, true));
  }

  /** A forwarded response keeps its id, which finds the log line of the API that made the response. */
  get forwardedId(): string | undefined {
    return acceptRequestId(readCarried(this.decision.answer)?.requestId);
  }

  toHttpReply(): HttpReply {
    const { options, request } = this;
    return toHttpReply(this.response, {
      headers: this.decision.answer.headers,
      accept: headerOf(request, 'accept'),
      format: options.format === 'problem' ? 'problem' : 'json',
      body: this.chooseBody(),
      requestIdHeader: requestIdHeaderOf(options.requestId),
      onRefusedHeaders: (names) =>
        this.logFault('Setting headers', new TypeError(`Cannot send ${names.join(', ')}`)),
    });
  }

  toEventData(): string {
    const rendered = this.renderBody();
    if (rendered) return rendered.text;
    return this.options.format === 'nest' ? joinLines(this.response.message) : JSON.stringify(this.response);
  }

  toNestBody(): object {
    return toNestBody(this.decision, this.response);
  }

  sendTo(response: NodeResponse): void {
    try {
      const room = roomIn(response);
      if (room === 'reply') writeReply(response, this.toHttpReply());
      else if (room === 'event') writeLastEvent(response, this.toEventData());
      // Ending the response would pass off the part that was sent as the whole.
      else if (room === 'break') response.destroy();
    } catch (fault) {
      this.logFault('Sending the reply', fault);
      attempt(() => response.destroy());
    }
  }

  readonly logFault = (culprit: string, fault: unknown): void => {
    const msg = `${culprit} failed while an error was handled`;
    let record: SerializedError | undefined;
    const getRecord = (): SerializedError => (record ??= this.serialize(fault, true));
    writeLogEntry(
      createLogEntry({ level: 'error', msg, requestId: this.requestId }, getRecord),
      this.options.log,
    );
  };

  private createResponse(): AppErrorResponse {
    const { path = pathOf(this.request), retryAfter } = this.occasion;
    const response = toErrorResponse(this.decision.answer, { path, requestId: this.requestId });
    const asksToWait = response.statusCode === 429 || response.statusCode === 503;
    if (asksToWait && retryAfter !== undefined) response.retryAfter ??= retryAfter;
    return response;
  }

  /** A hook gets a copy of the response, so that it cannot change or break the one that is sent. */
  copyResponse(): AppErrorResponse {
    const { debug, ...response } = this.response;
    return { ...(toJsonSafe(response) as AppErrorResponse), ...(debug && { debug }) };
  }

  /** The body that takes the place of the usual one, if any does. */
  private chooseBody(): HttpBody | undefined {
    const health = healthResultOf(this.original);
    if (health) return jsonBody(toJsonSafe(health));
    const rendered = this.renderBody();
    if (rendered || this.options.format !== 'nest') return rendered;
    return attempt(() => jsonBody(this.toNestBody()));
  }

  private renderBody(): HttpBody | undefined {
    const { options, thrown, request } = this;
    if (!options.render) return undefined;
    return renderBody(() => options.render?.(this.copyResponse(), { thrown, request }), this.logFault);
  }

  serialize(value: unknown, stack: boolean): SerializedError {
    const context = value === this.thrown ? this.decision.context : undefined;
    return this.recorder.record(value, stack, context);
  }
}
