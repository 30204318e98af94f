import { ExpressionSyntaxError } from './syntax-error.ts';

export interface RecordPath {
  readonly text: string;
  /** The field names from the root down. */
  readonly fields: readonly string[];
}

/** Reads a path of child steps, such as `/id` or `/customer/'order id'`. */
export function parseRecordPath(source: string): RecordPath {
  const text = source.trim();
  if (!text.startsWith('/')) throw new ExpressionSyntaxError('A record path starts with a slash, as in /id', 0);

  const step = /\/(?:'([^']*)'|"([^"]*)"|([^\s/[\]*"',=?<>().][^\s/[\]*"',=?<>()]*))/y;
  const fields: string[] = [];

  while (step.lastIndex < text.length) {
    const position = step.lastIndex;
    const match = step.exec(text);
    if (!match) {
      throw new ExpressionSyntaxError("Only field names are supported, as in /id or /customer/'order id'", position);
    }
    fields.push(match[1] ?? match[2] ?? match[3] ?? '');
  }
  return { text, fields };
}
