import { expect, test } from 'vitest';
import { checkTimeZone, parseSchedule } from './schedule.ts';

const saturday = Date.parse('2027-03-13T12:00:00Z');

test.each([
  ['*/15 * * * *', 'UTC', '2027-03-13T12:15:00Z'],
  ['0 0/5 * * * ?', 'UTC', '2027-03-13T12:05:00Z'],
  ['30 0 9 ? * MON-FRI', 'Asia/Kolkata', '2027-03-15T03:30:30Z'],
  ['0 0 12 ? * 7', 'UTC', '2027-03-14T12:00:00Z'],
  ['0 0 12 ? * 0', 'UTC', '2027-03-14T12:00:00Z'],
  ['0 0 12 ? * 5L', 'UTC', '2027-03-26T12:00:00Z'],
  ['0 12 20 * 5', 'UTC', '2027-03-19T12:00:00Z'],
  ['0 0 12 13 * 5', 'UTC', '2027-08-13T12:00:00Z'],
  // New York's clocks skip from 2:00 to 3:00 that night.
  ['30 2 * * *', 'America/New_York', '2027-03-14T07:00:00Z'],
])('%s in %s next fires at %s', (expression, timeZone, next) => {
  expect(parseSchedule(expression, timeZone).nextFiring(saturday)).toBe(Date.parse(next));
});

test('a time that comes twice when the clocks go back fires once', () => {
  const { nextFiring } = parseSchedule('30 1 * * *', 'America/New_York');
  const first = nextFiring(Date.parse('2027-11-07T00:00:00Z'));

  expect([first, nextFiring(first)]).toEqual(['2027-11-07T05:30:00Z', '2027-11-08T06:30:00Z'].map(Date.parse));
});

test.each([
  ['* * * *', /needs five fields/],
  ['61 * * * *', /minute: 61/],
  ['0 0 30 2 *', /never comes/],
  ['1:2 * * * *', /character/],
  ['often', /not a time period/],
])('%s is refused', (text, message) => {
  expect(() => parseSchedule(text, '')).toThrow(message);
});

test('a time zone must exist', () => {
  expect(() => checkTimeZone('Mars/Olympus')).toThrow('"Mars/Olympus" is not a time zone');
});
