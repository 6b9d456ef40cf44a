import { isObject, read } from '@errs/core/internal';
import type { ErrsOptions } from '../../pipeline/options.js';
import { isAnswered } from '../answer.js';
import type { DriverOptions, GraphqlDriver } from '../driver.js';
import { withSocketHooks } from '../subscriptions.js';
import { answerIfUnseen, guardHook } from '../unseen-errors.js';

interface FormattedError {
  message: string;
  extensions?: object;
}

type FormatError = (formatted: FormattedError, error: unknown) => FormattedError;

/** Apollo passes `formatError` no context, so a plugin notes it beside each error. */
const contexts = new WeakMap<object, unknown>();

const contextListener = {
  didEncounterErrors({ errors, contextValue }: { errors: object[]; contextValue: unknown }): void {
    for (const error of errors) contexts.set(error, contextValue);
  },
};

/** Outside production Apollo sends an error's stack trace, and under dd-trace errs's answer has a real one. */
function withoutStackTrace(formatted: FormattedError, error: unknown): FormattedError {
  if (!isAnswered(error) || !read(formatted.extensions, 'stacktrace')) return formatted;
  return { ...formatted, extensions: { ...formatted.extensions, stacktrace: [''] } };
}

function answeringFormatError(formatError: FormatError | undefined, options: ErrsOptions): FormatError {
  return (formatted, error) => {
    const answered = answerIfUnseen(error, isObject(error) ? contexts.get(error) : undefined, options);
    let answer = withoutStackTrace(formatted, error);
    if (answered !== error) {
      const { message, extensions } = answered as FormattedError;
      answer = { ...formatted, message, extensions: { code: 'INTERNAL_SERVER_ERROR', ...extensions } };
    } else if (options.format !== 'nest' && isAnswered(read(error, 'originalError'))) {
      // Apollo puts words of its own before the failure of the context function.
      answer = { ...answer, message: (read(error, 'originalError') as Error).message };
    }
    return formatError ? formatError(answer, answered) : answer;
  };
}

/** `installSubscriptionHandlers` stands for the older protocol, until the driver that dropped it. */
function subscriptionsIn(given: DriverOptions, driver: object): unknown {
  if (given.subscriptions || !given.installSubscriptionHandlers) return given.subscriptions;
  const protocol = 'createGraphQLWsErrorFormatting' in driver ? 'graphql-ws' : 'subscriptions-transport-ws';
  return { [protocol]: true };
}

export const apollo: GraphqlDriver = {
  recognises: (driver) => 'wrapFormatErrorFn' in driver,
  hooksFor(given, options, driver) {
    const subscriptions = subscriptionsIn(given, driver);
    return {
      context: guardHook(given.context, options),
      formatError: answeringFormatError(given.formatError as FormatError | undefined, options),
      plugins: [...((given.plugins ?? []) as unknown[]), { requestDidStart: () => contextListener }],
      subscriptions: subscriptions && withSocketHooks(subscriptions, options),
    };
  },
};
