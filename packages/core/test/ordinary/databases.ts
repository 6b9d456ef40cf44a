// Common ways in which databases and their libraries fail. No input here is secret or personal.
import knex from 'knex';
import Database from 'libsql';
import { MongoClient, ObjectId } from 'mongodb';
import mongoose from 'mongoose';
import pg from 'pg';
import { DataTypes, Sequelize } from 'sequelize';
import { DataSource, EntitySchema } from 'typeorm';

export const TABLES = `
  CREATE TYPE status AS ENUM ('open', 'paid');
  CREATE TABLE account (id int PRIMARY KEY, password varchar(3) NOT NULL, uid uuid, status status, born date);
  CREATE TABLE invoice (id int PRIMARY KEY, account_id int REFERENCES account, total int CHECK (total >= 0));
  CREATE TABLE refresh_token (id serial, token text);
  INSERT INTO account VALUES (1, 'a'); INSERT INTO invoice VALUES (1, 1, 1)`;

const POSTGRES_STATEMENTS = [
  ['select * from invoices'],
  ['select "passwordHash" from account'],
  ['select a.id from account'],
  ['select id from account, invoice'],
  ['select id, count(*) from invoice'],
  ['select * from account where'],
  ['select * form account'],
  ['select id,, total from invoice'],
  ['select * from invoice order by total limit 5 where id = 1'],
  ['select * from invoice where id in ()'],
  ['select * from account where uid = id'],
  ['select uuid_generate_v4()'],
  ['select lower(id) from account'],
  ['select 1 / 0'],
  ['select 1::money2'],
  ['select * from invoice limit -1'],
  ['select (select generate_series(1, 2))'],
  ['select 1 union select 1, 2'],
  ['select distinct id from invoice order by total'],
  ['select * from account where id = $1', [NaN]],
  ['select * from account where id = $1', ['undefined']],
  ['select * from account where id = $1', ['']],
  ['select * from account where uid = $1', ['null']],
  ['select * from account where uid = $1', ['[object Object]']],
  ['select * from account where born = $1', ['Invalid Date']],
  ['select * from account where status = $1', ['undefined']],
  ['select * from account where id = $1 and id = $2', [1]],
  ['insert into account (id) values (2)'],
  ['insert into account (id, secret) values (2, 3)'],
  ['insert into account (id) values (2, 3)'],
  ["insert into account values (1, 'a')"],
  ["insert into account values (2, 'long')"],
  ['insert into invoice values (2, 9, 1)'],
  ['insert into invoice values (2, 1, -1)'],
  ['insert into invoice values (2, 1, true)'],
  ['insert into invoice values (2, 1, 1) on conflict (total) do nothing'],
  ['update invoice set total = total + 2147483647'],
  ['delete from account'],
  ['drop table account'],
  ['drop index token_idx'],
  ['truncate account'],
  ['create table refresh_token (id int)'],
  ['create table a (id int, id int)'],
  ['create extension postgis'],
  ['alter table account add column api_key text not null'],
  ['alter table account alter column password type int'],
  ["alter type status add value 'open'"],
  ['set role readonly'],
  ['set statement_timeot = 1'],
  ['savepoint a'],
  ['call refresh_totals()'],
  ['select * from billing.invoice'],
];

const SQLITE_STATEMENTS = [
  'select * from sessions',
  'select secret from account',
  'select id, from account',
  'select * from account where',
  'select now()',
  'insert into account (id) values (2)',
  "insert into account values (1, 'a')",
  "insert into account values ('a', 'a')",
  'insert into account values (1)',
  'insert into account (token) values (1)',
  'create table account (id)',
  'commit',
];

function sqlite(statement) {
  using database = Object.assign(new Database(':memory:'), { [Symbol.dispose]: () => database.close() });
  database.exec(
    "create table account (id integer primary key, password not null); insert into account values (1, 'a')",
  );
  database.exec(statement);
}

const Account = new EntitySchema({
  name: 'account',
  columns: { id: { type: 'int', primary: true }, password: { type: 'text' } },
});

export async function openDatabases(url) {
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  const typeorm = await new DataSource({
    type: 'postgres',
    url,
    entities: [Account],
    poolSize: 1,
  }).initialize();
  const accounts = typeorm.getRepository(Account);
  const builder = knex({
    client: 'pg',
    connection: url,
    pool: { min: 0, max: 1 },
    log: { warn() {}, debug() {} },
  });
  const sequelize = new Sequelize(url, { logging: false, pool: { max: 1 } });
  const password = { type: DataTypes.STRING, allowNull: false };
  const Login = sequelize.define('login', { password }, { timestamps: false });
  const odm = new mongoose.Mongoose();
  const User = odm.model(
    'User',
    new odm.Schema(
      { password: { type: String, required: true }, age: Number },
      { bufferTimeoutMS: 5, autoCreate: false, autoIndex: false },
    ),
  );

  const failures = [
    ...POSTGRES_STATEMENTS.map(
      ([text, values]) =>
        () =>
          pool.query(text, values),
    ),
    ...SQLITE_STATEMENTS.map((statement) => () => sqlite(statement)),
    () => pool.query(undefined),
    () => accounts.findBy({ token: 1 }),
    () => accounts.findOne({}),
    () => accounts.find({ relations: { sessions: true } }),
    () => accounts.findBy({ id: undefined }),
    () => accounts.update({}, { id: 1 }),
    () => accounts.update(1, {}),
    () => accounts.createQueryBuilder('a').where('a.secret = :id', { id: 1 }).getMany(),
    () => accounts.createQueryBuilder('a').leftJoin('b.invoices', 'i').getMany(),
    () => accounts.createQueryBuilder('a').skip(NaN).getMany(),
    () => accounts.createQueryBuilder('a').setLock('pessimistic_write').getMany(),
    () => typeorm.getRepository('RefreshToken').find(),
    () => typeorm.initialize(),
    () => new DataSource({ type: undefined }),
    () => builder('sessions').where({ id: 1 }),
    () => builder('account').select('secret').where({ id: 1 }).first(),
    () => builder('account').where({ password: undefined }),
    () => builder('account').insert({ id: 2 }),
    () => builder('account').where('id', '=>', 1),
    () => builder.raw('select ?, ?', [1]),
    () => knex({ client: 'postgress' }),
    () => Login.create({}),
    () => Login.findAll(),
    () => Login.findAll({ where: { password: undefined } }),
    () => Login.findAll({ include: 'sessions' }),
    () => Login.destroy(),
    () => Login.update({}, {}),
    () => Login.belongsTo(undefined),
    () => sequelize.query('select :token', { replacements: {} }),
    () => new Sequelize({}),
    () => new User({}).validate(),
    () => User.findOne(),
    () => User.find().sort({ age: 'up' }),
    () => User.find(() => {}),
    () => odm.model('Token'),
    () => odm.model('User', new odm.Schema({})),
    () => new odm.Schema({ token: { type: 'Strng' } }),
    () => new mongoose.Mongoose().connect(undefined),
    () => new ObjectId('undefined'),
    () => new MongoClient('localhost:27017'),
    () => new MongoClient('mongodb://127.0.0.1/shop?poolSize=5'),
    () => new MongoClient('mongodb://127.0.0.1/shop?authMechanism=SCRAM'),
    () => new MongoClient('mongodb+srv://127.0.0.1:27017'),
  ];
  const close = () => Promise.all([pool.end(), typeorm.destroy(), builder.destroy(), sequelize.close()]);
  return { failures, close };
}
