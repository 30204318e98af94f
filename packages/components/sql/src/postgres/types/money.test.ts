import { expect, test } from 'vitest';
import { moneyFormat } from './money.ts';

// What PostgreSQL writes for 1 and for -1234567.05 under each lc_monetary.
test.each([
  ['de_DE', '1,00 €', '-1.234.567,05 €', '1.00', '-1234567.05'],
  ['de_CH', 'CHF 1.00', 'CHF- 1’234’567.05', '1.00', '-1234567.05'],
  ['en_HK', 'HK$1.00', '(HK$1,234,567.05)', '1.00', '-1234567.05'],
  ['fr_CA', '1,00 $', '(1\u202f234\u202f567,05 $)', '1.00', '-1234567.05'],
  ['ja_JP', '￥1', '￥-1,234,567', '1', '-1234567'],
  ['ar_KW', '\u062f.\u0643. 1.000', '\u062f.\u0643. 1,234,567.050-', '1.000', '-1234567.050'],
])('reads money in %s', (_, one, negative, ...expected) => {
  expect([one, negative].map(moneyFormat(one).decode)).toEqual(expected);
});
