import { withClient } from './client.ts';

const words = (text: string): string[] => text.split(' ');

const givenNames = words('Ada Bruno Chloé Dara Emil Farah Goran Hana Imre Jun Kofi Lena Mateo Noor Olga Priya Zoë');
const familyNames = words("Abara Berg Costa Dubois Eze Fischer García Holm Ito Jansen Khan Lund Müller Novak O'Neill");
const streetNames = words('Alder Bridge Canal Ferry Granary Heron Kiln Lock Meadow Mill Orchard Sluice Weir Willow');
const streetKinds = words('Street Road Lane Way Row');
const cities = words('Ashbrook Brightwater Coldspring Dunmere Eastweir Fernford Glenrace Highmill Larkfield Stonewick');

/** A number from 0 up to `limit` that depends only on the row's id and the salt, so each seeding gives the same rows. */
const draw = (salt: number, limit: string): string => `((hashint4extended(id, ${salt}) & 2147483647) % ${limit})`;
const pick = (list: number): string => `($${list}::text[])[1 + ${draw(list, `cardinality($${list}::text[])`)}]`;

const insertRows = `
  INSERT INTO users
  SELECT ${pick(2)} || ' ' || ${pick(3)},
         id,
         (1 + ${draw(7, '999')}) || ' ' || ${pick(4)} || ' ' || ${pick(5)},
         ${pick(6)},
         lpad(${draw(8, '100000')}::text, 5, '0')
  FROM generate_series(1, $1::int) AS id`;

/** Replaces the table `users(name, id, street, city, zip)` with one of invented rows, whose ids run from 1 to `count`. */
export function seedUsers(url: string, count: number): Promise<void> {
  return withClient(url, async (client) => {
    await client.query('BEGIN');
    await client.query('DROP TABLE IF EXISTS users');
    await client.query('CREATE TABLE users (name text, id integer, street text, city text, zip text)');
    await client.query(insertRows, [count, givenNames, familyNames, streetNames, streetKinds, cities]);
    // Building the index once is far quicker than keeping it up row by row.
    await client.query('ALTER TABLE users ADD PRIMARY KEY (id)');
    await client.query('COMMIT');
    // Otherwise the first reader pays for marking every row as committed.
    await client.query('VACUUM ANALYZE users');
  });
}

export function hasUsers(url: string): Promise<boolean> {
  return withClient(url, async (client) => {
    const { rows } = await client.query("SELECT to_regclass('users') IS NOT NULL AS found");
    return rows[0].found;
  });
}
