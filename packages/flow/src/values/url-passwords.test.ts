import { expect, test } from 'vitest';
import { maskUrlPasswords, replaceUrlPasswords } from './url-passwords.ts';

test.each(['plain', 'a@b', 'a/b', '/a', 'a/b/c+d==', 'a#b', 'a:b'])('masks the password %s', (password) => {
  expect(maskUrlPasswords(`postgres://me:${password}@host:5432/db`)).toBe('postgres://me:********@host:5432/db');
});

test.each([
  'http://host:9200/a@b',
  'http://host:#{port}/a@b',
  'http://[::1]:9200/a@b',
  '{"site":"http://host","mail":"a@b"}',
  '{"site":"http://host:80","mail":"a@b"}',
  "VALUES ('http://host:80','a@b')",
  '<site>http://host:80</site><mail>a@b</mail>',
  'jdbc:postgresql://one:5432,two:5432/db?user=me@work',
])('finds no password in %s', (url) => {
  expect(maskUrlPasswords(url)).toBe(url);
});

test.each([
  ['postgres://h/db?user=me&password=ash&ssl=true', 'postgres://h/db?user=me&password=<ash>&ssl=true'],
  ['jdbc:postgresql://h/db?sslPassword=ash', 'jdbc:postgresql://h/db?sslPassword=<ash>'],
  ['http://#{user}:ash@h and https://:box@h', 'http://#{user}:<ash>@h and https://:<box>@h'],
])('hands over each password in %s', (text, expected) => {
  expect(replaceUrlPasswords(text, (password) => `<${password}>`)).toBe(expected);
});
