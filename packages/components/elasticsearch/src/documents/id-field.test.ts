import { parseRecordPath } from '@millrace/sdk';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IdField } from './id-field.ts';

const read = (document: string | Buffer, path = '/id') =>
  new IdField(parseRecordPath(path)).read(Buffer.from(document));

test.each([
  ['{"id":0}', '0'],
  ['{"id":9007199254740993}', '9007199254740993'],
  ['{"id":-1.50e3,"v":1}', '-1.50e3'],
  ['{ "id" : 7 }', '7'],
  ['{"id":"a\\"b\\\\N"}', 'a"b\\N'],
  ['{"id":"Zoë \\ud83d\\ude00"}', 'Zoë 😀'],
  ['{"\\u0069d":1}', '1'],
  ['{"idx":1,"i":2,"id":3}', '3'],
  ['{"a":"id","b":"\\"id\\":1","id":2}', '2'],
  ['{"a":{"id":1},"b":[{"id":2},"id"],"id":3}', '3'],
])('the id of %s is %s', (document, id) => {
  expect(read(document)).toBe(id);
});

test('follows a path into nested objects', () => {
  expect(read('{"order id":1,"café":{"x":{"order id":2},"order id":3}}', "/café/'order id'")).toBe('3');
  expect(() => read('{"a":{},"id":1}', '/a/id')).toThrow('/a/id is missing');
  expect(() => read('{"a":[{"id":1}]}', '/a/id')).toThrow('/a/id is missing');
});

test.each([
  ['{"v":1}', '/id is missing'],
  ['{"id":null}', '/id is null'],
  ['{"id":""}', '/id is empty'],
  ['{"id":{"a":1}}', 'neither text nor a number'],
  ['{"id":[1]}', 'neither text nor a number'],
  ['{"id":1"x"}', 'neither text nor a number'],
  ['{"id":"\\x"}', 'bad escape'],
  [Buffer.from('{"id":"Zoë"}', 'latin1'), 'not valid UTF-8'],
])('refuses %s', (document, reason) => {
  expect(() => read(document)).toThrow(reason);
});

test('finds what a parser would find, whatever stands around it', () => {
  const id = fc.oneof(fc.string({ unit: 'binary', minLength: 1 }), fc.integer());
  const decoy = fc.oneof(fc.jsonValue(), fc.record({ id }));

  const property = fc.property(decoy, id, decoy, fc.nat(2), (before, id, after, indent) => {
    expect(read(JSON.stringify({ before, id, after }, null, indent))).toBe(String(id));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
