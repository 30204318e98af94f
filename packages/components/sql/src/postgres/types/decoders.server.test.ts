import { afterEach, describe, expect, test, vi } from 'vitest';
import { queryText, startDatabase } from '../../test-support/database.ts';

const database = await startDatabase();
await database.sql(
  `CREATE TYPE mood AS ENUM ('ok'); CREATE TYPE unused AS ENUM (); CREATE TYPE pair AS (a int, b text)`,
);

/** A type, a literal, and the exact JSON that it must become. */
const values = [
  ['bool', 'false', 'false'],
  ['int2', '-32768', '-32768'],
  ['int4', '2147483647', '2147483647'],
  ['int8', '9007199254740993', '9007199254740993'],
  ['oid', '4294967295', '4294967295'],
  ['numeric', '0.005', '0.005'],
  ['numeric', '12345678901234567890.123456789', '12345678901234567890.123456789'],
  ['numeric(6,2)', '12.5', '12.50'],
  ['numeric', 'NaN', '"NaN"'],
  ['float8', '0.30000000000000004', '0.30000000000000004'],
  ['float8', '-0', '-0'],
  ['float8', '5e-324', '5e-324'],
  ['float8', 'Infinity', '"Infinity"'],
  ['float4', '16777216', '1.6777216e+07'],
  ['float4', '-Infinity', '"-Infinity"'],
  ['money', '1000.01', '1000.01'],
  ['money', '-0.01', '-0.01'],
  ['money', '-92233720368547758.08', '-92233720368547758.08'],
  ['text', 'Zoë 🌊 "a\\b",{c}\n\t', '"Zoë 🌊 \\"a\\\\b\\",{c}\\n\\t"'],
  ['text', 'NULL', '"NULL"'],
  ['text', '', '""'],
  ['char(3)', 'a', '"a  "'],
  ['bytea', '\\x00ff80', '"AP+A"'],
  ['bytea', '', '""'],
  ['date', '2024-01-01', '"2024-01-01"'],
  ['date', '0044-03-15 BC', '"-0043-03-15"'],
  ['date', '0001-12-31 BC', '"0000-12-31"'],
  ['date', '5874897-12-31', '"+5874897-12-31"'],
  ['date', 'infinity', '"Infinity"'],
  ['time', '24:00:00', '"24:00:00"'],
  ['timetz', '02:30:00.000001+05', '"02:30:00.000001+05:00"'],
  ['timestamp', '2024-03-10 02:30:00', '"2024-03-10T02:30:00"'],
  ['timestamp', '0044-03-15 12:00:00.5 BC', '"-0043-03-15T12:00:00.5"'],
  ['timestamp', 'infinity', '"Infinity"'],
  ['timestamptz', '2024-03-10 02:30:00+05:30', '"2024-03-09T21:00:00Z"'],
  ['timestamptz', '2024-01-01 00:00:00.123456+00', '"2024-01-01T00:00:00.123456Z"'],
  ['timestamptz', '2024-02-29 23:59:59+00', '"2024-02-29T23:59:59Z"'],
  ['timestamptz', '1800-01-01 00:00:00+00', '"1800-01-01T00:00:00Z"'],
  ['timestamptz', '0001-01-01 00:00:00+00', '"0001-01-01T00:00:00Z"'],
  ['timestamptz', '0001-12-31 23:00:00+00 BC', '"0000-12-31T23:00:00Z"'],
  ['timestamptz', '294276-12-30 23:00:00+00', '"+294276-12-30T23:00:00Z"'],
  ['timestamptz', '-infinity', '"-Infinity"'],
  ['interval', 'P1M-2DT3.000004S', '"P1M-2DT3.000004S"'],
  ['interval', '-infinity', '"-Infinity"'],
  ['int4range', '[1,5)', '"[1,5)"'],
  ['int4range', 'empty', '"empty"'],
  ['numrange', '[1.5,)', '"[1.5,)"'],
  ['daterange', '[2024-01-02,2024-02-01)', '"[2024-01-02,2024-02-01)"'],
  ['tstzrange', '[2024-01-01 01:00+01,infinity)', '"[\\"2024-01-01 00:00:00+00\\",infinity)"'],
  ['tstzmultirange', '{(,0044-03-15 00:00+00 BC]}', '"{(,\\"0044-03-15 00:00:00+00 BC\\"]}"'],
  ['uuid', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', '"a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"'],
  ['jsonb', '{"a":[1,null],"n":9007199254740993}', '{"a": [1, null], "n": 9007199254740993}'],
  ['json', '{"__proto__":\n1.10}', '{"__proto__":1.10}'],
  ['mood', 'ok', '"ok"'],
  ['pair', '(1,"x y")', '"(1,\\"x y\\")"'],
  ['box', '(1,1),(0,0)', '"(1,1),(0,0)"'],
  ['point', '(0.30000000000000004,1)', '"(0.30000000000000004,1)"'],
  ['name', 'n', '"n"'],
  ['inet', '10.0.0.1/8', '"10.0.0.1/8"'],
  ['bit(3)', '010', '"010"'],
];

for (const [index, [type]] of values.entries()) {
  await database.sql(`CREATE DOMAIN inner${index} AS ${type}; CREATE DOMAIN domain${index} AS inner${index}`);
}

const surroundings = [
  ['UTC', 'TimeZone=UTC'],
  ['America/New_York', 'TimeZone=Asia/Kolkata DateStyle=German IntervalStyle=sql_standard bytea_output=escape'],
  ['Asia/Tokyo', 'TimeZone=America/Los_Angeles DateStyle=SQL,DMY IntervalStyle=postgres_verbose extra_float_digits=-9'],
];

afterEach(() => vi.unstubAllEnvs());

describe.each(surroundings)('with the process in %s and the server set to %s', (zone, settings) => {
  const url = `${database.url}?options=${encodeURIComponent(settings.replace(/\S+/g, '-c $&'))}`;

  test.each([
    ['by itself', (value) => value, (json) => json],
    ['as a domain', (value, domain) => `${value}::${domain}`, (json) => json],
    ['in an array', (value) => `ARRAY[${value}, NULL]`, (json) => `[${json},null]`],
    ['in two dimensions', (value) => `ARRAY[[${value}], [${value}]]`, (json) => `[[${json}],[${json}]]`],
    ['in an array of a domain', (value, domain) => `ARRAY[${value}::${domain}]`, (json) => `[${json}]`],
  ])('each value arrives exactly %s', async (_, wrapSql, wrapJson) => {
    vi.stubEnv('TZ', zone);
    const columns = values.map(([type, text], index) => `${wrapSql(`'${text}'::${type}`, `domain${index}`)} c${index}`);

    const line = await queryText(url, `SELECT ${columns.join(', ')}`);
    expect(line.slice(1, -1).split(/,?"c\d+":/)).toEqual(['', ...values.map(([, , json]) => wrapJson(json))]);
  });

  test('zoned timestamps agree with the server on every day of a leap cycle', async () => {
    const text = await queryText(
      url,
      `SELECT at, to_json(at AT TIME ZONE 'UTC') #>> '{}' || 'Z' AS expected
       FROM generate_series(timestamptz '1899-01-01 00:00+00', '1905-01-01 00:00+00', '5 hours 0.25 seconds') at`,
    );
    const rows = text.split('\n').map((line) => JSON.parse(line));
    expect(rows.length).toBeGreaterThan(10_000);
    expect(rows.filter(({ at, expected }) => at !== expected)).toEqual([]);
  });
});

test('a type comes from the column, not from a first row that is null', async () => {
  const text = await queryText(database.url, 'SELECT x FROM (VALUES (NULL::numeric), (0.005)) v(x)');
  expect(text).toBe('{"x":null}\n{"x":0.005}');
});

test('empty, null and shifted arrays, and a vector that only looks like one', async () => {
  const sql = `SELECT '{}'::int[] e, NULL::int[] n, '[0:1]={7,8}'::int[] s, '1 2'::int2vector v`;
  expect(await queryText(database.url, sql)).toBe('{"e":[],"n":null,"s":[7,8],"v":"1 2"}');
});

test("the connection's zone and order of day and month still decide what a query means", async () => {
  const text = await queryText(database.url, `SELECT date '03/04/2024' d, timestamptz '2024-01-01' t`, {
    'SQL Pre-Query': `SET DateStyle = 'SQL, DMY'; SET TimeZone = 'Asia/Tokyo'`,
  });
  expect(text).toBe('{"d":"2024-04-03","t":"2023-12-31T15:00:00Z"}');
});

test('a query that changes the output format under way fails instead of being misread', async () => {
  const sql = `SELECT set_config('DateStyle', 'German', false), date '2024-01-02'`;
  await expect(queryText(database.url, sql)).rejects.toThrow('DateStyle was changed');
});

test('text from a database in another encoding arrives as the same characters', async () => {
  await database.sql(`CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0`);
  const text = await queryText(`${database.url}?dbname=latin`, 'SELECT chr(235) AS "ë"');
  expect(text).toBe('{"ë":"ë"}');
});
