// Reaches into class-validator: its errors have no parameters, so they are read from the decorators' metadata, which
// it keeps on the global object. If that has moved, field errors go without parameters.
import { attempt, isObject, lookUp, read, readString } from '../../values/read.js';
import type { RuleParams } from '../../wire/app-error-response.js';
import { quotes, toRuleParams } from './rule-params.js';
import type { RawParams } from './validator.js';

/** One decorator on one property. */
interface Rule {
  readonly target: abstract new () => unknown;
  readonly propertyName: string;
  readonly name?: string;
  readonly constraints?: readonly unknown[];
  readonly message?: unknown;
}

type ArgumentReader = (first: unknown, second: unknown) => RawParams;

const lower: ArgumentReader = (min) => ({ min });
const upper: ArgumentReader = (max) => ({ max });
const range: ArgumentReader = (min, max) => ({ min, max });
const list: ArgumentReader = (values) => ({ values });
const single: ArgumentReader = (value) => ({ values: [value] });
const part: ArgumentReader = (text) => ({ text });

/** What the arguments of the built-in decorators mean. Those of an app's own decorator may be anything. */
const ARGUMENTS: Readonly<Record<string, ArgumentReader>> = {
  min: lower,
  minLength: lower,
  minDate: lower,
  arrayMinSize: lower,
  max: upper,
  maxLength: upper,
  maxDate: upper,
  arrayMaxSize: upper,
  isLength: range,
  isByteLength: range,
  isIn: list,
  isNotIn: list,
  arrayContains: list,
  arrayNotContains: list,
  equals: single,
  notEquals: single,
  contains: part,
  notContains: part,
  isEnum: (_, values) => ({ values }),
  isDivisibleBy: (multipleOf) => ({ multipleOf }),
  matches: (pattern) => ({ pattern }),
  isStrongPassword: (options) => ({ min: read(options, 'minLength') }),
};

function rulesFor(property: unknown, code: string): Rule[] {
  const storage = read(globalThis, 'classValidatorMetadataStorage');
  const rulesByClass = read(storage, 'validationMetadatas') as Map<unknown, Rule[]>;
  const found: Rule[] = [];
  for (const rules of rulesByClass.values()) {
    for (const rule of rules) if (rule.propertyName === property && rule.name === code) found.push(rule);
  }
  return found;
}

/** False only if this rule cannot have written the message. */
function mayHaveWritten(
  { message: template, constraints = [], propertyName }: Rule,
  message: string,
): boolean {
  if (typeof template === 'function') return true;
  if (typeof template === 'string' && template !== '') {
    const filled = template.replace(/\$constraint(\d+)/g, (token, position: string) => {
      const argument = constraints[Number(position) - 1];
      return typeof argument === 'number' ? String(argument) : token;
    });
    // The other tokens stand for text that is not known here.
    return filled.split(/\$(?:constraint\d+|property|value|target)/).every((text) => message.includes(text));
  }
  // A default message names the property and, where the rule has limits, at least one of them.
  const limits = constraints.filter((argument) => typeof argument === 'number');
  const namesLimit = limits.length === 0 || limits.some((limit) => quotes(message, String(limit)));
  return namesLimit && message.includes(propertyName);
}

/** The parameters on which all of these agree. */
function sharedBy([first = {}, ...others]: (RuleParams | undefined)[]): RuleParams | undefined {
  const shared = Object.entries(first).filter(([name, value]) =>
    others.every((other) => JSON.stringify(read(other, name)) === JSON.stringify(value)),
  );
  return shared.length > 0 ? Object.fromEntries(shared) : undefined;
}

/**
 * The parameters of the rule that failed on a node of class-validator's result. Nest's `ValidationPipe` leaves out
 * the object that was checked, so any class with such a rule on such a property may be meant. The message rules some
 * of them out, and a parameter is given only if the others agree on it.
 */
export function classValidatorParams(node: unknown, code: string, message: string): RuleParams | undefined {
  const readArguments = lookUp(ARGUMENTS, code);
  if (!readArguments) return undefined;
  return attempt(() => {
    let rules = rulesFor(readString(node, 'property'), code);
    const checked = read(node, 'target');
    if (isObject(checked)) {
      // The pipe checks an array or a primitive through a stand-in that has only the class's `constructor`.
      rules = rules.filter(({ target }) => checked instanceof target || checked.constructor === target);
    }
    if (rules.length > 1) rules = rules.filter((rule) => mayHaveWritten(rule, message));
    return sharedBy(
      rules.map(({ constraints = [] }) =>
        toRuleParams(readArguments(constraints[0], constraints[1]), message),
      ),
    );
  });
}
