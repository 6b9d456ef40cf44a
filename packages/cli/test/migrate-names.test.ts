// The codes and catalogs that `errs migrate` chooses, for the habits that apps have in wording and layout.
import 'reflect-metadata';
import * as common from '@nestjs/common';
import { beforeAll, describe, expect, it } from 'vitest';
import * as errs from '@errs/nest';
import { REASONS } from '../dist/esm/migrate/reasons.js';
import { namesForMessage, toCode } from '../dist/esm/migrate/words.js';
import { load, run, snapshot } from './support/editing.js';
import { createProject, nest, OPTIONS } from './support/project.js';

const moduleNamed = (name) => nest(`@Module({}) export class ${name}Module {}`);
const throwing = (message) => nest(`export function find() { throw new NotFoundException('${message}'); }`);

async function migrated(files, ...args) {
  const project = createProject(files);
  const result = await run(project, 'migrate', ...args);
  expect(result.exitCode).toBe(0);
  return { ...project, ...result };
}

/** Each catalog's name and codes, by its path. */
function catalogsOf(project) {
  return Object.fromEntries(
    Object.entries(snapshot(project)).flatMap(([path, text]) => {
      const name = /const (\w+) = defineExceptions/.exec(text)?.[1];
      const codes = [...text.matchAll(/code: '(\w+)'/g)].map(([, code]) => code);
      return name ? [[path, [name, ...codes].join(' ')]] : [];
    }),
  );
}

describe('a message', () => {
  it.each([
    ['Carrier webhook error - signature mismatch', 'SIGNATURE_MISMATCH'],
    ['Unauthorized: missing API key', 'MISSING_API_KEY'],
    ['ShippingGuard: parcel is too heavy', 'PARCEL_TOO_HEAVY'],
    ['cancelOrder - order \0 has shipped', 'ORDER_HAS_SHIPPED'],
    ['Sort must be one of: \0', 'INVALID_SORT'],
    ['Invalid parcelId ID', 'INVALID_PARCEL_ID'],
    ['Users can only edit the orders they placed or were sent', 'USERS_CAN_ONLY_EDIT_ORDERS'],
  ])('%j is named after what is wrong', (message, code) => {
    expect(toCode(namesForMessage(message.split('\0'))[0])).toBe(code);
  });

  it.each([
    ['Upload failed: please try again later', 'UPLOAD_FAILED'],
    ['Upload failed: \0', 'UPLOAD_FAILED'],
    ['Order import failed: not found', 'ORDER_IMPORT_FAILED'],
    ['pageSize: must be positive', 'PAGE_SIZE'],
    ['ORDER_LIMIT: you have ten open orders', 'ORDER_LIMIT'],
    ['Invalid coupon: the campaign has ended', 'INVALID_COUPON'],
  ])('%j keeps its start, which says more than the rest', (message, code) => {
    expect(toCode(namesForMessage(message.split('\0'))[0])).toBe(code);
  });
});

describe('a throw', () => {
  const CODES = {
    'new NotFoundException(Texts.user.error.notFound)': 'USER_NOT_FOUND',
    'new NotFoundException(Texts.invoice.error.notFound)': 'INVOICE_NOT_FOUND',
    'new ConflictException(CouponStatusEnum.ALREADY_IN_USE)': 'COUPON_ALREADY_IN_USE',
    'new BadRequestException(CouponStatusEnum.INACTIVE)': 'COUPON_INACTIVE',
    'new BadRequestException(Texts.CREATE_USER_ERROR)': 'CREATE_USER_ERROR',
    'new BadRequestException(Texts.CART_EXPIRED_ERROR)': 'CART_EXPIRED',
    'new NotFoundException(Texts.orgProfile)': 'PROFILE_NOT_FOUND',
    'new BadRequestException(Texts.weakPassword)': 'WEAK_PASSWORD',
    'new BadRequestException(Texts.unknownCarrier)': 'UNKNOWN_CARRIER',
    'new BadRequestException(Texts.SAME_PASSWORD)': 'SAME_PASSWORD',
    "new NotFoundException('Parcel')": 'PARCEL_NOT_FOUND',
    "new NotFoundException('Deleted')": 'DELETED',
    "new BadRequestException('Sync failed: bad cursor')": 'BAD_CURSOR',
    "new BadRequestException('Export failed: bad cursor')": 'EXPORT_BAD_CURSOR',
    "new BadRequestException('Cart is full')": 'CART_FULL',
    "new BadRequestException('Cart is full', { cause: failure, description: 'Bad Request' })": 'CART_FULL',
    "new ConflictException('Cart is paid', { description: 'Too late', cause: failure })": 'CART_PAID',
    'new GoneException(Texts.user.error.hasLeft, { cause: failure, description: Texts.user.error.notFound })':
      'HAS_LEFT',
    'new KeyGuard().canActivate()': 'SHOP_KEY_UNAUTHORIZED',
    'new KeyGuard().renew()': 'SHOP_RENEW_UNAUTHORIZED',
  };
  const LEFT = [
    "new GoneException('Cart is old', { cause: failure, description: failure.message })",
    'new GoneException(Texts.user.error.hasLeft, { cause: failure, description: String(Math.PI) })',
    "new HttpException('Cart is locked', 423, { cause: failure, description: 'Locked' })",
  ];
  const CASES = [...Object.keys(CODES), ...LEFT];
  const project = createProject({
    'src/texts.ts': `export enum CouponStatusEnum { ALREADY_IN_USE = 'ALREADY_IN_USE', INACTIVE = 'INACTIVE' }
      export const Texts = {
        user: { error: { notFound: 'User not found', hasLeft: 'Goodbye' } },
        invoice: { error: { notFound: '没有发票' } },
        orgProfile: 'The profile was not found',
        weakPassword: 'Choose a longer one',
        unknownCarrier: 'The carrier was not found',
        SAME_PASSWORD: 'The password has not changed',
        CREATE_USER_ERROR: 'Something happened',
        CART_EXPIRED_ERROR: 'Start again',
      };`,
    'src/shop/shop.module.ts': `import { BadRequestException, ConflictException, GoneException, HttpException, Module, NotFoundException, UnauthorizedException } from '@nestjs/common';
import { CouponStatusEnum, Texts } from '../texts';
@Module({}) export class ShopModule {}
class KeyGuard {
  canActivate() { return new UnauthorizedException('未登录'); }
  renew() { return new UnauthorizedException('已过期'); }
}
const failure = new Error('No row');
export const cases = [\n${CASES.join(',\n')},\n];`,
  });
  const exceptionsNow = () =>
    load(project, 'src/shop/shop.module.ts', { '@nestjs/common': common, '@errs/nest': errs }).cases;

  let before, after, out;
  beforeAll(async () => {
    before = exceptionsNow();
    ({ out } = await run(project, 'migrate'));
    after = exceptionsNow();
  });

  it.each(CASES)('%s keeps its exception, and gets its code or none', (source) => {
    const facts = (error) => [error.name, error.message, error.getResponse(), error.cause];
    const index = CASES.indexOf(source);
    expect(facts(after[index])).toEqual(facts(before[index]));
    expect(after[index].errorCode).toBe(CODES[source]);
  });

  it('is said to hold a caught error only if it does', () => {
    expect(out).toContain(`${REASONS.caughtError} (1)`);
    expect(out).toContain(`${REASONS.computedBody} (2)`);
  });
});

describe('a class that another extends', () => {
  it('is listed for mapError if it is thrown itself, and not if it is only a base', async () => {
    const { out } = await migrated({
      'src/errors.ts': [
        'export class DomainError extends Error {}',
        'export class ClashError extends DomainError {}',
        'export class DuplicateError extends ClashError {}',
      ].join('\n'),
      'src/a.ts': "import { ClashError } from './errors';\nthrow new ClashError();",
    });
    expect(out).toContain(`${REASONS.notHttp} (2)\n    src/errors.ts:2\n    src/errors.ts:3\n`);
  });
});

describe('a catalog', () => {
  it('is that of the feature that a shared message is about, unless one that throws it is named too', async () => {
    const project = await migrated({
      'src/users/users.module.ts': moduleNamed('Users'),
      'src/carts/carts.module.ts': moduleNamed('Carts'),
      'src/carts/a.ts': throwing('User not found'),
      'src/carts/b.ts': throwing('User has no cart'),
      'src/carts/c.ts': throwing('User is away'),
      'src/orders/orders.module.ts': moduleNamed('Orders'),
      'src/orders/a.ts': throwing('User not found'),
      'src/orders/b.ts': throwing('User has no cart'),
    });
    expect(catalogsOf(project)).toEqual({
      'src/carts/cart.errors.ts': 'CartErrors USER_AWAY USER_HAS_NO_CART',
      'src/users/user.errors.ts': 'UserErrors USER_NOT_FOUND',
    });
  });

  it("serves a feature's files outside its module's folder, and is named after its project if it has to be", async () => {
    const project = await migrated({
      'tsconfig.json': { compilerOptions: OPTIONS, include: ['apps'] },
      'apps/admin/tsconfig.app.json': {},
      'apps/admin/src/users/users.module.ts': moduleNamed('Users'),
      'apps/admin/src/users/a.ts': throwing('No admin'),
      'apps/admin/repositories/user.repository.ts': throwing('No row'),
      'apps/shop/tsconfig.app.json': {},
      'apps/shop/src/users/users.module.ts': moduleNamed('Users'),
      'apps/shop/src/users/a.ts': throwing('No buyer'),
      'apps/user/tsconfig.app.json': {},
      'apps/user/src/user.module.ts': moduleNamed('User'),
      'apps/user/src/a.ts': throwing('No profile'),
      'apps/user/helpers/a.ts': throwing('No avatar'),
    });
    expect(catalogsOf(project)).toEqual({
      'apps/admin/src/users/user.errors.ts': 'UserErrors NO_ADMIN NO_ROW',
      'apps/shop/src/users/user.errors.ts': 'ShopUserErrors NO_BUYER',
      'apps/user/src/user.errors.ts': 'UserExceptions NO_AVATAR NO_PROFILE',
    });
  });

  it.each([
    ['~/b/b', '~/app.errors'],
    ['../b/b', '../../app.errors'],
  ])(
    'is imported as the project imports %s, by a file with no habit of its own',
    async (sample, specifier) => {
      const project = await migrated({
        'tsconfig.json': { compilerOptions: { ...OPTIONS, paths: { '~/*': ['./src/*'] } }, include: ['src'] },
        'src/a/a.ts': `import { b } from '${sample}';`,
        'src/b/b.ts': 'export const b = 1;',
        'src/common/pipes/id.pipe.ts': throwing('No such id'),
      });
      expect(project.read('src/common/pipes/id.pipe.ts')).toContain(`{ AppErrors } from '${specifier}'`);
    },
  );
});

describe('a Nest workspace', () => {
  const workspace = (secondType) => ({
    'tsconfig.json': { compilerOptions: OPTIONS },
    'nest-cli.json': {
      compilerOptions: { tsConfigPath: 'apps/shop/tsconfig.app.json' },
      projects: { shop: { type: 'application' }, admin: { type: secondType } },
    },
    'apps/shop/tsconfig.app.json': { extends: '../../tsconfig.json', include: ['src'] },
    'apps/shop/src/a.ts': throwing('No buyer'),
    'apps/admin/tsconfig.app.json': { extends: '../../tsconfig.json', include: ['src'] },
    'apps/admin/src/a.ts': throwing('No admin'),
  });
  const HINT = 'pass --project tsconfig.json';

  it('is told that only its default app was covered, and how to cover all', async () => {
    const project = await migrated(workspace('application'));
    expect(project.err).toContain(HINT);
    expect(Object.keys(catalogsOf(project))).toHaveLength(1);
    expect((await run(project, 'migrate', '--project', 'tsconfig.json')).err).not.toContain(HINT);
    expect(Object.keys(catalogsOf(project))).toHaveLength(2);
  });

  it('is not told so if it has one app, or the app was named', async () => {
    expect((await migrated(workspace('library'))).err).not.toContain(HINT);
    expect((await migrated(workspace('application'), '--project', 'apps/shop')).err).not.toContain(HINT);
  });
});
