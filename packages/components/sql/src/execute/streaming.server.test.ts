import { until } from '@millrace/testing';
import { expect, test } from 'vitest';
import { queryText, startDatabase, startQueryRunner } from '../test-support/database.ts';

const { url, sql, backends } = await startDatabase();

const waitsFor = (event) => async () => (await backends()).some((backend) => backend.wait_event === event);
const isGone = async () => (await backends()).length === 0;

test.each([
  ['narrow rows', 1000, 1000],
  ['rows of a megabyte', 1_000_000, 1],
])('a full queue pauses a query of %s, and stopping ends it on the server', async (_, width, maxRows) => {
  await sql('DROP SEQUENCE IF EXISTS produced; CREATE SEQUENCE produced');
  const query = `SELECT nextval('produced'), repeat('x', ${width}) FROM (SELECT generate_series(1, 1e12::int8)) g`;
  const properties = { 'SQL Query': query, 'Max Rows Per FlowFile': String(maxRows) };
  await using runner = await startQueryRunner(url, properties, { maxCount: 2 });
  const producedBytes = async () => (await sql('SELECT last_value FROM produced'))[0].last_value * width;

  await runner.start();
  await until(() => runner.status.reason?.kind === 'held-back');
  // Each look is a trip to the server, so a query that was still being read would move between them.
  const looks = [];
  await until(async () => {
    looks.push(await producedBytes());
    return looks.at(-1) === looks.at(-50) && waitsFor('ClientWrite')();
  });
  expect(runner.queued('success')).toBe(2);
  // Nearly all of this is room for the two sockets' buffers.
  expect(looks.at(-1)).toBeLessThan(64_000_000);

  await runner.stop();
  await until(isGone);
  expect(runner.queued('success')).toBe(2);
});

test('a paused query goes on where it was', async () => {
  const query = `SELECT g, repeat('x', 1000) FROM generate_series(1, 30000) g`;
  const properties = { 'SQL Query': query, 'Fetch Size': '10' };
  await using runner = await startQueryRunner(url, properties, { maxCount: 1, input: true });
  runner.enqueue('');
  await runner.start();

  const ids = [];
  await until(async () => {
    for (const { text } of await runner.drain('success')) ids.push(...text.split('\n').map((row) => JSON.parse(row).g));
    return ids.length >= 30_000;
  });
  expect(ids).toEqual(Array.from({ length: 30_000 }, (_, index) => index + 1));
});

test('stopping cancels a statement that sends nothing, and keeps its input', async () => {
  await using runner = await startQueryRunner(url, {}, { input: true });
  runner.enqueue('SELECT pg_sleep(600)');
  await runner.start();
  await until(waitsFor('PgSleep'));

  await runner.stop();
  await until(isGone);
  expect([runner.queued(), runner.queued('failure')]).toEqual([1, 0]);
});

test('a connection that is cut in mid-query is no failure: the query starts over', async () => {
  await sql('SELECT pg_advisory_lock(1)');
  await using runner = await startQueryRunner(url, {}, { input: true });
  runner.enqueue('SELECT 1 AS done FROM pg_advisory_xact_lock(1)');
  await runner.start();
  await until(waitsFor('advisory'));

  const [{ pid }] = await backends();
  await sql(`SELECT pg_terminate_backend(${pid}, 10000), pg_advisory_unlock(1)`);
  await until(() => runner.queued() === 0);
  expect(await runner.drain('success')).toMatchObject([{ text: '{"done":1}' }]);
  expect(runner.logs.map(({ message }) => message).join()).toContain('Lost the connection to PostgreSQL');
});

test('a row past the limit is refused by size', async () => {
  await expect(queryText(url, `SELECT repeat(repeat('x', 1000), 140000)`)).rejects.toThrow('larger than 128 MB');
});
