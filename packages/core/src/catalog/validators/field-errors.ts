import { toText } from '../../bag/wrap.js';
import { attempt, isError, isObject, keysOf, read, readString } from '../../values/read.js';
import type { FieldError, RuleParams } from '../../wire/app-error-response.js';
import { ajv } from './ajv.js';
import { arktype } from './arktype.js';
import { classValidatorParams } from './class-validator.js';
import { joi } from './joi.js';
import { mongoose } from './mongoose.js';
import { toRuleParams } from './rule-params.js';
import { valibot } from './valibot.js';
import type { Validator } from './validator.js';
import { yup } from './yup.js';
import { zod } from './zod.js';

const MAX_FIELD_ERRORS = 100;
/** A path or a message can hold keys that the caller chose. */
const MAX_TEXT = 500;

/** The first that recognises an issue reads it. Zod is last, because it asks only for a `code`. */
const VALIDATORS: readonly Validator[] = [ajv, arktype, mongoose, valibot, yup, joi, zod];

// Through Standard Schema an issue may be no more than a message, so these two go by the wording alone.
/** Where Valibot, Zod 3, Yup and ArkType go on to quote the value that they were given. */
const ECHO_AT_END =
  /: Received | but received |, received '|, but the final value was| \(was (?=["'{[]|\S*\)$)/;
/** Joi quotes the value in the middle of its message. A long value leaves no room for the rest. */
const ECHO_INSIDE = / with value "(?:.*"(?= (?:fails to match|matches) the )|.*)/s;

/** One field error. It is built only on demand, since a request can cause thousands and few are sent. */
type Finding = () => FieldError;

interface Pending {
  issue: unknown;
  /** The path of the field that holds this issue's field, or its whole path if it was listed under that. */
  parent: string;
  isListedByPath?: boolean;
}

function withoutEcho(message: string): string {
  return message.slice(0, MAX_TEXT).replace(ECHO_INSIDE, '').split(ECHO_AT_END)[0] ?? '';
}

function toFieldError(field: string, message: string, code?: string, params?: RuleParams): FieldError {
  const fieldError: FieldError = { field: field.slice(0, MAX_TEXT), message };
  if (code !== undefined) fieldError.code = code;
  if (params) fieldError.params = params;
  return fieldError;
}

function objectsIn(list: unknown): unknown[] {
  return attempt(() => (Array.isArray(list) ? Array.from(list).filter(isObject) : undefined)) ?? [];
}

function standardPathOf(issue: unknown): string {
  const segments = attempt(() => (read(issue, 'path') as unknown[]).slice(0, MAX_TEXT)) ?? [];
  return attempt(() => segments.map((step) => toText(isObject(step) ? step.key : step)).join('.')) ?? '';
}

function fromIssue({ issue, parent, isListedByPath }: Pending, validator: Validator | undefined): FieldError {
  const field = isListedByPath ? parent : (validator?.pathOf ?? standardPathOf)(issue);
  const original = readString(issue, 'message') ?? '';
  const message = withoutEcho(validator?.messageOf?.(issue, original) ?? original);
  const code = validator ? validator.codeOf(issue) : readString(issue, 'type');
  const params = attempt(() => validator && toRuleParams(validator.paramsOf(issue, code ?? ''), message));
  return toFieldError(field, message, code, params);
}

function fromClassValidator(node: unknown, field: string, code: string): FieldError {
  const message = withoutEcho(toText(read(read(node, 'constraints'), code)));
  return toFieldError(field, message, code, classValidatorParams(node, code, message));
}

/** A list of issues, or Mongoose's errors by path. */
function topLevelOf(issues: unknown): Pending[] {
  const isByPath = isObject(issues) && attempt(() => Array.isArray(issues)) === false && !isError(issues);
  if (!isByPath) return objectsIn(issues).map((issue) => ({ issue, parent: '' }));
  return keysOf(issues)
    .map((path) => ({ issue: read(issues, path), parent: path, isListedByPath: true }))
    .filter(({ issue }) => mongoose.recognises(issue));
}

/** Goes through the issues in order, with a stack of its own, since class-validator's nest as deep as the input. */
function* findingsIn(issues: unknown): Generator<Finding> {
  const opened = new Set<unknown>();
  const pending = topLevelOf(issues).reverse();
  function open(holder: unknown, members: unknown, parent: string): void {
    opened.add(holder);
    for (const issue of objectsIn(members).reverse()) pending.push({ issue, parent });
  }

  while (pending.length > 0) {
    const next = pending.pop() as Pending;
    const { issue, parent } = next;
    if (opened.has(issue)) continue;

    if (readString(issue, 'message') !== undefined) {
      const validator = VALIDATORS.find((each) => attempt(() => each.recognises(issue)));
      const parts = validator?.partsOf?.(issue);
      if (parts) open(issue, parts, parent);
      else yield () => fromIssue(next, validator);
      continue;
    }

    const property = toText(read(issue, 'property') ?? '');
    const field = [parent, property].filter(Boolean).join('.').slice(0, MAX_TEXT);
    const constraints = read(issue, 'constraints');
    for (const code of isObject(constraints) ? keysOf(constraints) : []) {
      yield () => fromClassValidator(issue, field, code);
    }
    open(issue, read(issue, 'children'), field);
  }
}

/** The first 100 field errors in a validator's issues, and the number of those that were left out. */
export function readFieldErrors(issues: unknown): { fieldErrors: FieldError[]; omitted: number } {
  const fieldErrors: FieldError[] = [];
  let omitted = 0;
  for (const build of findingsIn(issues)) {
    if (fieldErrors.length < MAX_FIELD_ERRORS) fieldErrors.push(build());
    else omitted++;
  }
  return { fieldErrors, omitted };
}
