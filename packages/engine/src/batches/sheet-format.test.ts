import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSheet, parseSheet } from './sheet-format.ts';

const cell = fc.oneof(fc.string(), fc.integer(), fc.constantFrom(null, 0.5, Number.MAX_SAFE_INTEGER));
const counting = fc
  .oneof(fc.integer(), fc.constant(Number.MAX_SAFE_INTEGER - 1))
  .map((from) => [from, from + 1, from + 2]);
const repeating = fc
  .array(fc.tuple(cell, fc.nat(20)))
  .map((repeats) => repeats.flatMap(([value, count]) => Array(count).fill(value)));
const slices = fc.array(fc.tuple(fc.nat(5), fc.nat(2 ** 20), fc.nat(2 ** 20))).map((triples) => triples.flat());

test('any sheet is read back as it was stored', () => {
  const attributes = fc.array(fc.tuple(fc.string(), fc.oneof(cell, fc.array(cell), counting, repeating)));
  const property = fc.property(attributes, slices, (attributes, slices) => {
    const sheet = { positions: [0, 3], attributes, content: { slices } };
    expect(parseSheet(formatSheet(sheet))).toEqual(sheet);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a value that fills many rows on end is stored once', () => {
  const filenames = ['first', 'second'].flatMap((name) => Array(1000).fill(name));
  expect(formatSheet({ positions: [0, 2000], attributes: [['filename', filenames]] }).length).toBeLessThan(200);
});
