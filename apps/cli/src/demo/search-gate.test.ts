import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { SearchGate } from './search-gate.ts';

test('passes requests on only while it is open, and otherwise says why not', async () => {
  const received = [];
  await using target = createServer(async (incoming, response) => {
    received.push(`${incoming.url} ${await text(incoming)}`);
    response.writeHead(201).end('stored');
  });
  await once(target.listen(0, '127.0.0.1'), 'listening');

  await using gate = await SearchGate.listen();
  const post = async (body) => {
    const response = await fetch(`${gate.url}/_bulk?a=b`, { method: 'POST', body });
    return `${response.status} ${await response.text()}`;
  };

  expect(await post('early')).toMatch(/^503 .*is starting/);
  gate.openTo(`http://127.0.0.1:${target.address().port}`);
  expect(await post('on time')).toBe('201 stored');
  gate.close('It has ended', 'Start again.');
  expect(await post('late')).toMatch(/^503 .*It has ended.*Start again/);
  expect(received).toEqual(['/_bulk?a=b on time']);
});

test('when the sender leaves before the answer, the request is given up', async () => {
  await using target = createServer();
  await once(target.listen(0, '127.0.0.1'), 'listening');
  await using gate = await SearchGate.listen();
  gate.openTo(`http://127.0.0.1:${target.address().port}`);

  const sender = request(gate.url, { method: 'POST' }).on('error', () => {});
  sender.end('bulk');
  const [incoming, response] = await once(target, 'request');
  await text(incoming);
  sender.destroy();

  await once(response, 'close');
  expect(response.writableEnded).toBe(false);
});
