import { freePort } from '@millrace/servers';
import { until } from '@millrace/testing';
import { expect, test } from 'vitest';
import { exampleFlow, linesFlow, sinkFlow } from '../test-support/flows.ts';
import { Sandbox } from '../test-support/sandbox.ts';

test('the catalog and the examples are served, and a queue can be emptied', async () => {
  const { api } = await new Sandbox(linesFlow).serve();
  expect((await api.call('GET', '/catalog')).processors.map(({ type }) => type)).toContain('SplitText');
  expect((await api.call('GET', '/examples')).map(({ fileName }) => fileName)).toContain('users-to-elasticsearch.yaml');

  await api.act('run-once', 'make');
  await api.status(({ connections }) => connections['make-to-split'].count === 1);
  expect(await api.call('DELETE', '/connections/make-to-split/queue')).toEqual({ dropped: 1 });
  expect((await api.status()).connections['make-to-split'].count).toBe(0);
});

test('a service is tested, enabled and disabled', async () => {
  const database = `database.url=postgres://me@127.0.0.1:${await freePort()}/db`;
  const { api } = await new Sandbox(exampleFlow).serve(['--param', database]);
  const { steps } = await api.call('POST', '/services/dataengineering/operations/test');
  expect(steps.at(-1).ok).toBe(false);

  await api.call('POST', '/services/json-lines/enable');
  expect((await api.status()).services['json-lines'].state).toBe('enabled');
  await api.call('POST', '/services/json-lines/disable');
  expect((await api.status()).services['json-lines'].state).toBe('disabled');
});

test('a bulletin stays until it is dismissed', async () => {
  const url = `url=http://127.0.0.1:${await freePort()}`;
  const { api } = await new Sandbox(sinkFlow).serve(['--start', '--param', url, '--param', 'document=oops']);
  const bulletin = await until(async () => (await api.call('GET', '/bulletins'))[0]);
  expect(bulletin).toMatchObject({ component: 'index', message: expect.stringContaining('not a JSON object') });

  await api.call('DELETE', `/bulletins/${bulletin.id}`);
  expect(await api.call('GET', '/bulletins')).toEqual([]);
});

test("the fix that comes with a warning mends it, here the sink's missing identifier", async () => {
  const sandbox = new Sandbox(exampleFlow.replace(', Identifier Record Path: /id', ''));
  const { api } = await sandbox.serve();
  const { problems } = await api.call('GET', '/flow');
  expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining('No identifier') }]);

  expect((await api.edit(problems[0].fix.changes)).problems).toEqual([]);
  expect(sandbox.read()).toBe(exampleFlow);
});
