import { afterAll, expect, test } from 'vitest';
import { startCountingEndpoint } from './counting-endpoint.ts';
import { Tally } from './tally.ts';

const endpoint = await startCountingEndpoint();
afterAll(() => endpoint[Symbol.dispose]());

const expected = new Tally();
expected.add('users', '1', { name: 'Ada' });
expected.add('users', '2', { name: 'Zoë' });

async function send(documents, query = '') {
  const body = documents.map(([id, name]) => `{"index":{"_id":"${id}"}}\n{"name":"${name}"}\n`).join('');
  return (await fetch(`${endpoint.url}/users/_bulk${query}`, { method: 'POST', body })).json();
}

const ada = [1, 'Ada'];
const zoe = [2, 'Zoë'];

test.each([
  ['', { errors: false, took: 1, items: [2, 1].map((id) => ({ index: expect.objectContaining({ _id: `${id}` }) })) }],
  ['?filter_path=errors,items.*.error', { errors: false }],
  ['?filter_path=**.status', { items: [{ index: { status: 201 } }, { index: { status: 201 } }] }],
])('answers a bulk%s as a server does, and accepts any order', async (query, answer) => {
  expect(await send([zoe, ada], query)).toEqual(answer);
  await endpoint.verify(expected, 'The test');
});

test.each([
  ['lost', [ada], 'sent 1 documents instead of 2'],
  ['sent in place of another', [ada, ada], 'differ'],
  ['altered', [ada, [2, 'Zoe']], 'differ'],
  ['under another id', [ada, [3, 'Zoë']], 'differ'],
])('notices a document that is %s', async (_, documents, message) => {
  await send(documents);
  await expect(endpoint.verify(expected, 'The test')).rejects.toThrow(message);
});
