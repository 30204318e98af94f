import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { startRunner, until } from '@millrace/testing';
import { expect, test } from 'vitest';
import { splitText } from './split-text.ts';

const lines = (count) => ({ 'Line Split Count': String(count) });
const upTo = (size) => ({ ...lines(0), 'Maximum Fragment Size': size });
const oneHeaderLine = { 'Header Line Count': '1' };
const marked = { 'Header Line Marker Characters': '//' };
const untrimmed = { 'Remove Trailing Newlines': 'false' };

async function split(content, properties, attributes = {}) {
  await using runner = await startRunner(splitText, { properties });
  runner.enqueue(content, attributes);
  await runner.run();
  return {
    splits: await runner.drain('splits'),
    original: await runner.drain('original'),
    failure: await runner.drain('failure'),
    reasons: runner.engine.outcome().failures.map(({ reason }) => reason),
  };
}

test.each([
  ['nothing from empty content', '', { ...lines(1), ...oneHeaderLine }, []],
  ['at every kind of line end', 'ash\nbox\r\nelm\rfir', lines(1), ['ash', 'box', 'elm', 'fir']],
  ['without trailing blank lines', 'ash\r\nbox\r\n\r\n\r\n', lines(1), ['ash', 'box']],
  ['with inner line ends as they were', 'ash\r\n\nbox\nelm\n', lines(3), ['ash\r\n\nbox', 'elm']],
  ['with every byte when not trimming', 'ash\r\n\nbox', { ...lines(1), ...untrimmed }, ['ash\r\n', '\n', 'box']],
  ['inside quotes too', '"ash\nbox"', lines(1), ['"ash', 'box"']],
  ['with the header on each', 'tree\r\nash\nbox\n', { ...lines(1), ...oneHeaderLine }, ['tree\r\nash', 'tree\r\nbox']],
  ['no bare header from blank lines', 'tree\nash\n\n\n', { ...upTo('9 B'), ...oneHeaderLine }, ['tree\nash']],
  ['a lone header', 'tree\r\n', { ...lines(1), ...oneHeaderLine }, ['tree']],
  ['a lone header, whole when not trimming', 'tree\n', { ...lines(1), ...oneHeaderLine, ...untrimmed }, ['tree\n']],
  ['after marked lines', '//a\n//b\nash\n//c', { ...lines(1), ...marked }, ['//a\n//b\nash', '//a\n//b\n//c']],
  ['all of a text that lacks the marker', '/ash\nbox', { ...lines(1), ...marked }, ['/ash', 'box']],
  [
    'a marked text with a byte order mark',
    '\uFEFF//a\nx\ny',
    { ...lines(1), ...marked },
    ['\uFEFF//a\nx', '\uFEFF//a\ny'],
  ],
  ['by size, between mixed line ends', 'ash\nbox\r\nelm\n', upTo('6 B'), ['ash', 'box', 'elm']],
  ['by bytes, not characters', 'öö\nöö\nx\n', upTo('7 B'), ['öö', 'öö\nx']],
  ['around a line past the size', 'a\nsycamore\nb\nc', upTo('4 B'), ['a', 'sycamore', 'b\nc']],
  ['counting the header in the size', 'id\n1\n2\n3\n', { ...upTo('7 B'), ...oneHeaderLine }, ['id\n1\n2', 'id\n3']],
])('splits %s', async (_, content, properties, expected) => {
  const { splits, original } = await split(content, properties);
  expect(splits.map(({ text }) => text)).toEqual(expected);
  expect(original).toMatchObject([{ text: content, attributes: { 'fragment.count': String(expected.length) } }]);
});

test('numbers the splits, which inherit the attributes of their input', async () => {
  const inherited = { filename: 'trees.txt', wood: 'north' };
  const { splits, original } = await split('ash\n\nbox\nyew', lines(3), inherited);

  const shared = {
    ...inherited,
    'fragment.identifier': original[0].attributes['fragment.identifier'],
    'fragment.count': '2',
    'segment.original.filename': 'trees.txt',
  };
  expect(shared['fragment.identifier']).toHaveLength(36);
  expect(splits.map(({ attributes }) => attributes)).toMatchObject([
    { ...shared, 'fragment.index': '1', 'fragment.size': '8', 'text.line.count': '2' },
    { ...shared, 'fragment.index': '2', 'fragment.size': '3', 'text.line.count': '1' },
  ]);
});

test('a lone header does not keep the count of an earlier split', async () => {
  const { splits } = await split('tree', { ...lines(1), ...oneHeaderLine }, { 'fragment.count': '7' });
  expect(splits[0].attributes).not.toHaveProperty(['fragment.count']);
});

test('a line end or a character may straddle the blocks in which content is stored', async () => {
  const block = 1024 * 1024;
  const expected = ['a'.repeat(block - 1), `${'b'.repeat(block - 2)}ë`, 'c'];
  const { splits } = await split(expected.join('\r\n'), lines(1));

  expect(splits.map(({ text }, index) => text === expected[index])).toEqual([true, true, true]);
});

test.each([
  ['too few lines', 'tree\n', { ...lines(1), 'Header Line Count': '2' }, 'has 1 line, fewer than'],
  ['a header past the size', 'sycamore\na', { ...upTo('4 B'), ...oneHeaderLine }, 'The header alone is 9 B'],
  ['UTF-16', Buffer.from('\uFEFFash\nbox', 'utf16le'), lines(1), 'UTF-16'],
])('content with %s goes to failure unchanged', async (_, content, properties, reason) => {
  const { splits, original, failure, reasons } = await split(content, properties);
  expect([...splits, ...original]).toEqual([]);
  expect(failure.map((output) => output.content)).toEqual([Buffer.from(content)]);
  expect(reasons).toEqual([expect.stringContaining(reason)]);
});

test('needs a line count or a size', async () => {
  await expect(startRunner(splitText, { properties: lines(0) })).rejects.toThrow('set a Maximum Fragment Size');
});

test('fills a queue to exactly its limit, and after each stop goes on without repeats', async () => {
  await using runner = await startRunner(splitText, { properties: { ...lines(1), ...oneHeaderLine }, maxCount: 4 });
  const rows = (name, count) => Array.from({ length: count }, (_, index) => `${name}${index}`);
  runner.enqueue(['A', ...rows('a', 10)].join('\r\n'));
  runner.enqueue(['B', ...rows('b', 6)].join('\r\n'));

  const splits = [];
  for (let stop = 0; stop < 4; stop++) {
    await runner.start();
    await until(() => runner.queued('splits') >= 4);
    await runner.stop();
    expect(runner.queued('splits')).toBe(4);
    splits.push(...(await runner.drain('splits')));
  }

  const summary = ({ text, attributes }) => [text, attributes['fragment.index'], attributes['fragment.count']];
  expect(splits.map(summary)).toEqual([
    ...rows('A\r\na', 10).map((text, index) => [text, String(index + 1), '10']),
    ...rows('B\r\nb', 6).map((text, index) => [text, String(index + 1), '6']),
  ]);
  expect(new Set(splits.map(({ attributes }) => attributes['fragment.identifier'])).size).toBe(2);
  expect([runner.queued(), runner.queued('original')]).toEqual([0, 2]);
});

test('copies no bytes', async () => {
  await using runner = await startRunner(splitText, { properties: { ...lines(1), ...oneHeaderLine } });
  const content = `${'x'.repeat(9999)}\n`.repeat(400);
  runner.enqueue(content);
  await runner.run();

  expect(runner.queued('splits')).toBe(399);
  const folder = join(runner.folder, 'content');
  const stored = readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  expect(stored).toBe(content.length);
});
