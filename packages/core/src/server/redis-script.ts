import { REDACTED } from '../values/hide.js';

const SCRIPT_CALL = /^((?:evalsha|fcall)(?:_ro)? \S+|eval(?:_ro)?) /i;

/**
 * A traced Redis command without a script's arguments. Tracing SDKs hide the values of other commands, but they keep
 * these, and Bull and BullMQ pass a job's data in them. Any other statement is returned as it is.
 */
export function withoutScriptArguments(statement: string): string {
  const call = SCRIPT_CALL.exec(statement)?.[1];
  return call ? `${call} ${REDACTED}` : statement;
}
