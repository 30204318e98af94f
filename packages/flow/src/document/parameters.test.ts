import { expect, test } from 'vitest';
import { isParameterReference, parameterVariable, referencedParameters, substituteParameters } from './parameters.ts';

test.each([
  ['#{a}:#{ db.url }', '<a>:<db.url>'],
  ["#{'two words'} #{two words}", '<two words> <two words>'],
  ['##{a}', '#{a}'],
  ['###{a}', '#<a>'],
  ['####{a}', '##{a}'],
  ['## a #{open', '## a #{open'],
])('%s becomes %s', (text, expected) => {
  expect(substituteParameters(text, (name) => `<${name}>`)).toBe(expected);
});

test("a parameter's value is taken as it is", () => {
  expect(substituteParameters('#{a}', () => '#{b} $& $$')).toBe('#{b} $& $$');
});

test('lists the references, without the escaped ones', () => {
  expect(referencedParameters('#{a} ##{b} #{c}')).toEqual(['a', 'c']);
});

test('tells a lone reference from text that has one', () => {
  expect(['#{a}', 'x#{a}', '#{a}#{b}', '##{a}', ''].filter(isParameterReference)).toEqual(['#{a}']);
});

test('names the environment variable', () => {
  expect(parameterVariable('db-2.read url')).toBe('MILLRACE_PARAM_DB_2_READ_URL');
});
