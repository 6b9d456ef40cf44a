// The other commands, on an app that uses `defineExceptions` and `mapError`.
import { describe, expect, it } from 'vitest';
import { run } from './support/editing.js';
import { createProject, nest, OPTIONS } from './support/project.js';

const project = createProject(
  {
    'tsconfig.json': { compilerOptions: { ...OPTIONS, paths: { '@api/*': ['./src/*'] } }, include: ['src'] },
    'src/errors.ts': `import { defineExceptions } from '@errs/nest';
      import { BadRequestException, HttpException } from '@nestjs/common';
      export const Errors = defineExceptions({
        NoPage: { code: 'NO_PAGE', status: 404, message: ({ id }: { id: number }) => \`No page \${id}\` },
        Plain: { code: 'PLAIN', status: 404, message: 'Plain', exception: HttpException },
        Own: { code: 'OWN', status: 400, message: 'Own', exception: (message) => new BadRequestException({ message }) },
        Quota: { code: 'QUOTA', status: 429, message: 'Quota is used up' },
      });`,
    'src/main.ts': nest(`import { ErrsModule, mapError } from '@errs/nest';
      import { Errors } from '@api/errors';
      class NotInDbError extends Error {}
      class NoteError extends NotInDbError {}
      class QuotaError extends Error {}
      class CodedException extends GoneException { readonly errorCode = 'CODED'; }
      @Catch(NotFoundException) class Filter { catch(_, host) { host.switchToHttp().getResponse().status(410).end(); } }
      const any = () => { throw maybe ? Errors.NoPage({ id: 1 }).with({ a: 1 }) : maybe ? Errors.Plain() : maybe ? Errors.Own() : Errors.Quota(); };

      @Controller() class Routes {
        @Get('all') all() { any(); }
        @Get('caught') caught() { try { any(); } catch (error) { if (!(error instanceof NotFoundException)) throw error; } }
        @Get('by-message') byMessage() { try { any(); } catch (error) { if (error.message.includes('used up')) throw new ConflictException(); } }
        @Get('filtered') @UseFilters(Filter) filtered() { throw Errors.NoPage({ id: 1 }); }
        @Get('subclass') subclass() { throw new NoteError(); }
        @Get('translated') translated() { throw new QuotaError(); }
        @Get('unmapped') unmapped() { throw maybe ? new RangeError() : new InternalServerErrorException(); }
        @Get('coded') coded() { throw maybe ? new CodedException() : new ForbiddenException('No'); }
      }
      const mappers = [mapError(NotInDbError, Errors.Plain), mapError(QuotaError, () => Errors.Quota())];
      @Module({ imports: [ErrsModule.forRoot({ mappers })], controllers: [Routes] }) class App {}
      NestFactory.create(App);`),
  },
  { installed: true },
);

describe('an app with defineExceptions and mapError', () => {
  it('has the codes of each route found, through instanceof, filters and mappers', () => {
    const { routes, unresolved } = project.analyze();
    expect(
      Object.fromEntries(routes.map(({ path, errors }) => [path, errors.map(({ code }) => code)])),
    ).toEqual({
      '/all': ['OWN', 'NO_PAGE', 'PLAIN', 'QUOTA'],
      '/caught': ['OWN', 'PLAIN', 'QUOTA'],
      '/by-message': ['CONFLICT'],
      '/filtered': ['GONE'],
      '/subclass': ['PLAIN'],
      '/translated': ['QUOTA'],
      '/unmapped': ['INTERNAL_ERROR'],
      '/coded': ['FORBIDDEN', 'CODED'],
    });
    expect(unresolved).toEqual([]);
  });

  it("gets a frontend's file with typed details, which imports nothing of Nest's", () => {
    expect(project.run('generate').exitCode).toBe(0);
    const file = project.read('src/route-errors.ts');
    expect(file).toMatch(/NO_PAGE[^]*id: number/);
    expect(file).not.toMatch(/@api\/errors|@errs\/nest/);
  });

  it('has its throws without a code counted by errs check, which fails above a limit', async () => {
    expect(await run(project, 'check')).toMatchObject({
      exitCode: 0,
      err: expect.stringContaining('2 throws have no code'),
    });
    expect((await run(project, 'check', '--max-uncoded', '2')).exitCode).toBe(0);
    expect(await run(project, 'check', '--max-uncoded', '1')).toMatchObject({
      exitCode: 1,
      out: expect.stringMatching(/src\/main\.ts:\d+\n2 throws/),
    });
    expect(await run(project, 'check', '--max-uncoded', 'few')).toMatchObject({
      exitCode: 2,
      err: expect.stringContaining('whole number'),
    });
  });
});
