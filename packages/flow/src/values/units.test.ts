import { expect, test } from 'vitest';
import { countOf, formatDataSize, parseDataSize, parseDuration } from './units.ts';

test.each([
  ['0 sec', 0],
  ['500 millis', 500],
  ['2s', 2000],
  [' 1.5 MINS ', 90_000],
  ['0.25 hours', 900_000],
  ['1 week', 604_800_000],
  ['2000000 ns', 2],
])('the period %j is %d ms', (text, milliseconds) => {
  expect(parseDuration(text)).toBe(milliseconds);
});

test.each([
  ['0B', 0],
  ['1.5 kb', 1536],
  ['0.1 KB', 102],
  ['2 TB', 2 ** 41],
])('the size %j is %d bytes', (text, bytes) => {
  expect(parseDataSize(text)).toBe(bytes);
});

test.each(['', '5', '-1 ?', '1,5 ?', '1e3 ?', '1 ? 2 ?', '1 constructor', `${'9'.repeat(400)} ?`])(
  'malformed quantity %# is refused, whatever the unit',
  (form) => {
    expect(() => parseDuration(form.replaceAll('?', 'sec'))).toThrow('is not a time period');
    expect(() => parseDataSize(form.replaceAll('?', 'MB'))).toThrow('is not a size');
  },
);

test('sizes and counts are written for people', () => {
  expect([0, 1023, 1536, 10_752, 2 ** 50].map(formatDataSize)).toEqual(['0 B', '1023 B', '1.5 KB', '11 KB', '1024 TB']);
  expect([0, 1, 1_234_567].map((count) => countOf(count, 'row'))).toEqual(['0 rows', '1 row', '1,234,567 rows']);
});
