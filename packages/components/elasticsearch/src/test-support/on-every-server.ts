import { until } from '@millrace/testing';
import { expect, test } from 'vitest';
import { startFaultyProxy, storeAndHangUp } from './faulty-proxy.ts';
import { noIdentifier, reasons, type SearchFixture } from './search-fixture.ts';

/** The tests whose outcome depends on how the server answers. */
export function testOnEveryServer(server: SearchFixture) {
  test('stores the very bytes of a document, under the very digits of its id', async () => {
    const document =
      '{"id":9007199254740993,"price":12345678901234567890.123456789,"one":1.0,"none":null,"name":"Zoë"}';
    const sink = await server.sink([document], { Type: 'user' });
    await sink.run();

    expect(await server.call('GET', `/${server.index}/_source/9007199254740993`)).toBe(document);
    expect(await sink.drain('success')).toMatchObject([{ text: document }]);
  });

  test("a refused document goes alone to failure, unchanged and with the server's reason", async () => {
    const sink = await server.sink(['{"id":1,"v":{"a":1}}', '{"id":2,"v":"text"}', '{"id":3,"v":{"a":2}}']);
    await sink.run();

    expect(Object.keys(await server.documents())).toEqual(['1', '3']);
    expect(sink.queued('success')).toBe(2);
    expect(await sink.drain('failure')).toMatchObject([
      { text: '{"id":2,"v":"text"}', attributes: { reason: expect.stringMatching(/parsing_exception.*\[v\]/) } },
    ]);
  });

  test.each(['index', 'upsert'])('%s: bad content costs no other document its place', async (operation) => {
    const bad = [
      '',
      '[{"id":90}]',
      '{"id":91}\n{"delete":{"_id":"0"}}',
      '{"id":92,}',
      '{"id":93,"a":1,"a":2}',
      '{"id":94,"a":[1}]',
      '{"id":95,"a":"\\q"}',
      Buffer.from('{"id":96,"a":"\xff\xfe"}', 'latin1'),
    ];
    const contents = bad.flatMap((content, id) => [`{\n  "id": ${id}\n}\n`, content]);
    const sink = await server.sink(contents, { 'Index Operation': operation });
    await sink.run();

    expect(await server.documents()).toEqual({ ...bad.map((_, id) => ({ id })) });
    expect((await sink.drain('failure')).map(({ text }) => text).sort()).toEqual(bad.map(String).sort());
  });

  test('halves a bulk that is too large, and refuses only the document that can never fit', async () => {
    const document = (id, size) => JSON.stringify({ id, text: 'x'.repeat(size) });
    const contents = Array.from({ length: 201 }, (_, id) => document(id, id === 77 ? 2 * 1024 * 1024 : 10_000));
    const sink = await server.sink(contents);
    await sink.run();

    expect(Object.keys(await server.documents())).toHaveLength(200);
    expect(await reasons(sink)).toEqual(['The document is too large for the server: its request is 2 MB.']);
  });

  test.each(['read_only_allow_delete', 'write'])('waits while the index has the block %s', async (block) => {
    await server.call('PUT', `/${server.index}`);
    await server.call('PUT', `/${server.index}/_settings`, { [`index.blocks.${block}`]: true });
    const sink = await server.sink(['{"id":1}', '{"id":2}']);
    await sink.start();

    await until(() => sink.status.reason?.message.includes('blocks writes'));
    expect(sink.queued()).toBe(2);

    await server.call('PUT', `/${server.index}/_settings`, { [`index.blocks.${block}`]: null });
    await until(() => sink.queued('success') === 2);
    expect(Object.keys(await server.documents())).toEqual(['1', '2']);
  });

  test('waits while an alias has no index to write to', async () => {
    const alias = `${server.index}-alias`;
    for (const index of [server.index, `${server.index}-old`]) {
      await server.call('PUT', `/${index}`, { aliases: { [alias]: {} } });
    }
    const sink = await server.sink(['{"id":1}'], { Index: alias });
    await sink.start();

    await until(() => sink.status.reason?.message.includes('has no write index'));
    await server.call('DELETE', `/${server.index}-old`);
    await until(() => sink.queued('success') === 1);
  });

  test('waits while the server has no room for the shards of a new index', async () => {
    const limitShards = (most) =>
      server.call('PUT', '/_cluster/settings', { persistent: { 'cluster.max_shards_per_node': most } });
    const sink = await server.sink(['{"id":1}']);
    await limitShards(1);
    try {
      await sink.start();
      await until(() => sink.status.reason?.message.includes('limit of shards'));
    } finally {
      await limitShards(null);
    }
    await until(() => sink.queued('success') === 1);
  });

  test('a pipeline that does not exist is blamed on no document', async () => {
    const sink = await server.sink(['{"id":1}', '{"id":2}'], { pipeline: 'missing' });
    await sink.start();

    await until(() => sink.status.reason?.message.includes('does not have the pipeline'));
    expect(sink.queued()).toBe(2);
  });

  test.each([
    ['index', 'no identifier', noIdentifier],
    ['create', 'no identifier', noIdentifier],
    ['create', 'an identifier', {}],
  ])('%s with %s: a bulk whose answer was lost is not stored twice', async (operation, _, identifier) => {
    const proxy = await startFaultyProxy(server.url, [storeAndHangUp]);
    const properties = { 'Elasticsearch URL': proxy.url, 'Index Operation': operation, ...identifier };
    const sink = await server.sink(['{"id":1}', '{"id":2}'], properties);
    await sink.run();

    expect(proxy.requests).toHaveLength(2);
    expect(Object.values(await server.documents())).toEqual([{ id: 1 }, { id: 2 }]);
    expect(sink.queued('success')).toBe(2);
  });

  test('carries out each operation, in order', async () => {
    const sink = await server.sink([], { 'Index Operation': '${operation}' });
    for (const [operation, document] of [
      ['index', { id: 1, a: 1 }],
      ['UPDATE', { id: 1, b: 2 }],
      ['create', { id: 1, c: 3 }],
      ['update', { id: 2 }],
      ['upsert', { id: 3 }],
      ['create', { id: 4 }],
      ['delete', { id: 4 }],
      ['delete', { id: 5 }],
    ]) {
      sink.enqueue(JSON.stringify(document), { operation });
    }
    await sink.run();

    expect(await server.documents()).toEqual({ 1: { id: 1, a: 1, b: 2 }, 3: { id: 3 } });
    expect(await reasons(sink)).toEqual([
      expect.stringContaining('version_conflict'),
      expect.stringContaining('document_missing'),
    ]);
  });

  test('a mistake in a query parameter is blamed on no document', async () => {
    const sink = await server.sink(['{"id":1}', '{"id":2}'], { refersh: 'true' });
    await sink.start();

    const reason = await until(() => sink.status.reason?.kind === 'unavailable' && sink.status.reason);
    expect(reason.detail).toContain('[refersh]');
    expect(sink.queued()).toBe(2);
  });
}
