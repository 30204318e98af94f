// The first job as a careful engineer would script it. It stores nothing, so a kill means starting over.
import { Client as SearchClient } from '@elastic/elasticsearch';
import { Client } from 'pg';
import Cursor from 'pg-cursor';

const [databaseUrl, searchUrl] = process.argv.slice(2);
const pageSize = 2000;

const database = new Client({ connectionString: databaseUrl });
const search = new SearchClient({ node: searchUrl });
await database.connect();

async function* users(): AsyncGenerator<{ id: number }> {
  const cursor = database.query(new Cursor<{ id: number }>('SELECT * FROM users'));
  let page = await cursor.read(pageSize);
  while (page.length > 0) {
    // The next page is fetched while this one is sent.
    const next = cursor.read(pageSize);
    for (const user of page) yield user;
    page = await next;
  }
}

const { failed } = await search.helpers.bulk({
  datasource: users(),
  index: 'users',
  onDocument: (user) => ({ index: { _id: String(user.id) } }),
  flushBytes: 1_000_000,
  concurrency: 4,
  filter_path: 'errors,items.*.status,items.*.error',
});

await Promise.all([database.end(), search.close()]);
if (failed > 0) throw new Error(`${failed} documents were refused.`);
