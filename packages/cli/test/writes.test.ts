import { describe, expect, it } from 'vitest';
import { describeCases } from './support/cases.js';
import { createProject, nest } from './support/project.js';

const SCHEMA = `
  model User {
    id      Int     @id @default(autoincrement())
    email   String  @unique @map("mail") // @default("none")
    session String? @unique
    site    String  @default("https://example.com/{@unique}")
    name    String  // not @unique
    @@map("people")
  }
  model Seat {
    id  Int @id @default(autoincrement())
    row Int
    col Int
    @@unique([row, col(sort: Desc)])
  }
  model Tag {
    slug String @id
  }
  model Note {
    id Int @id @default(autoincrement())
  }`;

const NOT_FOUND = ['RESOURCE_NOT_FOUND'];

const PRISMA_CASES = [
  ['an update by a parameter', NOT_FOUND, `@Param('id') id`, `db.note.update({ where: { id }, data: {} })`],
  [
    'an update by a field of the body',
    NOT_FOUND,
    `@Body() dto`,
    `db.note.update({ where: { id: dto.id }, data: {} })`,
  ],
  [
    'the same, with the type of a row',
    NOT_FOUND,
    `@Body() note: Note`,
    `db.note.delete({ where: { id: note.id } })`,
  ],
  ['a where that is made elsewhere', NOT_FOUND, `@Body() where`, `db.note.delete({ where })`],
  [
    'an update of a row that was just read',
    [],
    ``,
    `db.note.update({ where: { id: (await load()).id }, data: {} })`,
  ],
  ['the same, through a variable and a call', [], ``, `remove((await load()).id)`],
  [
    'the same, with a further condition',
    NOT_FOUND,
    ``,
    `db.note.delete({ where: { id: (await load()).id, a: 1 } })`,
  ],
  ["another model's id", NOT_FOUND, ``, `db.seat.delete({ where: { id: (await load()).id } })`],
  ['an update of many', [], ``, `db.note.updateMany({ where: maybe, data: maybe })`],
  ['a batch', NOT_FOUND, ``, `db.$transaction([db.note.delete({ where: maybe })])`],
  ['a create with a compound key', ['CONFLICT'], ``, `db.seat.create({ data: maybe })`],
  ['a create with an id of its own', ['CONFLICT'], ``, `db.tag.create({ data: maybe })`],
  ['a create with no key but a generated one', [], ``, `db.note.create({ data: maybe })`],
  ['a create of many', ['CONFLICT'], ``, `db.seat.createMany({ data: maybe })`],
  ['the same, skipping duplicates', [], ``, `db.seat.createMany({ data: maybe, skipDuplicates: true })`],
  [
    'an upsert by its only key',
    [],
    ``,
    `db.seat.upsert({ where: { row_col: maybe }, create: maybe, update: {} })`,
  ],
  ['a key that has a constraint', ['TAKEN'], `@Body() data: { email: string }`, `db.user.create({ data })`],
  [
    'a second key that has none',
    ['CONFLICT', 'TAKEN'],
    ``,
    `db.user.create({ data: { email: maybe, session: maybe } })`,
  ],
  [
    'a change of no key',
    NOT_FOUND,
    ``,
    `db.user.update({ where: maybe, data: { name: maybe, site: maybe } })`,
  ],
  ['a duplicate that is caught', ['GONE'], ``, `db.tag.create({ data: maybe }).catch(translate)`],
];

describe("Prisma's writes, with ErrsModule alone", () => {
  const handlers = PRISMA_CASES.map(
    ([, , parameters, query], index) =>
      `@Post('${index}') async run${index}(${parameters}) { await ${query}; }`,
  );
  const { routes } = createProject(
    {
      'database/models/schema.prisma': SCHEMA,
      'src/main.ts': nest(`import { defineErrors } from '@errs/core'; import { ErrsModule } from '@errs/nest';
        import { Note, PrismaClient } from '@prisma/client';
        const Errors = defineErrors({ Taken: { code: 'TAKEN', status: 409, message: 'Taken' } });
        const db = new PrismaClient();
        async function load() { const note = await db.note.findFirst(); if (!note) throw new Error(); return note; }
        function remove(id) { return db.note.delete({ where: { id } }); }
        function translate(error) { throw error.code === 'P2002' ? new GoneException() : error; }
        @Controller() class Api { ${handlers.join('\n')} }
        @Module({ controllers: [Api], imports: [ErrsModule.forRoot({ constraints: { people_mail_key: Errors.Taken } })] }) class Root {}`),
    },
    { installed: true },
  ).analyze();

  it.each(PRISMA_CASES.map(([name, codes], index) => [name, codes, index]))(
    '%s gives %j',
    (_, codes, index) => {
      expect(routes.find(({ path }) => path === `/${index}`).errors.map(({ code }) => code)).toEqual(codes);
    },
  );
});

describeCases(
  "an entity's unique key, with ErrsModule alone",
  {
    installed: [false],
    module: 'imports: [ErrsModule.forRoot()]',
    inject: `private a: Repository<Shared>, private b: Repository<Inherited>, private c: Repository<Pair>,
      private d: Repository<Plain>, private e: Model<Indexed>`,
    shared: `import { ErrsModule } from '@errs/nest'; import { Prop } from '@nestjs/mongoose'; import { Model } from 'mongoose';
      import { Column, Repository, Unique as Key } from 'typeorm';
      const KEY = { unique : true };
      class Shared { @Column('text', KEY) email: string; }
      class Inherited extends Shared {}
      @Key(['a', 'b']) class Pair {}
      class Plain { /* unique: true */ @Column({ unique: false, comment: '@Unique()' }) name: string; }
      class Indexed { @Prop({ index: { unique: true } }) email: string; }`,
  },
  [
    ['in options that are a constant', ['CONFLICT'], `await this.a.insert(maybe);`],
    ['in a base class', ['CONFLICT'], `await this.b.save(new Inherited ());`],
    ['under a renamed import', ['CONFLICT'], `await this.c.insert(maybe);`],
    ['in an index of Mongoose', ['CONFLICT'], `await this.e.create(maybe);`],
    ['not in a comment or a text', [], `await this.d.insert(maybe);`],
    ['not on a save that only mentions create', [], `/* this.a.create() */ await this.a.save(maybe);`],
  ],
);

it("knows a constraint's code by its value, and keeps the answer to it off a read", () => {
  const tests = {
    constant: 'error.code === Codes.Duplicate',
    either: `error.code === '23505' || '23503' === error.code`,
    list: `['P2002', 'P2003'].includes(error.code)`,
    other: `error.code === '23505' || error.code === '57014'`,
    comment: `error.code === /* not 23505 */ '57014'`,
  };
  const handlers = Object.entries(tests).map(
    ([name, test]) =>
      `@Get('${name}') ${name}() { try { maybe.go(); } catch (error) { if (${test}) throw new ConflictException(); } }`,
  );
  const source = nest(
    `enum Codes { Duplicate = '23505' } @Controller() class Api { ${handlers.join('\n')} }`,
  );
  const { routes } = createProject({ 'src/main.ts': source }).analyze();
  expect(routes.filter(({ errors }) => errors.length > 0).map(({ path }) => path)).toEqual([
    '/comment',
    '/other',
  ]);
});
