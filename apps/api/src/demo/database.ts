import { readFile } from 'node:fs/promises';
import pg from 'pg';
import type { Config } from '../config.js';

/** PostgreSQL in memory, behind a real socket, so that Prisma gets the errors that a server would give. */
async function startEmbeddedDatabase(): Promise<Config['database']> {
  const [{ PGlite }, { PGLiteSocketServer }] = await Promise.all([
    import('@electric-sql/pglite'),
    import('@electric-sql/pglite-socket'),
  ]);
  const server = new PGLiteSocketServer({
    db: await PGlite.create(),
    host: '127.0.0.1',
    port: 0,
    maxConnections: 4,
  });
  await server.start();
  // It has one backend, so more connections would only queue.
  return { connectionString: `postgres://postgres@${server.getServerConn()}/postgres`, max: 1 };
}

/** The database at `url`, or an embedded one, with the shop's tables freshly seeded. */
export async function prepareDatabase(url: string | undefined): Promise<Config['database']> {
  const database = url ? { connectionString: url } : await startEmbeddedDatabase();
  const client = new pg.Client({
    connectionString: database.connectionString,
    connectionTimeoutMillis: 10_000,
  });
  await client.connect();
  try {
    await client.query(await readFile(new URL('../../prisma/reset.sql', import.meta.url), 'utf8'));
  } finally {
    await client.end();
  }
  return database;
}
