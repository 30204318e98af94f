import { expect, test } from 'vitest';
import { parseRecordPath } from './record-path.ts';

test.each([
  ['/id', ['id']],
  [' /order/line-id ', ['order', 'line-id']],
  [`/'unit price'/"a/b"`, ['unit price', 'a/b']],
  ['/@timestamp/größe/a.b', ['@timestamp', 'größe', 'a.b']],
])('%s names the fields %j', (text, fields) => {
  expect(parseRecordPath(text)).toEqual({ text: text.trim(), fields });
});

test.each([
  ['', 1],
  ['id', 1],
  ['/', 1],
  ['//id', 1],
  ['/ids[0]', 5],
  ['/order/*', 7],
  ['/order/..', 7],
  ['/unit price', 6],
  ["/'open", 1],
])('%j is refused at character %i', (text, character) => {
  expect(() => parseRecordPath(text)).toThrow(`(at character ${character})`);
});
