import { jsonRecordSetWriter } from '@millrace/records';
import { startPostgres } from '@millrace/servers';
import { startRunner } from '@millrace/testing';
import { Client } from 'pg';
import { afterAll } from 'vitest';
import { dbcpConnectionPool, executeSqlRecord } from '../index.ts';

/** A processor with a pool, and a writer of one line per row. */
export function startQueryRunner(url, properties, { pool = {}, writer = {}, ...options } = {}) {
  return startRunner(executeSqlRecord, {
    ...options,
    properties: { 'Database Connection Pooling Service': 'pool', 'Record Writer': 'json', ...properties },
    services: {
      pool: { definition: dbcpConnectionPool, properties: { 'Database Connection URL': url, ...pool } },
      json: { definition: jsonRecordSetWriter, properties: { 'Output Grouping': 'One Line Per Object', ...writer } },
    },
  });
}

/** Runs a query as a source, and gives all that it wrote. */
export async function queryText(url, sql, properties = {}, options = {}) {
  await using runner = await startQueryRunner(url, { 'SQL Query': sql, ...properties }, options);
  await runner.run();
  return (await runner.drain('success')).map((output) => output.text).join('\n');
}

/** A real server for one test file, with a connection of the test's own. */
export async function startDatabase(options) {
  const server = await startPostgres(options);
  const client = new Client({ connectionString: server.url });
  await client.connect();
  afterAll(async () => {
    await client.end();
    await server.stop();
  });

  const sql = async (text) => (await client.query(text)).rows;
  const backends = () => sql(`SELECT * FROM pg_stat_activity WHERE application_name = 'Millrace'`);
  return { ...server, sql, backends };
}
