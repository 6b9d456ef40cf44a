import { describe, expect, it } from 'vitest';
import { COMMANDS, GLOBAL_FLAGS } from '../dist/esm/commands/definitions.js';
import { createProject, nest } from './support/project.js';
import { createShop } from './support/shop.js';

describe('explain, given a code', () => {
  const project = createShop();

  it('shows its status, message, routes and throws', () => {
    expect(project.run('explain', 'SOLD')).toMatchObject({
      exitCode: 0,
      out: `SOLD  Sold

  Status   409 Conflict
  Message  Only {left} left
  Details  { left: number; sizes?: Array<'m' | 's'> }
  About    Order fewer.
  More     https://example.com/sold

  Listed for 2 routes
    POST /orders
    GET /orders/:id

  Comes from
    take  src/main.ts:3
      throw Errors.Sold(maybe);`,
    });
  });

  it.each([
    ['late', 0, 'Message  The offer has ended'],
    ['NotFound', 0, 'throw new NotFoundException();'],
    ['413', 0, 'Any route can answer with it.'],
    ['orders', 0, 'POST /orders  Orders.place'],
    ['SOLD_OUT', 2, 'none has such a code. These are like it:\n  SOLD'],
  ])('answers %s with exit code %i', (subject, expected, text) => {
    const { exitCode, out, err } = project.run('explain', subject);
    expect(exitCode).toBe(expected);
    expect(out + err).toContain(text);
  });
});

describe('warnings', () => {
  const calls = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => `this.untyped.${name}();`);
  const project = createShop({
    'src/main.ts': nest(`@Controller() class Api {
      constructor(@Inject('a') private untyped: any) {}
      @Get() read() { throw maybe; }
      @Post() write() { this.work(); }
      @Delete() remove() { this.work(); }
      work() {
        ${calls.join('\n')}
        try { maybe.go(); } catch (error) { throw new HttpException(error.message, error.status); }
      }
    }`),
  });

  it.each(['check', 'generate'])('of %s start with a leak, and have one cause each', (command) => {
    const { err } = project.run(command);
    expect(err).toMatch(/^warning Error text can leak/);
    expect(err).toContain(
      `warning Error text can leak in 1 place. Write a message for the caller, and pass the caught error as its cause.
  src/main.ts:14  a caught error's text is handed to the caller
warning a method is called on a value of type any, in 6 places (DELETE /, POST /)
  src/main.ts:8  this.untyped.a is called on a value of type any
  src/main.ts:9  this.untyped.b is called on a value of type any
  src/main.ts:10  this.untyped.c is called on a value of type any
  and 3 more, which errs routes --json lists
warning src/main.ts:4  cannot tell what maybe is (GET /)`,
    );
  });

  it('are in that order in the list of routes, and the JSON has every place', () => {
    expect(project.run('routes').out).toMatch(
      /any other status[^]*can leak[^]*Not followed\n {2}a method is called/,
    );
    expect(project.analyze().unresolved).toHaveLength(7);
  });

  it('are not given for a default, for a method that is added to a library, or for a type of a library’s object', () => {
    const { routes, unresolved } = createProject(
      {
        'node_modules/knex/index.d.ts': `export declare namespace Knex { interface QueryBuilder { where(): QueryBuilder } }
          export declare const QueryBuilder: { extend(name: string, method: Function): void };
          export declare function table(): Knex.QueryBuilder;`,
        'src/main.ts':
          nest(`import { Logger, Optional } from '@nestjs/common'; import { QueryBuilder, table } from 'knex';
          declare module 'knex' { namespace Knex { interface QueryBuilder { one(): void; byPlugin(): void } } }
          declare global { interface Array<T> { only(): T } }
          QueryBuilder.extend('one', function () { throw new NotFoundException(); });
          Array.prototype.only = function () { throw new ConflictException(); };
          interface Extender { extend(name: string, method: Function): void }
          const extender: { inner: Extender } = { inner: (QueryBuilder as any).inner };
          @Controller() class Api {
            constructor(@Optional() private logger = new Logger(Api.name)) {}
            @Get() read() {
              this.logger.log('Reading');
              table().byPlugin();
              extender.inner.extend('a', maybe);
              (maybe as { toNumber(): number }).toNumber();
              if (maybe) table().where().one();
              (maybe as string[]).only();
            }
          }`),
      },
      { installed: true },
    ).analyze();
    expect(unresolved).toEqual([]);
    expect(routes[0].errors.map(({ status }) => status)).toEqual([404, 409]);
  });
});

it.each(COMMANDS)('prints the help of $name from its definition', (command) => {
  const { exitCode, out } = createProject({}).run(command.name, '--help');
  const parameters = [...command.arguments, ...command.flags, ...GLOBAL_FLAGS];
  expect(exitCode).toBe(0);
  for (const text of [
    command.description,
    ...command.examples,
    ...parameters.map((each) => each.description),
  ])
    expect(out.replace(/\s+/g, ' ')).toContain(text);
});
