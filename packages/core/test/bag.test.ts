import { inspect, types } from 'node:util';
import { describe, expect, it } from 'vitest';
import { AppError, CommonErrors, ExceptionBag } from '../src/index.js';
import { answerTo, hostileValues } from './support/answers.js';

function originalSite() {
  return Object.assign(new Error('boom'), { code: 'ECONNRESET', errno: -104, syscall: 'read', socket: {} });
}

describe('the message', () => {
  it.each([
    [new Error('boom'), 'failed: Error boom'],
    [new TypeError('boom'), 'failed: TypeError boom'],
    [new ExceptionBag('inner'), 'failed: inner'],
    ['text', 'failed: text (string)'],
    [0, 'failed: 0 (number)'],
    [false, 'failed: false (boolean)'],
    [undefined, 'failed'],
    [null, 'failed'],
    [{ password: 'hunter2' }, 'failed: (object)'],
    [new AggregateError([new Error('v4'), new Error('v6')]), 'failed: AggregateError v4; v6'],
  ])('from %o is %j', (cause, message) => {
    expect(ExceptionBag.from('failed', cause).message).toBe(message);
  });

  it('is taken as it is by the constructor', () => {
    const cause = new Error('boom');
    expect(new ExceptionBag('failed', cause)).toMatchObject({
      name: 'ExceptionBag',
      message: 'failed',
      cause,
    });
  });
});

describe('the context', () => {
  it('keeps its structure, and the outer layer wins', () => {
    const inner = ExceptionBag.from('inner').with({ id: 1, list: [{ a: 1 }] });
    const outer = ExceptionBag.from('outer', inner);
    expect(outer.with('id', 2)).toBe(outer);
    expect(outer.getBag()).toEqual({ id: 2, list: [{ a: 1 }] });
    expect([outer.get('id'), outer.has('list'), outer.has('toString')]).toEqual([2, true, false]);
  });

  it("holds the cause's primitive fields", () => {
    const bag = ExceptionBag.from('b', ExceptionBag.from('a', originalSite())).with('errno', 1);
    expect(bag.getBag()).toEqual({ code: 'ECONNRESET', errno: 1, syscall: 'read' });
  });

  it('treats __proto__ as a key', () => {
    const bag = new ExceptionBag('x').with('__proto__', { polluted: true }).getBag();
    expect([Object.keys(bag), bag.polluted]).toEqual([['__proto__'], undefined]);
  });

  it('is not shared between the waiters of one rejection', () => {
    const shared = ExceptionBag.from('load', originalSite()).with('key', 1);
    const before = [shared.message, shared.stack, shared.getBag()];
    const first = ExceptionBag.from('first', shared).with('user', 'a');
    const second = ExceptionBag.from('second', shared);
    expect([shared.message, shared.stack, shared.getBag()]).toEqual(before);
    shared.with('late', true);
    expect([first.get('user'), second.has('user'), second.has('late')]).toEqual(['a', false, false]);
  });
});

describe('the cause', () => {
  it('is the original error however many times it was wrapped', () => {
    const original = new TypeError('boom', { cause: new RangeError('root') });
    let bag = original;
    for (let layer = 0; layer < 20_000; layer++) bag = ExceptionBag.from('w', bag);
    expect(bag.cause).toBe(original);
    expect([TypeError, RangeError, SyntaxError].map((type) => bag.isCauseInstanceOf(type))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it.each(hostileValues().map((value, index) => [index, () => value]))(
    'may be hostile value %i',
    (_, get) => {
      const bag = ExceptionBag.from('failed', get()).with('value', get()).with(get());
      expect(bag.stack).toMatch(/^ExceptionBag: failed/);
      expect(bag.has('value')).toBe(true);
      expect(bag.isCauseInstanceOf(RangeError)).toBe(false);
      expect(JSON.parse(JSON.stringify(bag)).message).toMatch(/^failed/);
      expect(inspect(bag)).toContain('failed');
      expect(answerTo(bag).statusCode).toBeGreaterThanOrEqual(500);
    },
  );
});

describe('the stack', () => {
  it("starts with the current name and message, above the original's frames", () => {
    const bag = ExceptionBag.from('outer', ExceptionBag.from('inner', originalSite()));
    expect(bag.stack).toMatch(/^ExceptionBag: outer: inner: Error boom\n +at originalSite /);
    bag.name = 'Renamed';
    expect(bag.stack).toMatch(/^Renamed: outer/);
    expect(types.isNativeError(bag)).toBe(true);
  });

  it('starts at the caller when there is no cause', () => {
    const callSite = () => [ExceptionBag.from('x'), new ExceptionBag('x'), ExceptionBag.from('x', 'text')];
    for (const bag of callSite()) expect(bag.stack.split('\n')[1]).toContain('callSite');
  });

  it('records the present call site on request', () => {
    const bag = ExceptionBag.from('x', originalSite());
    const inCallback = () => bag.captureStackTrace();
    expect(inCallback()).toBe(bag);
    expect(ExceptionBag.from('y', bag).stack.split('\n')[1]).toContain('inCallback');
  });

  it('can be assigned, and leaves Error.stackTraceLimit alone', () => {
    const limit = Error.stackTraceLimit;
    const bag = new ExceptionBag('x');
    bag.stack = 'ExceptionBag: x\n    at mapped (a.ts:1:1)';
    expect(ExceptionBag.from('y', bag).stack).toBe('ExceptionBag: y: x\n    at mapped (a.ts:1:1)');
    expect(Error.stackTraceLimit).toBe(limit);
  });
});

describe('a subclass', () => {
  class Billing extends ExceptionBag {
    constructor(message, cause) {
      super(message, cause);
      this.name = 'Billing';
      this.attempts = 3;
    }
  }

  it('comes from its own `from`, bound or not', () => {
    const { from } = Billing;
    for (const bag of [Billing.from('a', new Error('b')), from('a', new Error('b'))]) {
      expect(bag).toBeInstanceOf(Billing);
      expect(bag.stack).toMatch(/^Billing: a: Error b\n/);
    }
    expect(new ExceptionBag('x')).not.toBeInstanceOf(Billing);
  });

  it('survives wrapping with its fields', () => {
    const outer = ExceptionBag.from('outer', Object.freeze(Billing.from('inner')));
    expect(outer).toBeInstanceOf(Billing);
    expect(outer).toMatchObject({ name: 'Billing', attempts: 3, message: 'outer: inner' });
  });

  it('gets its cause when the constructor takes something else second', () => {
    class WithStatus extends ExceptionBag {
      constructor(message, responseStatus, cause) {
        super(message, cause);
        this.responseStatus = responseStatus;
      }
    }
    const cause = originalSite();
    const bag = WithStatus.from('a', cause);
    expect([bag.cause, bag.responseStatus]).toEqual([cause, undefined]);
    expect(bag.stack).toContain('originalSite');
  });

  it('does not change the answer of a catalog error inside it', () => {
    const notFound = CommonErrors.NotFound({ resource: 'User' }).with('id', 1);
    const bag = Billing.from('private', notFound);
    expect(bag).toBeInstanceOf(Billing);
    expect([
      bag.get('id'),
      bag.expose,
      CommonErrors.NotFound.is(bag),
      bag.isCauseInstanceOf(AppError),
    ]).toEqual([1, false, true, true]);
    expect(answerTo(bag)).toEqual(answerTo(notFound));
  });
});

it('shows the redacted bag in console.log and in JSON', () => {
  const bag = ExceptionBag.from('failed', new Error('boom')).with({ userId: 7, password: 'hunter2' });
  expect(inspect(bag)).toContain("bag: { userId: 7, password: '[REDACTED]' }");
  expect(JSON.parse(JSON.stringify(bag)).bag).toEqual({ userId: 7, password: '[REDACTED]' });
});

it("repeats the digest of Next's control flow", () => {
  const redirect = Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;replace;/;307;' });
  expect(ExceptionBag.from('b', ExceptionBag.from('a', redirect)).digest).toBe(redirect.digest);
  expect(ExceptionBag.from('a', Object.assign(new Error(), { digest: '123' })).digest).toBeUndefined();
});
