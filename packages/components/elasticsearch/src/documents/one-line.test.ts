import fc from 'fast-check';
import { expect, test } from 'vitest';
import { objectOnOneLine } from './one-line.ts';

const oneLine = (text: string) => objectOnOneLine(Buffer.from(text)).toString();

test('leaves the bytes of a document as they are', () => {
  const text = '{"n":9007199254740993, "d":1.10,"e":1E400,"s":"Zoë \\u00e9 \\"}\\\\","null":null,"__proto__":[{}]}';

  expect(oneLine(text)).toBe(text);
});

test('turns line breaks into spaces, without writing to the content', () => {
  const content = Buffer.from('{\r\n  "a": "x\\ny"\n}');

  expect(objectOnOneLine(content).toString()).toBe('{    "a": "x\\ny" }');
  expect(content.toString()).toBe('{\r\n  "a": "x\\ny"\n}');
});

test('drops a byte order mark and the white space around the object', () => {
  expect(oneLine('\ufeff \n{"a":1}\r\n')).toBe('{"a":1}');
});

test.each([
  ['', 'is empty'],
  [' \n', 'is empty'],
  ['[{"a":1}]', 'is a JSON array'],
  ['"text"', 'not a JSON object'],
  ['id,name', 'not a JSON object'],
  ['{"a":1}\n{"a":2}', 'goes on after its first object'],
  ['{"a":1},"script":{"source":"x"}', 'goes on after its first object'],
  ['{"a":{"b":1}', 'object is not closed'],
  ['{"a":"b}', 'string is not closed'],
  ['{"a":"b\\', 'string is not closed'],
  ['{"a":"line\nbreak"}', 'control character'],
  ['{"a":"line\\\nbreak"}', 'control character'],
  ['{/*"*/},"script":{/*"*/}', 'slash outside a string'],
])('refuses %j', (text, reason) => {
  expect(() => oneLine(text)).toThrow(reason);
});

test('any object, however it is indented, comes out on one line with the same value', () => {
  const property = fc.property(fc.dictionary(fc.string(), fc.jsonValue()), fc.nat(4), (object, indent) => {
    const line = oneLine(JSON.stringify(object, null, indent));

    expect(line).not.toMatch(/[\r\n]/);
    expect(JSON.stringify(JSON.parse(line))).toBe(JSON.stringify(object));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
