import { startRunner, until } from '@millrace/testing';
import { expect, test } from 'vitest';
import { generateFlowFile } from './generate-flow-file.ts';

async function generate(properties) {
  await using runner = await startRunner(generateFlowFile, { properties });
  await runner.run();
  return await runner.drain('success');
}

const distinct = (outputs) => new Set(outputs.map(({ content }) => content.toString('hex'))).size;

test('makes one empty FlowFile by default', async () => {
  expect(await generate({})).toMatchObject([{ text: '' }]);
});

test('gives each the custom text, the type and the added attributes', async () => {
  const properties = { 'Custom Text': 'Zoë\n', 'File Size': '1 KB', 'Mime Type': 'text/plain', wood: 'north' };
  const expected = { text: 'Zoë\n', attributes: { 'mime.type': 'text/plain', wood: 'north' } };
  expect(await generate({ ...properties, 'Batch Size': '2' })).toMatchObject([expected, expected]);
});

test.each([
  ['Text', 'false', 1],
  ['Text', 'true', 3],
  ['Binary', 'false', 1],
  ['Binary', 'true', 3],
])('makes random %s of the exact size, with Unique FlowFiles %s', async (format, isUnique, kinds) => {
  const properties = { 'Data Format': format, 'Unique FlowFiles': isUnique };
  const outputs = await generate({ ...properties, 'File Size': '70001 B', 'Batch Size': '3' });

  expect(outputs.map(({ content }) => content.length)).toEqual([70_001, 70_001, 70_001]);
  expect(distinct(outputs)).toBe(kinds);
  expect(/^[ -~]+$/.test(outputs[0].text)).toBe(format === 'Text');
});

test('a batch that is larger than the queue waits for room', async () => {
  await using runner = await startRunner(generateFlowFile, { properties: { 'Batch Size': '50' }, maxCount: 7 });
  await runner.start();
  await until(() => runner.status.reason?.kind === 'held-back');
  expect(runner.queued('success')).toBe(7);
});

test.each([{ 'Data Format': 'Binary' }, { 'Unique FlowFiles': 'true' }])(
  'refuses custom text with %j',
  async (other) => {
    await expect(generate({ 'Custom Text': 'a', ...other })).rejects.toThrow('Custom Text needs');
  },
);
