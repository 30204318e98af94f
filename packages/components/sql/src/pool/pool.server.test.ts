import { UnavailableError } from '@millrace/sdk';
import { expect, onTestFinished, test, vi } from 'vitest';
import { settingsOf } from '../postgres/connecting/settings.ts';
import { parseUrl } from '../postgres/connecting/url.ts';
import { openConnection } from '../postgres/driver.ts';
import { startDatabase } from '../test-support/database.ts';
import { Pool } from './pool.ts';

const { url } = await startDatabase();
const { signal } = new AbortController();

function poolOfOne(maxWait = Infinity) {
  const limits = { maxTotal: 1, maxWait, minIdle: 0, maxIdle: 1, maxIdleTime: Infinity, maxLifetime: Infinity };
  const pool = new Pool('test', (signal) => openConnection(settingsOf(parseUrl(url)), signal), limits);
  onTestFinished(() => pool.close());
  return pool;
}

test('a full pool is unavailable after its wait', async () => {
  const pool = poolOfOne(1);
  await using _ = await pool.borrow(signal);
  await expect(pool.borrow(signal)).rejects.toThrow(UnavailableError);
});

test('a freed place goes to the next who still waits, and its last holder loses it', async () => {
  const pool = poolOfOne();
  const first = await pool.borrow(signal);
  const impatient = new AbortController();
  const abandoned = pool.borrow(impatient.signal);
  const next = pool.borrow(signal);

  impatient.abort(new Error('stopped'));
  await expect(abandoned).rejects.toThrow('stopped');
  await first[Symbol.asyncDispose]();

  await using second = await next;
  await second.execute('SELECT 1');
  await expect(first.execute('SELECT 1')).rejects.toThrow('gone back to its pool');
});

test('time in which nobody asks for rows does not count against the timeout', async () => {
  await using connection = await poolOfOne().borrow(signal);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());

  const { pages } = await connection.query('SELECT generate_series(1, 100000)', { timeout: 1000 });
  let count = 0;
  for await (const page of pages) {
    count += page.length;
    vi.advanceTimersByTime(60_000);
  }
  expect(count).toBe(100_000);
});

test('the schema has the precision and scale of each decimal', async () => {
  await using connection = await poolOfOne().borrow(signal);
  const { schema } = await connection.query('SELECT 1::numeric(6,2), 1::numeric(3,-2), 1::numeric');
  expect(schema.fields.map(({ type }) => [type.precision, type.scale])).toEqual([
    [6, 2],
    [3, -2],
    [undefined, undefined],
  ]);
});
