import type { RuleParams } from '../../wire/app-error-response.js';

/** A rule's parameters under errs's names, as they were read from a validator. Nothing is checked yet. */
export type RawParams = { readonly [Name in keyof RuleParams]?: unknown };

/** How to read one validation library's issues. A member that is left out reads as Standard Schema says. */
export interface Validator {
  recognises(issue: unknown): boolean;
  /** The library's name for the rule that failed. */
  codeOf(issue: unknown): string | undefined;
  /** Names each parameter that it takes, because an issue also holds the value that was sent. */
  paramsOf(issue: unknown, code: string): RawParams;
  /** The issue's message, without the value that the library's own wording quotes. */
  messageOf?(issue: unknown, message: string): string;
  pathOf?(issue: unknown): string;
  /** The separate issues, if this one joins several. */
  partsOf?(issue: unknown): unknown;
}
