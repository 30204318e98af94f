import { messageOf, UnavailableError, ValueError } from '@millrace/sdk';
import { DatabaseError } from 'pg';

/** Lost connections, a server that is shutting down or starting up, a session timed out, and too many connections. */
const awayCodes = /^(08(?!P01)|57P0[1235]|53300)/;

/** A deadlock, or a conflict with another transaction or with a standby's recovery. The same statement may succeed. */
const conflictCodes = /^(40001|40P01)$/;

/** Whether the failure is of the connection or the server's state, and says nothing against what was asked. */
export function isAway(error: unknown): boolean {
  return !(error instanceof DatabaseError) || awayCodes.test(error.code ?? '');
}

/** Turns what a statement failed with into what the user should read. */
export function explainFailure(error: unknown, address: string): Error {
  if (error instanceof ValueError) return error;
  if (!(error instanceof DatabaseError) || isAway(error)) {
    return new UnavailableError(`Lost the connection to PostgreSQL at ${address}: ${messageOf(error)}`, {
      advice: 'The statement starts over once the database is back.',
      cause: error,
    });
  }
  if (conflictCodes.test(error.code ?? '')) {
    return new UnavailableError(`PostgreSQL rolled the statement back: ${error.message}`, { cause: error });
  }

  const hint = error.message.includes('multiple commands') ? 'Give one statement at a time.' : error.hint;
  const sentences = [`${error.message} (SQLSTATE ${error.code}).`, error.detail, hint];
  return new Error(sentences.filter(Boolean).join(' '), { cause: error });
}
