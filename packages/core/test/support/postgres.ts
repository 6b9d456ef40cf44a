import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { closedPort } from './answers.js';

/** PostgreSQL on a loopback port, after it has run these statements. */
export async function startPostgres(statements) {
  const database = await PGlite.create();
  await database.exec(statements);
  const port = await closedPort();
  const server = new PGLiteSocketServer({ db: database, host: '127.0.0.1', port, maxConnections: 20 });
  await server.start();
  async function close() {
    await server.stop();
    await database.close();
  }
  return { url: `postgres://postgres@127.0.0.1:${port}/postgres`, close };
}
