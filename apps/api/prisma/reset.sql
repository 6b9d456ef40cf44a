-- Runs at each start, as one transaction. It changes nothing outside the schema errs_demo.
DO $$
BEGIN
  IF to_regnamespace('errs_demo') IS NULL THEN
    CREATE SCHEMA errs_demo;
    COMMENT ON SCHEMA errs_demo IS 'Reset at each start of the errs demo';
  ELSIF obj_description(to_regnamespace('errs_demo'), 'pg_namespace') IS DISTINCT FROM 'Reset at each start of the errs demo' THEN
    RAISE 'The database has a schema errs_demo that this demo did not create. Rename it, or use another database.';
  END IF;
END $$;

-- Without CASCADE, so that this fails rather than drop someone's view.
DROP TABLE IF EXISTS errs_demo.orders, errs_demo.products, errs_demo.users;

CREATE TABLE errs_demo.users (
  id serial PRIMARY KEY,
  name text NOT NULL,
  email text NOT NULL CONSTRAINT users_email_key UNIQUE,
  suspended boolean NOT NULL DEFAULT false,
  session text UNIQUE
);

CREATE TABLE errs_demo.products (
  id text PRIMARY KEY,
  name text NOT NULL,
  description text NOT NULL,
  price_cents integer NOT NULL,
  stock integer NOT NULL CHECK (stock >= 0),
  repricing_until timestamptz
);

CREATE TABLE errs_demo.orders (
  id serial PRIMARY KEY,
  user_id integer NOT NULL REFERENCES errs_demo.users,
  product_id text NOT NULL REFERENCES errs_demo.products,
  quantity integer NOT NULL,
  total_cents integer NOT NULL
);

INSERT INTO errs_demo.users (name, email, suspended, session) VALUES
  ('Buyer', 'buyer@example.com', false, 'session-buyer'),
  ('Hasty buyer', 'hasty@example.com', false, 'session-hasty'),
  ('Suspended buyer', 'suspended@example.com', true, 'session-suspended');

INSERT INTO errs_demo.products (id, name, description, price_cents, stock) VALUES
  ('kettle', 'Copper kettle', 'Holds a litre, and whistles when it is done.', 6400, 2),
  ('lamp', 'Desk lamp', 'A steel arm and a warm light for late deploys.', 4900, 400),
  ('notebook', 'Dotted notebook', 'Lies flat, with room for 192 pages of plans.', 1200, 900);
