// One project holds every kind of throw. It is run before and after the migration, and the exceptions are compared.
import 'reflect-metadata';
import * as common from '@nestjs/common';
import { beforeAll, describe, expect, it } from 'vitest';
import * as errs from '@errs/nest';
import { REASONS } from '../dist/esm/migrate/reasons.js';
import { statusOfNestClass } from '../dist/esm/rules/errs/nest-classes.js';
import { compile } from './support/compile.js';
import { load, run, snapshot } from './support/editing.js';
import { createProject } from './support/project.js';

const AWKWARD = 'It\'s "odd": `${x}` \\n */ \n\t\u2028 \u202e \ud800 $';

/** The code that each expression gets, and its details. */
const CONVERTED = {
  "new NotFoundException('Page not found')": ['PAGE_NOT_FOUND'],
  "new Missing('Page not found')": ['PAGE_NOT_FOUND'],
  'new common.NotFoundException(`Page not found`)': ['PAGE_NOT_FOUND'],
  "new Reexported('Page not found')": ['PAGE_NOT_FOUND'],
  "new NotFoundException('Page not found', { cause: failure })": ['PAGE_NOT_FOUND'],
  "new BadRequestException('Page not found')": ['PAGE_NOT_FOUND_BAD_REQUEST'],
  'new NotFoundException(`Page ${page.id} not found`)': ['PAGE_NOT_FOUND_BY_ID', { pageId: 7 }],
  "new NotFoundException('Page ' + page.slug + ' not found')": ['PAGE_NOT_FOUND_BY_ID', { pageId: 'home' }],
  'new BadRequestException(`${page.slug} is taken, so ${page.slug} will not do`)': [
    'PAGE_SLUG_TAKEN_WILL_NOT_DO',
    { pageSlug: 'home' },
  ],
  'new BadRequestException(`Bad owner ${page.owner}`)': ['BAD_OWNER', { owner: '[object Object]' }],
  'new BadRequestException(`Bad input ${anything}`)': ['BAD_INPUT', { anything: '[object Object]' }],
  "new BadRequestException('Over the price ' + price)": ['OVER_PRICE', { price: '5' }],
  "new BadRequestException(`Unknown tags ${page.tags.join('|')} of ${page.default}`)": [
    'UNKNOWN_TAGS',
    { tags: 'a|b', defaultValue: null },
  ],
  "new BadRequestException(1 + 2 + ' rows differ')": ['VALUE_ROWS_DIFFER', { value: 3 }],
  [`new BadRequestException(${JSON.stringify(AWKWARD)})`]: ['ODD_X_N'],
  [`new BadRequestException(${JSON.stringify(AWKWARD)} + page.id + '{')`]: [
    'ODD_X_N_FOR_PAGE_ID',
    { pageId: 7 },
  ],
  "new BadRequestException('页面不存在')": ['PAGE_CASES_BAD_REQUEST'],
  "new BadRequestException('errors.slugTooLong')": ['SLUG_TOO_LONG'],
  "new BadRequestException('2FA is required')": ['PAGE_2FA_REQUIRED'],
  "new common.ForbiddenException('Forbidden')": ['PAGE_FORBIDDEN'],
  "new BadRequestException('Code is in use')": ['PAGE_CODE_IN_USE'],
  'new BadRequestException(Messages.PAGE_LOCKED)': ['PAGE_LOCKED'],
  'new BadRequestException(Texts.PageArchived)': ['PAGE_ARCHIVED'],
  'new BadRequestException(LOCAL_TEXT)': ['LOCAL'],
  '(() => { const text = `Draft ${page.id} is old`; return new Missing(text); })()': [
    'DRAFT_OLD',
    { pageId: 7 },
  ],
  "new HttpException('Page is private', HttpStatus.FORBIDDEN)": ['PAGE_PRIVATE'],
  "new HttpException('Slow down', 429)": ['SLOW_DOWN'],
  "new BadRequestException('No title', 'Missing field')": ['NO_TITLE'],
  "new BadRequestException({ message: `Slug ${page.slug} is reserved`, field: 'slug' })": [
    'SLUG_RESERVED',
    { pageSlug: 'home' },
  ],
  "new HttpException({ status: HttpStatus.GONE, errors: { email: 'emailExists' } }, 410)": ['EMAIL_EXISTS'],
  "new BadRequestException({ code: 'OWN_NAME', message: 'Some text' })": ['OWN_NAME'],
  'new BadRequestException(Messages.QUOTA_BODY)': ['QUOTA_BODY'],
  "new common.ServiceUnavailableException('Search is down')": ['SEARCH_DOWN'],
  "thrownBy(() => { throw new ApiException('Import is running', HttpStatus.CONFLICT); })": ['IMPORT_RUNNING'],
  'thrownBy(() => { throw new EnumException(Texts.PageArchived, 409); })': ['PAGE_ARCHIVED_CONFLICT'],
  'new FromTableException()': ['FROM_TABLE'],
  'new PageGoneException(7)': ['PAGE_GONE'],
  'new OldPageGoneException(7)': ['OLD_PAGE_GONE'],
  'new LockedException()': ['LOCKED_ERROR'],
};

/** The reason for which each expression is left as it is. */
const LEFT = {
  'new NotFoundException()': 'noMessage',
  "new NotFoundException('')": 'noMessage',
  "new common.InternalServerErrorException('Broken')": 'crash',
  "new HttpException('Refused', page.id)": 'computedStatus',
  "new HttpException('Moved', 301)": 'computedStatus',
  'new BadRequestException(page.slug)': 'computedMessage',
  'new BadRequestException(`${page.slug}`)': 'computedMessage',
  "new BadRequestException(page.id ? 'One' : 'Other')": 'computedMessage',
  '(() => { let id = 1; const text = `Row ${id}`; id++; return new Missing(text); })()': 'computedMessage',
  "new BadRequestException({ message: 'Bad page', page })": 'computedBody',
  "(() => { const body = { message: 'Early' }; body.message = 'Late'; return new Missing(body); })()":
    'computedBody',
  'new BadRequestException(`Failed: ${failure.message}`)': 'caughtError',
  '(() => { try { throw failure; } catch (e) { const why = String(e); return new Missing(`Failed: ${why}`); } })()':
    'caughtError',
  "new HttpException('Page not found', 404)": 'otherClass',
  "(() => { let error = new Missing('First'); error = new Missing(); return error; })()": 'reassigned',
  "thrownBy(() => { throw new DetailedException('Has details', 400); })": 'ownClass',
  "new ApiException('Is passed on', 409) satisfies ApiException": 'ownClass',
  'new BadRequestException(Messages.LIMIT_BODY)': 'computedBody',
};

const CASES = [...Object.keys(CONVERTED), ...Object.keys(LEFT)];
const HEAD = `import * as common from '@nestjs/common';
import { BadRequestException, HttpException, HttpStatus, NotFoundException, NotFoundException as Missing } from '@nestjs/common';
import { ApiException, DetailedException, EnumException, FromTableException, LockedException, OldPageGoneException, PageGoneException } from '../exceptions';
import { Messages, Reexported, Texts } from '../messages';

const LOCAL_TEXT = 'Local';
const page = { id: 7, slug: 'home', tags: ['a', 'b'], owner: { password: 'secret' }, default: null as string | null };
const anything: any = { password: 'secret' };
const price = { valueOf: () => 5, toString: () => 'five' };
const failure = new Error('No row');
function thrownBy(fail: () => void): any { try { fail(); } catch (error) { return error; } }
export const coded = new BadRequestException({ errorCode: 'CODE_IN_USE' });
@common.Module({}) export class PagesModule {}
export const cases: HttpException[] = [
`;

const project = createProject(
  {
    'src/pages/pages.module.ts': `${HEAD}${CASES.map((each) => `  ${each},\n`).join('')}];\n`,
    'src/messages.ts': `export { NotFoundException as Reexported } from '@nestjs/common';
      export const Messages = { PAGE_LOCKED: 'Someone is editing', QUOTA_BODY: { message: 'Too many', limit: 3 }, LIMIT_BODY: { message: \`At most \${Math.PI}\` } } as const;
      export enum Texts { PageArchived = 'It is in the archive' }`,
    'src/exceptions.ts': `import { GoneException, HttpException } from '@nestjs/common';
export class ApiException extends HttpException {
  constructor(message: string, status = 400) {
    super({ success: false, message }, status);
  }
}
export class DetailedException extends HttpException { details = 'private'; }
export class LockedException extends ApiException {
  constructor() { super('Locked', 423); }
}
export class PageGoneException extends GoneException {
  constructor(id: number) { super(\`Page \${id} is gone\`); }
}
export class OldPageGoneException extends PageGoneException {}
export class NotInDbError extends Error {}
export class BranchingException extends GoneException { constructor(id: number) { if (id) super('One'); else super('None'); } }
import type { Texts } from './messages';
export class EnumException extends HttpException { constructor(text: Texts, status: number) { super(text, status); } }
abstract class TableException extends HttpException { constructor(row: [string, number]) { super(...row); } }
export class FromTableException extends TableException { constructor() { super(['From a table', 402]); } }
`,
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        target: 'es2022',
        types: [],
        module: 'preserve',
        experimentalDecorators: true,
        noImplicitOverride: true,
      },
      include: ['src'],
    },
  },
  { installed: true },
);

const exceptionsNow = () =>
  load(project, 'src/pages/pages.module.ts', { '@nestjs/common': common, '@errs/nest': errs }).cases;
const lineOf = (source) => project.read('src/pages/pages.module.ts').split('\n').indexOf(`  ${source},`) + 1;

let before, after, result;
beforeAll(async () => {
  before = exceptionsNow();
  result = await run(project, 'migrate');
  expect(result).toMatchObject({ exitCode: 0, err: '' });
  after = exceptionsNow();
});

describe('errs migrate', () => {
  it.each(CASES)('keeps the exception of %s', (source) => {
    const facts = (error) => [
      error.constructor.name,
      error.name,
      error.message,
      error.getStatus(),
      error.getResponse(),
      error.cause,
    ];
    const index = CASES.indexOf(source);
    expect(facts(after[index])).toEqual(facts(before[index]));
  });

  it.each(Object.entries(CONVERTED))('gives a code to %s', (source, [code, details]) => {
    const error = after[CASES.indexOf(source)];
    expect([error.errorCode, error.details]).toEqual([code, details]);
  });

  it.each(Object.entries(LEFT))('leaves %s, and says why', (source, reason) => {
    expect(project.read('src/pages/pages.module.ts')).toContain(`  ${source},\n`);
    const [, places] = result.out.split(REASONS[reason]);
    expect(places.split(/\n {2}\S/)[0]).toMatch(new RegExp(`pages.module.ts:${lineOf(source)}$`, 'm'));
  });

  it('names the classes that get no code', () => {
    const lineIn = (name) =>
      project
        .read('src/exceptions.ts')
        .split('\n')
        .findIndex((line) => line.includes(name)) + 1;
    expect(result.out).toContain(`${REASONS.notHttp} (1)\n    src/exceptions.ts:${lineIn('NotInDbError')}\n`);
    expect(result.out).toContain(
      `${REASONS.nestedSuper} (1)\n    src/exceptions.ts:${lineIn('Branching')}\n`,
    );
  });

  it('writes code that compiles, and leaves no import or constant unused', () => {
    expect(
      compile(project, 'src/pages/pages.module.ts', { noUnusedLocals: true, noImplicitOverride: true }),
    ).toEqual([]);
  });

  it("refers to the app's constants, and does not copy their text", () => {
    const catalog = project.read('src/pages/page.errors.ts');
    expect(catalog).toContain('message: Messages.PAGE_LOCKED,');
    expect(catalog).not.toContain('Someone is editing');
  });

  it('changes nothing in a second run', async () => {
    const files = snapshot(project);
    expect((await run(project, 'migrate')).out).toContain('Nothing to change.');
    expect(snapshot(project)).toEqual(files);
  });

  it('uses every entry again for new throws of the same messages', async () => {
    const catalog = project.read('src/pages/page.errors.ts');
    project.write(
      'src/pages/more.ts',
      `${HEAD.replace(/^@common.Module.*\n/m, '')}${Object.keys(CONVERTED).join(',\n')}];`,
    );
    await run(project, 'migrate');
    expect(project.read('src/pages/page.errors.ts')).toBe(catalog);
    const { cases } = load(project, 'src/pages/more.ts', { '@nestjs/common': common, '@errs/nest': errs });
    expect(cases.map(({ errorCode }) => errorCode)).toEqual(Object.values(CONVERTED).map(([code]) => code));
  });

  it("knows the status of each of Nest's classes", () => {
    const classes = Object.values(common).filter((value) => value?.prototype instanceof common.HttpException);
    expect(classes.map(({ name }) => statusOfNestClass(name))).toEqual(
      classes.map((NestClass) => new NestClass().getStatus()),
    );
  });
});
