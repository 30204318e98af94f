import { expect, test } from 'vitest';
import { maskUrlPasswords } from './url-passwords.ts';

test.each(['plain', 'a@b', 'a/b', '/a', 'a/b/c+d==', 'a#b', 'a:b'])('masks the password %s', (password) => {
  expect(maskUrlPasswords(`postgres://me:${password}@host:5432/db`)).toBe('postgres://me:********@host:5432/db');
});

test.each([
  'http://host:9200/a@b',
  'http://host:#{port}/a@b',
  'http://[::1]:9200/a@b',
  'jdbc:postgresql://one:5432,two:5432/db?user=me@work',
])('finds no password in %s', (url) => {
  expect(maskUrlPasswords(url)).toBe(url);
});
