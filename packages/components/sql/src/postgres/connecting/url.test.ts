import { expect, test } from 'vitest';
import { settingsOf } from './settings.ts';
import { parseUrl } from './url.ts';

const read = (url) => settingsOf(parseUrl(url));

test.each([
  ['jdbc:postgresql://db/shop', { host: 'db', port: 5432, database: 'shop', sslMode: 'prefer' }],
  ['jdbc:postgresql:shop', { host: 'localhost', database: 'shop' }],
  [
    'jdbc:postgresql://db/s?user=a+b&password=c%26d=&ssl=true',
    { user: 'a b', password: 'c&d=', sslMode: 'verify-full' },
  ],
  ['jdbc:postgresql://db/s?ApplicationName=x&connectTimeout=3', { applicationName: 'x', connectTimeout: 3000 }],
  ['jdbc:postgresql://db/s?currentSchema=a,%20b', { options: '-c search_path=a,\\ b' }],
  ['postgres://me:p@s,s:#?@[::1]:6432/a%20b', { password: 'p@s,s:#?', host: '::1', port: 6432, database: 'a b' }],
  ['postgresql://me@db', { user: 'me', database: 'me', password: undefined }],
  ['postgresql://db/s?user=me@corp&password=a+b', { host: 'db', user: 'me@corp', password: 'a+b' }],
  ['postgresql://db:5433?password=a@b', { host: 'db', port: 5433, password: 'a@b' }],
  ['postgresql:///s?host=/run/postgresql', { host: '/run/postgresql' }],
])('reads %s', (url, expected) => {
  expect(read(url)).toMatchObject(expected);
});

test.each([
  ['jdbc:mysql://db/shop', 'Only PostgreSQL'],
  ['postgres://a:1,b:2/shop', 'must name one host'],
  ['postgres://db:70000/shop', 'from 1 to 65535'],
  ['postgres://db/shop?sslmod=require', 'Did you mean "sslmode"?'],
  ['postgres://db/shop?sslmode=yes', 'sslmode must be one of: disable'],
  ['postgres://db/shop?sslrootcert=system&sslmode=require', 'needs sslmode=verify-full'],
  ['postgres://db/shop%00options', 'zero byte'],
])('refuses %s', (url, message) => {
  expect(() => read(url)).toThrow(message);
});

test.each([
  'postgres://me:hunter/2@db/shop',
  'postgres://me:12/hunter@db/shop',
  'postgres://me:hunter%@db/shop',
  'postgres://me:hunter',
  'postgres://me:12?hunter@db/shop',
  'jdbc:postgresql://db/shop?password=a&hunter',
  'mysql://me:hunter@db/shop',
])('the refusal of %s quotes no part of the password', (url) => {
  expect(() => read(url)).toThrow(/^(?!.*hunter)/);
});
