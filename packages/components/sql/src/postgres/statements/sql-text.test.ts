import { expect, test } from 'vitest';
import { numberPlaceholders, returnsChangedRows, splitStatements } from './sql-text.ts';

const hiding = (mark) => [
  `'a''${mark}'`,
  `E'\\'${mark}'`,
  `"${mark}"`,
  `$$${mark}$$`,
  `$tag$ $$ ${mark}$tag$`,
  `-- ${mark}\n1`,
  `/* /* */ ${mark} */`,
];

test.each(hiding('?'))('the ? in %j is no placeholder', (text) => {
  expect(numberPlaceholders(`${text},?`, 1)).toEqual({ text: `${text}, $1 `, placeholders: 1 });
});

test.each(hiding(';'))('the ; in %j ends no statement', (text) => {
  expect(splitStatements(`a ${text}; ;\nb;`)).toEqual([`a ${text}`, 'b']);
});

test('a backslash escapes nothing in a plain string, and a $ inside a name opens no quote', () => {
  expect(splitStatements(`date'\\'; a$b$; c`)).toEqual([`date'\\'`, 'a$b$', 'c']);
});

test('an escaped semicolon is a plain one', () => {
  expect(splitStatements(`DO $$ a\\; b $$; c \\; d`)).toEqual(['DO $$ a; b $$', 'c ; d']);
});

test('? is an operator when doubled, when nothing is bound, and beside numbered parameters', () => {
  expect(numberPlaceholders('j ?? ?', 1).text).toBe('j ?  $1 ');
  expect(numberPlaceholders(`j ? 'a'`, 0).text).toBe(`j ? 'a'`);
  expect(numberPlaceholders('j ? $1', 1)).toEqual({ text: 'j ? $1', placeholders: 1 });
});

test.each([
  ['insert into t values (1) returning id', true],
  ['WITH gone AS (DELETE FROM t RETURNING *) SELECT * FROM gone', true],
  ['SELECT * FROM t FOR UPDATE', false],
  [`SELECT json_value(j, '$.a' RETURNING int), 'delete' FROM t`, false],
])('whether %j returns changed rows', (sql, expected) => {
  expect(returnsChangedRows(sql)).toBe(expected);
});
