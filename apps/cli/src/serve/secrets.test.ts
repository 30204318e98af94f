import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { freePort } from '@millrace/servers';
import { until } from '@millrace/testing';
import { expect, onTestFinished, test } from 'vitest';
import { exampleFlow, sinkFlow } from '../test-support/flows.ts';
import { Sandbox } from '../test-support/sandbox.ts';

const secret = 'hunter2';
const sinkProperty = (name, value) => ({ path: ['processors', 'index', 'properties', name], value });

/** Turns each request away, quoting its credentials as a careless server might. */
async function startTelltale(status = 503, answerWith = (error) => ({ error })) {
  const logins = [];
  const server = createServer((request, response) => {
    const login = atob(request.headers.authorization?.split(' ')[1] ?? '');
    logins.push(login);
    request.resume().on('end', () => response.writeHead(status).end(JSON.stringify(answerWith(`Not now, ${login}`))));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { host: `127.0.0.1:${server.address().port}`, logins };
}

function filesHolding(text, folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.filter((file) => readFileSync(join(file.parentPath, file.name)).includes(text)).map(({ name }) => name);
}

/** Runs the sink until it has been turned away, and returns all that the command has said by any route. */
async function saidBy({ api, command }) {
  const messages = await api.stream();
  await api.act('start', 'make', 'index');
  await until(() => messages.some(({ bulletins }) => bulletins?.some(({ message }) => message.includes('Not now'))));
  for (const path of ['/flow', '/status', '/bulletins', '/provenance', '/connections/make-to-index/queue']) {
    expect(await api.call('GET', path)).not.toHaveProperty('error');
  }
  await command.stop();
  return api.heard.join('\n') + command.output;
}

test.each([
  [
    'a secret property',
    (host) => [
      sinkProperty('Elasticsearch URL', `http://${host}`),
      sinkProperty('Username', 'me'),
      sinkProperty('Password', secret),
    ],
  ],
  ['a URL in a property', (host) => [sinkProperty('Elasticsearch URL', `http://me:${secret}@${host}`)]],
  ['a URL in a parameter', (host) => [{ path: ['parameters', 'url'], value: `http://me:${secret}@${host}` }]],
  [
    "a parameter that a group's parameter passes on",
    (host) => [
      { path: ['parameters', 'outer'], value: secret },
      { path: ['groups', 'mill'], value: { parameters: { inner: '#{outer}', url: `http://${host}` } } },
      { path: ['processors', 'make', 'group'], value: 'mill' },
      { path: ['processors', 'index', 'group'], value: 'mill' },
      sinkProperty('Username', 'me'),
      sinkProperty('Password', '#{inner}'),
    ],
  ],
  [
    "a URL in a group's parameter",
    (host) => [
      { path: ['groups', 'mill'], value: { parameters: { url: `http://me:${secret}@${host}` } } },
      { path: ['processors', 'make', 'group'], value: 'mill' },
      { path: ['processors', 'index', 'group'], value: 'mill' },
    ],
  ],
  ['a URL, encoded', (host) => [sinkProperty('Elasticsearch URL', `http://me:%68unter2@${host}`)]],
])('a password typed into %s is used after a restart, and shown nowhere', async (_, changes) => {
  const { host, logins } = await startTelltale();
  const sandbox = new Sandbox(sinkFlow);
  const first = await sandbox.serve();
  await first.api.call('POST', '/flow/check', { changes: changes(host) });
  await first.api.edit(changes(host));

  expect(await saidBy(first)).not.toContain('unter2');
  logins.length = 0;
  expect(await saidBy(await sandbox.serve())).not.toContain('unter2');
  expect(logins).toContain(`me:${secret}`);
  expect(filesHolding('unter2', sandbox.folder)).toEqual([]);
});

test.each([
  ['--param', (url) => ({ args: ['--param', `url=${url}`] }), []],
  ['the environment', (url) => ({ env: { MILLRACE_PARAM_URL: url } }), []],
  ['the file, by hand', (url) => ({ flow: sinkFlow.replace('#{url}', url) }), ['flow.yaml']],
])('a password from %s goes no further', async (_, supply, files) => {
  const { host, logins } = await startTelltale();
  const { flow = sinkFlow, args, env } = supply(`http://me:${secret}@${host}`);
  const sandbox = new Sandbox(flow);
  const serving = await sandbox.serve(args, { env });
  await serving.api.edit([{ path: ['name'], value: 'Edited' }]);

  expect(await saidBy(serving)).not.toContain(secret);
  expect(logins).toContain(`me:${secret}`);
  expect(filesHolding(secret, sandbox.folder)).toEqual(files);
});

test('a password stays out of the file and the answers however its URL is written', async () => {
  const sandbox = new Sandbox(exampleFlow);
  const { api } = await sandbox.serve();
  const host = `127.0.0.1:${await freePort()}`;

  for (const url of [
    `jdbc:postgresql://${host}/db?user=me&password=${secret}`,
    `jdbc:postgresql://${host}/db?sslpassword=${secret}`,
    `postgres://me:${secret}@${host}/db`,
    `postgres://me:a@${secret}@${host}/db`,
    `postgres://me:a/${secret}@${host}/db`,
    `postgres://me:a#${secret}@${host}/db`,
    `postgres://me:a?${secret}@${host}/db`,
    `postgres://:${secret}@${host}/db`,
    `postgress://me:${secret}@${host}/db`,
  ]) {
    const snapshot = await api.edit([{ path: ['parameters', 'database.url'], value: url }]);
    const report = await api.call('POST', '/services/dataengineering/operations/test');

    expect.soft(snapshot.flow.parameters['database.url'], url).toContain('#{database.url.password}');
    expect.soft(JSON.stringify([snapshot, report]) + sandbox.read(), url).not.toContain(secret);
  }
});

test('a password that the sink quotes reaches neither a dead letter nor provenance', async () => {
  const { host } = await startTelltale(200, (reason) => ({
    errors: true,
    items: [{ index: { status: 400, error: { type: 'mapper_parsing_exception', reason } } }],
  }));
  const sandbox = new Sandbox(sinkFlow);
  const { api, command } = await sandbox.serve(['--start', '--param', `url=http://me:${secret}@${host}`]);
  await api.status(({ deadLetters }) => deadLetters.count === 1);

  for (const path of ['/dead-letters', '/provenance']) {
    expect(JSON.stringify(await api.call('GET', path))).toContain('Not now, me:');
  }
  await command.stop();
  expect(api.heard.join('\n') + command.output).not.toContain(secret);
  expect(filesHolding(secret, sandbox.folder)).toEqual([]);
});
