import { ValueError } from '@millrace/sdk';

const secondsPerDay = 86_400;

const dateText = /^(\d{4,})-(\d\d)-(\d\d)( BC)?$/;
const timestampText = /^(\d{4,})-(\d\d)-(\d\d) (\d\d:\d\d:\d\d)(\.\d+)?(?:([+-])([\d:]+))?( BC)?$/;

interface Day {
  /** Counted as in ISO 8601, where 1 BC is 0. */
  year: number;
  month: number;
  day: number;
}

export function decodeDate(text: string): string {
  if (text.length === 10 && text[4] === '-') return text;

  const match = dateText.exec(text);
  return match ? formatDay(dayOf(match, match[4])) : decodeInfinity(text, 'DateStyle');
}

export function decodeTimestamp(text: string): string {
  if (isCommonEra(text)) return `${text.slice(0, 10)}T${text.slice(11)}`;

  const moment = readMoment(text);
  return moment ? `${formatDay(moment.day)}T${moment.time}` : decodeInfinity(text, 'DateStyle');
}

/** Gives UTC whatever the connection's zone, which is left alone because it decides what a query means. */
export function decodeZonedTimestamp(text: string): string {
  if (isCommonEra(text) && text.endsWith('+00')) return `${text.slice(0, 10)}T${text.slice(11, -3)}Z`;

  const moment = readMoment(text);
  return moment ? `${formatDay(moment.day)}T${moment.time}Z` : decodeInfinity(text, 'DateStyle');
}

export function decodeZonedTime(text: string): string {
  return /[+-]\d\d$/.test(text) ? `${text}:00` : text;
}

export function decodeInterval(text: string): string {
  return text.startsWith('P') ? text : decodeInfinity(text, 'IntervalStyle');
}

/** Gives the text that PostgreSQL would on a connection in UTC. */
export function decodeZonedRange(text: string): string {
  return text.replace(/(?<=")\d[^"]*/g, (bound) => {
    const moment = readMoment(bound);
    if (!moment) return decodeInfinity(bound, 'DateStyle');

    const { day, time } = moment;
    const date = formatDay({ ...day, year: day.year > 0 ? day.year : 1 - day.year }).replace('+', '');
    return `${date} ${time}+00${day.year > 0 ? '' : ' BC'}`;
  });
}

function isCommonEra(text: string): boolean {
  return text[4] === '-' && text[10] === ' ' && !text.endsWith('BC');
}

function decodeInfinity(text: string, setting: string): string {
  if (text === 'infinity') return 'Infinity';
  if (text === '-infinity') return '-Infinity';
  throw new ValueError(`"${text}" cannot be read, because ${setting} was changed while the query ran.`);
}

/** By hand, since PostgreSQL's years reach past those of `Date`. A moment with an offset is moved to UTC. */
function readMoment(text: string): { day: Day; time: string } | undefined {
  const match = timestampText.exec(text);
  if (!match) return undefined;

  const [, , , , clock = '', fraction = '', sign, offset = '0', era] = match;
  const seconds = secondsOf(clock) + (sign === '-' ? secondsOf(offset) : -secondsOf(offset));
  const time = formatClock((seconds + secondsPerDay) % secondsPerDay) + fraction;

  const day = dayOf(match, era);
  if (seconds < 0) return { day: dayBefore(day), time };
  return { day: seconds < secondsPerDay ? day : dayAfter(day), time };
}

function dayOf([, year, month, day]: RegExpExecArray, era: string | undefined): Day {
  return { year: era ? 1 - Number(year) : Number(year), month: Number(month), day: Number(day) };
}

function secondsOf(clock: string): number {
  return Number(clock.slice(0, 2)) * 3600 + Number(clock.slice(3, 5)) * 60 + Number(clock.slice(6, 8));
}

function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function dayBefore({ year, month, day }: Day): Day {
  if (day > 1) return { year, month, day: day - 1 };
  if (month > 1) return { year, month: month - 1, day: daysIn(year, month - 1) };
  return { year: year - 1, month: 12, day: 31 };
}

function dayAfter({ year, month, day }: Day): Day {
  if (day < daysIn(year, month)) return { year, month, day: day + 1 };
  if (month < 12) return { year, month: month + 1, day: 1 };
  return { year: year + 1, month: 1, day: 1 };
}

function twoDigits(value: number): string {
  return String(Math.floor(value)).padStart(2, '0');
}

function formatClock(seconds: number): string {
  return `${twoDigits(seconds / 3600)}:${twoDigits((seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;
}

function formatDay({ year, month, day }: Day): string {
  const digits = String(Math.abs(year)).padStart(4, '0');
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${digits}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** The other way round: PostgreSQL reads ISO 8601 but for a year with a sign. */
export function encodeEra(text: string): string {
  const [, year, rest] = /^([+-]\d{4,}|0000)(-\d\d-\d\d.*)$/.exec(text) ?? [];
  if (year === undefined) return text;
  return Number(year) > 0 ? `${year.slice(1)}${rest}` : `${String(1 - Number(year)).padStart(4, '0')}${rest} BC`;
}
