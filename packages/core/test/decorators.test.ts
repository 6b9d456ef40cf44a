import 'reflect-metadata';
import { runInNewContext } from 'node:vm';
import { applyDecorators, Get, SetMetadata } from '@nestjs/common';
import {
  BehaviorSubject,
  concat,
  isObservable,
  lastValueFrom,
  map,
  Observable,
  of,
  take,
  throwError,
  toArray,
} from 'rxjs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import {
  createExceptionBagDecorator,
  InBag,
  ThrowsAxiosExceptionBag,
  ThrowsExceptionBag,
} from '../src/decorators/index.js';
import { AxiosExceptionBag, ExceptionBag } from '../src/index.js';
import { failureOf } from './support/answers.js';

const boom = new Error('boom');
const fail = (error = boom) => {
  throw error;
};

function decorated(decorator = ThrowsExceptionBag()) {
  class Service {
    @decorator
    run(action, @InBag('userId') _userId?, @InBag() _plan?) {
      return action(this);
    }
  }
  return new Service();
}

describe('a decorated method', () => {
  it('stays synchronous, returning and throwing', () => {
    const service = decorated();
    expect(service.run((self) => self)).toBe(service);
    expect(() => service.run(() => fail())).toThrow('failed Service run: Error boom');
  });

  it.each([
    ['throw', (service) => service.run(() => fail(), 7, { tier: 'pro' })],
    ['rejection', (service) => service.run(() => Promise.reject(boom), 7, { tier: 'pro' })],
    [
      "Observable's error",
      (service) =>
        lastValueFrom(service.run(() => throwError(() => boom), 7, { tier: 'pro' }).pipe(map(String))),
    ],
    [
      "other realm's rejection",
      (service) => service.run(() => runInNewContext('Promise.reject(boom)', { boom }), 7, { tier: 'pro' }),
    ],
  ])('wraps a %s with its class and arguments', async (_, call) => {
    const bag = await failureOf(() => call(decorated(ThrowsExceptionBag('loading'))));
    expect(bag).toMatchObject({ message: 'loading: Error boom', cause: boom });
    expect(bag.getBag()).toEqual({ class: 'Service', userId: 7, arg_2: { tier: 'pro' } });
  });

  it('returns an Observable that emits, completes and unsubscribes as before', async () => {
    let produced = 0;
    const endless = new Observable((subscriber) => {
      while (!subscriber.closed && produced < 1000) subscriber.next(produced++);
    });
    const result = decorated().run(() => endless);
    expect([isObservable(result), produced]).toEqual([true, 0]);
    expect(await lastValueFrom(result.pipe(take(2), toArray()))).toEqual([0, 1]);
    expect(produced).toBe(2);

    const seen = [];
    decorated()
      .run(() =>
        concat(
          of(1),
          throwError(() => boom),
        ),
      )
      .subscribe(
        (value) => seen.push(value),
        (error) => seen.push(error.name),
      );
    expect(seen).toEqual([1, 'ExceptionBag']);
  });

  it('returns a Subject that is still one', () => {
    const subject = new BehaviorSubject(1);
    decorated()
      .run(() => subject)
      .next(2);
    expect(subject.value).toBe(2);
  });

  it('returns a lazy thenable unstarted and with its own methods', async () => {
    class Query {
      #started = false;
      started = () => this.#started;
      where() {
        return this;
      }
      then(_, reject) {
        this.#started = true;
        reject(boom);
      }
    }
    const query = decorated().run(() => new Query());
    expect(query.started()).toBe(false);
    expect((await failureOf(() => query.where())).message).toBe('failed Service run: Error boom');
  });

  it.each([[TypeError], [[RangeError, TypeError]]])('rethrows what it ignores (%o)', async (ignore) => {
    const service = decorated(ThrowsExceptionBag({ ignore, message: 'm' }));
    const ignored = new TypeError('t');
    expect(await failureOf(() => service.run(() => Promise.reject(ignored)))).toBe(ignored);
    expect(() => service.run(() => fail())).toThrow('m: Error boom');
  });

  it("rethrows Next's control flow", async () => {
    const notFound = Object.assign(new Error(), { digest: 'NEXT_HTTP_ERROR_FALLBACK;404' });
    expect(await failureOf(() => decorated().run(() => fail(notFound)))).toBe(notFound);
  });

  it('keeps its name, length and metadata in any order', () => {
    class Controller {
      @Get('above')
      @applyDecorators(ThrowsExceptionBag())
      @SetMetadata('role', 'below')
      find(_a: string, _b: number) {
        fail();
      }
    }
    const { find } = Controller.prototype;
    expect([find.name, find.length]).toEqual(['find', 2]);
    expect([Reflect.getMetadata('path', find), Reflect.getMetadata('role', find)]).toEqual([
      'above',
      'below',
    ]);
    expect(find).toThrow('failed Controller find');
  });
});

it('makes an AxiosExceptionBag of an axios error only', async () => {
  const service = decorated(ThrowsAxiosExceptionBag());
  const axiosError = Object.assign(new Error('refused'), { isAxiosError: true });
  expect(await failureOf(() => service.run(() => fail(axiosError)))).toBeInstanceOf(AxiosExceptionBag);
  expect(await failureOf(() => service.run(() => fail()))).not.toBeInstanceOf(AxiosExceptionBag);
});

it('makes decorators for custom bags, and loses no error to a broken factory', async () => {
  class Fatal extends ExceptionBag {}
  expect(
    await failureOf(() => decorated(createExceptionBagDecorator(Fatal.from)()).run(() => fail())),
  ).toBeInstanceOf(Fatal);
  const broken = createExceptionBagDecorator(() => fail(new Error('factory')));
  expect(await failureOf(() => decorated(broken()).run(() => fail()))).toBe(boom);
});

it('refuses to decorate what is not a method', () => {
  expect(() => ThrowsExceptionBag()({}, 'field', undefined)).toThrow('needs a method: field');
});

it('works as a standard decorator', async () => {
  const source = `
    class Service {
      @Throws() async load(id) { throw new Error('boom') }
      @Throws('parsing') static parse() { throw new Error('boom') }
    }
    Service`;
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: 'ES2022' } });
  expect(outputText).toContain('__esDecorate');
  const Service = runInNewContext(outputText, { Throws: ThrowsExceptionBag });
  expect((await failureOf(() => new Service().load())).message).toBe('failed Service load: Error boom');
  expect((await failureOf(() => Service.parse())).getBag()).toEqual({ class: 'Service' });
  expect([Service.prototype.load.name, Service.prototype.load.length]).toEqual(['load', 1]);
});
