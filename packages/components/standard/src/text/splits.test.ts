import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findSplits } from './splits.ts';

const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n', '\r\n'), maxLength: 30 });
const limit = (max) => fc.option(fc.integer({ min: 1, max }), { nil: Infinity });
const someRules = fc.record({ mostLines: limit(4), mostBytes: limit(12), trims: fc.boolean() });

async function splitsOf(text, rules, offset = 0) {
  return (await Array.fromAsync(findSplits([Buffer.from(text.slice(offset))], offset, rules))).flat();
}

test('splits keep every line, and only a single line may pass the size limit', async () => {
  const property = fc.asyncProperty(texts, someRules, async (text, rules) => {
    const pieces = (await splitsOf(text, rules)).map(({ start, end }) => text.slice(start, end));

    expect(pieces.flatMap((piece) => piece.match(/[ab]+/g) ?? [])).toEqual(text.match(/[ab]+/g) ?? []);
    if (!rules.trims) expect(pieces.join('')).toBe(text);

    for (const piece of pieces) {
      const lineCount = piece.match(/[ab]*(\r\n|\r|\n)|[ab]+$/g).length;
      expect(lineCount).toBeLessThanOrEqual(piece.length > rules.mostBytes ? 1 : rules.mostLines);
      if (rules.trims) expect(piece).toMatch(/[ab]$/);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('starting at any split gives the same rest', async () => {
  const property = fc.asyncProperty(texts, someRules, async (text, rules) => {
    const all = await splitsOf(text, rules);
    for (const [index, { start }] of all.entries()) {
      expect(await splitsOf(text, rules, start)).toEqual(all.slice(index));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
