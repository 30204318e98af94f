import { expect, test } from 'vitest';
import { didYouMean, isNearMiss } from './nearest.ts';

const types = ['ExecuteSQLRecord', 'SplitText', 'PutElasticsearchHttp', 'LogAttribute'];

test.each([
  ['SpiltText', 'SplitText'],
  ['LOGATTRIBUTE', 'LogAttribute'],
  ['Elastic', 'PutElasticsearchHttp'],
  ['org.apache.nifi.processors.standard.SplitText', 'SplitText'],
])('for %s suggests %s', (wrong, name) => {
  expect(didYouMean(wrong, types)).toBe(` Did you mean "${name}"?`);
});

test('names the nearest to a far miss, without taking it for what was meant', () => {
  expect(didYouMean('PutPigeon', types)).toBe(' The nearest is "SplitText".');
});

test('suggests nothing when there is nothing to choose from', () => {
  expect(didYouMean('a', [])).toBe('');
});

test('a near miss is a slip or two, and fewer in a short name', () => {
  expect(['batch size', 'Batch Szie', 'Batch', 'Fetch Time'].filter((name) => isNearMiss(name, 'Batch Size'))).toEqual([
    'batch size',
    'Batch Szie',
  ]);
  expect(['Typ', 'Time'].filter((name) => isNearMiss(name, 'Type'))).toEqual(['Typ']);
});
