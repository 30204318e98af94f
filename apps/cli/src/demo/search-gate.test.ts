import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { SearchGate } from './search-gate.ts';

test('passes requests on only while it is open, and otherwise says why not', async () => {
  const received = [];
  await using target = createServer(async (request, response) => {
    received.push(`${request.url} ${await text(request)}`);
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
