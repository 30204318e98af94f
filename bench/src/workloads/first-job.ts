import { seedUsers, startPostgres } from '@millrace/servers';
import { Client } from 'pg';
import Cursor from 'pg-cursor';
import { startCountingEndpoint } from '../endpoint/counting-endpoint.ts';
import { Tally } from '../endpoint/tally.ts';
import { compare } from '../measuring/compare.ts';
import { measureFlow, measureNode } from '../measuring/measure.ts';
import type { Workload } from '../measuring/workload.ts';

export const firstJob: Workload = {
  title: 'PostgreSQL to a counting bulk endpoint, one FlowFile per row',

  async run({ rows, rounds }) {
    await using postgres = await startPostgres();
    using endpoint = await startCountingEndpoint();
    await seedUsers(postgres.url, rows);
    const expected = await tallyUsers(postgres.url);

    const parameters = { 'database.url': postgres.url, 'search.url': endpoint.url };
    const { ours, script } = await compare(
      {
        ours: { name: 'Millrace', run: () => measureFlow('examples/users-to-elasticsearch.yaml', parameters) },
        script: {
          name: 'pg-cursor and the bulk helper',
          run: () => measureNode(() => ['bench/src/peers/bulk-helper-script.ts', postgres.url, endpoint.url]),
        },
      },
      { rows, rounds, verify: (name) => endpoint.verify(expected, name) },
    );

    const ratio = ours.rowsPerSecond.median / script.rowsPerSecond.median;
    const peak = ours.peakMegabytes.most;
    return {
      results: [ours, script],
      goals: [
        { wanted: 'at least as fast as the script', measured: `${ratio.toFixed(2)} times`, isMet: ratio >= 1 },
        { wanted: 'under 300 MB in every round', measured: `${Math.round(peak)} MB`, isMet: peak < 300 },
      ],
    };
  },
};

async function tallyUsers(url: string): Promise<Tally> {
  const client = new Client({ connectionString: url });
  await client.connect();

  const tally = new Tally();
  const cursor = client.query(new Cursor<{ id: number }>('SELECT * FROM users'));
  for (let page = await cursor.read(10_000); page.length > 0; page = await cursor.read(10_000)) {
    for (const user of page) tally.add('users', String(user.id), user);
  }
  await client.end();
  return tally;
}
