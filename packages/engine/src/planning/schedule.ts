import { parseDuration, ValueError } from '@millrace/flow';
import { messageOf } from '@millrace/sdk';
import { Cron } from 'croner';

export interface Schedule {
  /** The milliseconds from the end of one run to the start of the next. */
  readonly pause: number;
  /** Set for a cron schedule: its first time after this one. */
  readonly nextFiring?: (after: number) => number;
  /** The same for any two schedules that are written alike. */
  readonly text: string;
}

export const flatOut: Schedule = { pause: 0, text: '' };

export function checkTimeZone(timeZone: string): string {
  try {
    return timeZone && new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new ValueError(`"${timeZone}" is not a time zone. Write one such as UTC or Europe/Berlin.`);
  }
}

function parseCron(expression: string, fieldCount: number, timeZone: string): Cron {
  if (!/^[\w\s*?,/#-]+$/.test(expression)) throw new Error('It has a character that cron does not use.');

  // With both day fields set, NiFi's six fields mean "and", and the classic five mean "or".
  return new Cron(expression, { timezone: timeZone || undefined, sloppyRanges: true, domAndDow: fieldCount === 6 });
}

/** A time period, or a cron expression of five fields, or of six with the seconds first. */
export function parseSchedule(text: string, timeZone: string): Schedule {
  const fieldCount = text.trim().split(/\s+/).length;
  if (fieldCount <= 2 && !text.includes('*')) return { pause: parseDuration(text), text };

  const refuse = (fault: string): ValueError => new ValueError(`"${text}" is not a cron expression. ${fault}`);
  if (fieldCount !== 5 && fieldCount !== 6) {
    throw refuse('It needs five fields (minute, hour, day, month, weekday), or six with the seconds first.');
  }

  let cron: Cron;
  try {
    cron = parseCron(text.trim(), fieldCount, timeZone);
  } catch (error) {
    throw refuse(
      messageOf(error)
        .replace(/^CronPattern: /, '')
        .replace(/\.?$/, '.'),
    );
  }
  if (!cron.nextRun()) throw refuse('That date never comes.');

  const nextFiring = (after: number): number => cron.nextRun(new Date(after))?.getTime() ?? Infinity;
  return { pause: 0, nextFiring, text: `${text} ${timeZone}` };
}
