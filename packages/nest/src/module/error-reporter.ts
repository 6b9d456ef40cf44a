import { Inject, Injectable } from '@nestjs/common';
import { acceptRequestId } from '@errs/core/internal';
import type { Failure } from '@errs/core/server';
import { patcherOf } from '../patches/patcher.js';
import { handleFailure } from '../pipeline/handle-failure.js';
import { ERRS_OPTIONS, type ErrsOptions } from '../pipeline/options.js';
import { patchInstances } from './patch-instances.js';

/** The work in which a failure happened, for its log line. */
export interface BackgroundWork {
  /** The kind of work, such as `SCRIPT`. By default `TASK`. */
  method?: string | undefined;
  /** The work's name, such as `import-prices`. */
  path?: string | undefined;
  /** An id that came with the work. Without a valid one, it is that of the running request, or a new one. */
  requestId?: string | undefined;
  /** What the work was given, such as a message's data. The secrets in it stay out of the log line. */
  input?: unknown;
  /** More facts for the log line, such as an attempt. They are written as they are. */
  fields?: Readonly<Record<string, unknown>> | undefined;
}

/** Reports the failures of background code that `ErrsModule` cannot see. Inject it anywhere, or take it with `app.get(ErrorReporter)`. */
@Injectable()
export class ErrorReporter {
  /** @internal */
  constructor(@Inject(ERRS_OPTIONS) private readonly options: ErrsOptions) {}

  /**
   * Writes a failure's one redacted log line and calls `onError`, with the module's options. It never throws.
   *
   * @example
   * catch (error) { reporter.report(error, { method: 'SCRIPT', path: 'import-prices', input: row }); }
   */
  report(thrown: unknown, { method = 'TASK', path, requestId, input, fields }: BackgroundWork = {}): Failure {
    return handleFailure(
      thrown,
      { method, path, requestId: acceptRequestId(requestId), input, fields },
      this.options,
    );
  }

  /**
   * Treats a BullMQ or Bull queue or worker, or a microservice's client, like those that the module finds by itself:
   * the providers, and what is in their fields when the app starts.
   *
   * @throws TypeError for any other object.
   */
  cover<T extends object>(instance: T): T {
    if (patchInstances([instance], patcherOf(this.options)) > 0) return instance;
    throw new TypeError(
      "errs: cover takes a BullMQ or Bull queue, worker or flow producer, or a microservice's client",
    );
  }
}
