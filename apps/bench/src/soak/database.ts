// PostgreSQL on the given port, in a process that the soak can kill.
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { announce } from '../child.js';

const db = await PGlite.create();
await db.exec("CREATE TABLE users (email text UNIQUE); INSERT INTO users VALUES ('PRIVATE@example.com')");
const server = new PGLiteSocketServer({
  db,
  host: '127.0.0.1',
  port: Number(process.argv[2]),
  maxConnections: 50,
});
await server.start();
announce(`postgres://postgres@${server.getServerConn()}/postgres`);
