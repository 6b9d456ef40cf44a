import { PGlite } from '@electric-sql/pglite';

/** PostgreSQL's own error for a violation of cats_name_key. */
export async function duplicateKey() {
  await using database = await PGlite.create();
  return await database
    .exec("CREATE TABLE cats (name text UNIQUE); INSERT INTO cats VALUES ('PRIVATE'), ('PRIVATE')")
    .catch((error) => error);
}
