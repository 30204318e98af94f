import { describe, expect, test } from 'vitest';
import { queryText, startDatabase, startQueryRunner } from '../test-support/database.ts';

const { url, sql } = await startDatabase();
const series = (count) => `SELECT g FROM generate_series(1, ${count}) g`;

async function runWithInput(properties, content, attributes, options = {}) {
  await using runner = await startQueryRunner(url, properties, { input: true, ...options });
  runner.enqueue(content, attributes);
  await runner.run();
  return { success: await runner.drain('success'), failure: await runner.drain('failure') };
}

describe('FlowFiles', () => {
  test('hold 10,000 rows each, in order, with their attributes', async () => {
    await using runner = await startQueryRunner(url, { 'SQL Query': series(25_000) });
    await runner.run();
    const outputs = await runner.drain('success');

    expect(outputs.flatMap(({ text }) => text.split('\n'))).toEqual(
      Array.from({ length: 25_000 }, (_, index) => `{"g":${index + 1}}`),
    );
    expect(outputs.map(({ attributes }) => attributes)).toMatchObject(
      ['10000', '10000', '5000'].map((count, index) => ({
        'record.count': count,
        'executesql.row.count': count,
        'executesql.resultset.index': '0',
        'executesql.query.duration': expect.stringMatching(/^\d+$/),
        'fragment.identifier': expect.stringMatching(outputs[0].attributes['fragment.identifier']),
        'fragment.index': String(index),
        'mime.type': 'application/json',
      })),
    );
  });

  test.each([
    ['no rows give one that is empty', 0, {}, [['0', undefined]]],
    ['an exact multiple gives no empty one', 4, {}, Array(2).fill(['2', undefined])],
    ['are counted when they all leave at the end', 4, { 'Output Batch Size': '0' }, Array(2).fill(['2', '2'])],
    ['one takes all rows when there is no maximum', 5, { 'Max Rows Per FlowFile': '0' }, [['5', undefined]]],
  ])('%s', async (_, count, properties, expected) => {
    const { success } = await runWithInput({ 'Max Rows Per FlowFile': '2', ...properties }, series(count));
    expect(success.map(({ attributes }) => [attributes['record.count'], attributes['fragment.count']])).toEqual(
      expected,
    );
  });

  test('inherit from the input, whose content is the query', async () => {
    const { success } = await runWithInput({}, '\ufeffSELECT 1 AS a;\n', { origin: 'here' });
    expect(success).toMatchObject([
      { text: '{"a":1}', attributes: { origin: 'here', 'input.flowfile.uuid': expect.any(String) } },
    ]);
  });
});

describe('column names', () => {
  test('are kept as they are, unless normalizing is asked for', async () => {
    const query = 'SELECT 1 AS "UserID", 2 AS "1 price", 3 AS __proto__';
    expect(await queryText(url, query)).toBe('{"UserID":1,"1 price":2,"__proto__":3}');
    expect(await queryText(url, query, { 'Normalize Table/Column Names': 'true' })).toContain('"_1_price":2');
  });

  test('that repeat are refused before the statement runs', async () => {
    await sql('CREATE SEQUENCE untouched');
    await expect(queryText(url, `SELECT nextval('untouched') AS id, 2 AS id`)).rejects.toThrow(
      'Columns 1 and 2 are both named "id"',
    );
    expect(await sql('SELECT is_called FROM untouched')).toEqual([{ is_called: false }]);
  });

  test('that would clash in a search index are both named in a warning', async () => {
    await using runner = await startQueryRunner(url, { 'SQL Query': `SELECT 'x' AS a, 'y' AS "a.b"` });
    await runner.run();
    expect(runner.logs.map(({ message }) => message).join()).toContain('The columns "a" and "a.b" clash');
    expect(await runner.drain('success')).toMatchObject([{ text: '{"a":"x","a.b":"y"}' }]);
  });
});

describe('parameters', () => {
  const argument = (type, value, format) => ({
    'sql.args.1.type': type,
    'sql.args.1.value': value,
    'sql.args.1.format': format ?? null,
  });

  test.each([
    ['?', argument('12', `'; DROP TABLE t; --`), `"'; DROP TABLE t; --"`],
    ['? IS NULL', argument('12', null), 'true'],
    ['?', argument('-5', '9007199254740993'), '9007199254740993'],
    ['?', argument('3', '0.10'), '0.10'],
    ['?', argument('-7', '1'), 'true'],
    ['?', argument('91', '86400000'), '"1970-01-02"'],
    ['?', argument('91', '-0043-03-15'), '"-0043-03-15"'],
    ['?', argument('92', '3600001'), '"01:00:00.001"'],
    ['?', argument('93', '2024-01-01 00:00:00.123456'), '"2024-01-01T00:00:00.123456"'],
    ['?::timestamptz', argument('93', '2024-01-01T02:00:00+02:00', 'ISO_OFFSET_DATE_TIME'), '"2024-01-01T00:00:00Z"'],
    ['?', argument('-2', '00ff80', 'hex'), '"AP+A"'],
    ['? + 1', argument(null, '41'), '42'],
  ])('binds %s to %j', async (expression, attributes, expected) => {
    const { success } = await runWithInput({}, `SELECT ${expression} AS v`, attributes);
    expect(success).toMatchObject([{ text: `{"v":${expected}}` }]);
  });

  test('come from properties too, and an attribute comes first', async () => {
    const properties = { 'SQL Query': 'SELECT ? a, ? b', 'sql.args.1.value': 'lost', 'sql.args.2.value': '${city}' };
    const { success } = await runWithInput(properties, '', { 'sql.args.1.value': 'won', city: "L'Aquila" });
    expect(success).toMatchObject([{ text: `{"a":"won","b":"L'Aquila"}` }]);
  });

  test.each([
    [argument('int', '1'), 'sql.args.1.type is "int"'],
    [argument('4', 'one'), 'invalid input syntax for type integer: "one"'],
    [argument('-2', 'xyz', 'hex'), 'not valid hex'],
    [argument('91', '01/02/2024', 'dd/MM/yyyy'), '"dd/MM/yyyy" is not supported'],
    [{ 'sql.args.999999999.value': '1' }, 'sql.args.1 is missing'],
    [{ 'sql.args.1.value': '1', 'sql.args.2.value': '2' }, 'has 1 placeholder, but was given 2 parameters'],
  ])('%j fails with its reason', async (attributes, reason) => {
    const { failure } = await runWithInput({}, 'SELECT ?', attributes);
    expect(failure[0].attributes['executesql.error.message']).toContain(reason);
  });
});

describe('failures', () => {
  test('a source without a query is not valid', async () => {
    await expect(startQueryRunner(url, {})).rejects.toThrow('Write a query');
  });

  test('a source that fails part-way says so, and keeps its complete FlowFiles', async () => {
    const query = 'SELECT g, 1 / (50 - g) AS q FROM generate_series(1, 100) g';
    await using runner = await startQueryRunner(url, { 'SQL Query': query, 'Max Rows Per FlowFile': '20' });
    await expect(runner.run()).rejects.toThrow('division by zero');
    expect([runner.queued('success'), runner.queued('failure')]).toEqual([2, 0]);
  });

  test('each bad input goes to failure unchanged, and the next one is served', async () => {
    const bad = [
      ['SELECT * FROM nowhere', 'relation "nowhere" does not exist'],
      ['SELECT 1 / (2 - g) FROM generate_series(1, 3) g', 'division by zero'],
      ['SELECT 1; SELECT 2', 'one statement at a time'],
      ['SELECT pg_sleep(600)', 'cancelled after waiting 2000 ms'],
      ['COPY (SELECT 1) TO STDOUT', 'COPY TO STDOUT is not supported'],
      ['COPY sink FROM STDIN', 'COPY FROM STDIN is not supported'],
      ['SELECT 1 \0', 'zero byte'],
      [Buffer.of(0xff), 'not UTF-8'],
      [' ', 'empty'],
      ['-'.repeat(5_000_000), 'larger than 4 MB'],
    ];
    await sql('CREATE TABLE sink (n int)');
    await using runner = await startQueryRunner(url, { 'Max Wait Time': '2 sec' }, { input: true });
    for (const [content] of bad) runner.enqueue(content);
    runner.enqueue('SELECT 1 AS fine');
    await runner.run();

    const failures = await runner.drain('failure');
    expect(failures.map(({ text, attributes }) => [text, attributes['executesql.error.message']])).toEqual(
      bad.map(([content, reason]) => [String(content), expect.stringContaining(reason)]),
    );
    expect(await runner.drain('success')).toMatchObject([{ text: '{"fine":1}' }]);
  });
});

describe('statements that write', () => {
  test('one without rows gives an empty record set, and may be one that needs no transaction', async () => {
    const { success } = await runWithInput({ 'SQL Pre-Query': 'CREATE TABLE plain (n int)' }, 'VACUUM plain');
    expect(success).toMatchObject([{ text: '', attributes: { 'executesql.row.count': '0' } }]);
  });

  test('returned rows arrive, and the change is committed', async () => {
    await sql('CREATE TABLE made (n int)');
    const { success } = await runWithInput(
      { 'Max Rows Per FlowFile': '2' },
      `INSERT INTO made ${series(3)} RETURNING n`,
    );
    expect(success.map(({ text }) => text)).toEqual(['{"n":1}\n{"n":2}', '{"n":3}']);
    expect(await sql('SELECT * FROM made')).toHaveLength(3);
  });

  test('no returned row leaves if the commit fails', async () => {
    await sql('CREATE TABLE late (n int UNIQUE DEFERRABLE INITIALLY DEFERRED)');
    const result = await runWithInput({ 'Max Rows Per FlowFile': '1' }, 'INSERT INTO late VALUES (1), (1) RETURNING n');
    expect(result).toMatchObject({ success: [], failure: [{}] });
  });

  test('rows stay in their table if they cannot be written', async () => {
    await sql(`CREATE TABLE outbox AS SELECT 'NaN'::float8 n`);
    const writer = { 'NaN and Infinity': 'Fail' };
    const { failure } = await runWithInput({}, 'DELETE FROM outbox RETURNING n', {}, { writer });
    expect(failure).toHaveLength(1);
    expect(await sql('SELECT * FROM outbox')).toHaveLength(1);
  });

  test.each([
    ['true', 'SELECT 1', ['pre', 'post']],
    ['true', 'SELECT 1 / 0', ['pre']],
    ['false', 'SELECT 1', ['pre', 'post']],
    ['false', 'SELECT 1 / 0', []],
  ])('with auto commit %s, %s leaves %j', async (autoCommit, query, expected) => {
    await sql('DROP TABLE IF EXISTS steps; CREATE TABLE steps (step text)');
    const properties = {
      'Set Auto Commit': autoCommit,
      'SQL Pre-Query': `INSERT INTO steps VALUES ('pre')`,
      'SQL Post-Query': `SELECT ';'; INSERT INTO steps VALUES ('post');`,
    };
    await runWithInput(properties, query);
    expect((await sql('SELECT step FROM steps')).map(({ step }) => step)).toEqual(expected);
  });
});
