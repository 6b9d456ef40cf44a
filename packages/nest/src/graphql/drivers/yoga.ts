import { isObject, read } from '@errs/core/internal';
import type { ErrsOptions } from '../../pipeline/options.js';
import { isAnswered } from '../answer.js';
import type { GraphqlDriver } from '../driver.js';
import { withSocketHooks } from '../subscriptions.js';
import { answerIfUnseen, answerErrorsInPlace, guardHook, type Hook } from '../unseen-errors.js';

/** Answers a result's errors while their context is known. */
function createPlugin(options: ErrsOptions): object {
  const onExecuteDone = ({ args, result }: { args: unknown; result: unknown }): void =>
    answerErrorsInPlace(
      read(result, 'errors'),
      read(args, 'contextValue'),
      options,
      read(args, 'variableValues'),
    );
  return { onExecute: () => ({ onExecuteDone }) };
}

/** Yoga asks `maskError` about every error. Its default would mask errs's answers too. */
function answeringMaskError(given: unknown, options: ErrsOptions): object {
  const maskError = read(given, 'maskError') as Hook | undefined;
  return {
    ...(isObject(given) && given),
    maskError(error: unknown, ...rest: unknown[]): unknown {
      const answered = answerIfUnseen(error, undefined, options);
      return maskError && !isAnswered(answered) ? maskError(answered, ...rest) : answered;
    },
  };
}

export const yoga: GraphqlDriver = {
  recognises: (driver) => 'mergeConditionalSchema' in driver,
  hooksFor: (given, options) => ({
    context: guardHook(given.context, options),
    maskedErrors: answeringMaskError(given.maskedErrors, options),
    plugins: [...((given.plugins ?? []) as unknown[]), createPlugin(options)],
    subscriptions: given.subscriptions && withSocketHooks(given.subscriptions, options),
  }),
};
