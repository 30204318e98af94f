import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineScanner } from './line-scanner.ts';

test('finds the same lines wherever the chunks end, even between a CR and its LF', () => {
  const chunk = fc.string({ unit: fc.constantFrom('a', '\r', '\n'), maxLength: 4 });

  const property = fc.property(fc.array(chunk), fc.nat(100), (chunks, offset) => {
    const found = [];
    const scanner = new LineScanner(offset, (textEnd, end) => found.push([textEnd - offset, end - offset]));
    for (const text of chunks) scanner.push(Buffer.from(text));
    scanner.end();

    const lines = [...chunks.join('').matchAll(/(a*)(?:\r\n|\r|\n)|(a+)$/g)];
    const expected = lines.map(({ index, 0: whole, 1: ended, 2: last }) => [
      index + (ended ?? last).length,
      index + whole.length,
    ]);
    expect(found).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
