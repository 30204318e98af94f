import { expect, test } from 'vitest';
import { compileTemplate } from './template.ts';

const attributes = new Map([
  ['tree', 'ash'],
  ['mime.type', 'text/plain'],
  ['my wood', 'north'],
  ['tricky', '${tree} $$ $&'],
]);

function evaluate(text) {
  const template = compileTemplate(text);
  return typeof template === 'string' ? template : template((name) => attributes.get(name));
}

test.each([
  ['${tree}', 'ash'],
  ['<${ tree }|${mime.type}>', '<ash|text/plain>'],
  [`\${'my wood'} \${"my wood"}`, 'north north'],
  ['[${absent}]', '[]'],
  ['$${tree}', '${tree}'],
  ['$$${tree}', '$ash'],
  ['$$$${tree}', '$${tree}'],
  ['${tree} for $1 or $$2', 'ash for $1 or $2'],
])('%s gives %s', (text, expected) => {
  expect(evaluate(text)).toBe(expected);
});

test.each(['', 'SELECT $$a$$, $1', '${never closed', '{"a":{}}'])('%j has no expression and stays text', (text) => {
  expect(compileTemplate(text)).toBe(text);
});

test("an attribute's value is never evaluated", () => {
  expect(evaluate('${tricky}')).toBe('${tree} $$ $&');
});

test.each([
  ['${tree:toUpper()}', 1],
  ['at ${now()}', 4],
  ['$$${}', 3],
])('%s is refused at character %i', (text, character) => {
  expect(() => compileTemplate(text)).toThrow(`(at character ${character})`);
});
