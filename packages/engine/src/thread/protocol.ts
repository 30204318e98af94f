import type { ApiErrorBody } from '@millrace/flow';
import type { LogLine } from '../status/reporter.ts';

export interface ThreadData {
  componentModules: readonly string[];
  /** One shared number: how many log lines the main thread has yet to print. */
  unprintedLines: Int32Array;
}

export interface Call {
  id: number;
  /** A method of the engine, such as `status` or `queues.list`. */
  method: string;
  args: unknown[];
}

/** The first call, with the data folder. */
export const openEngine = 'open';

/** Answered by the thread itself, to show that it is not blocked. */
export const ping = 'ping';

/** The name of a global function in the engine's thread, which gives the id of the processor whose code is running. */
export const whoIsRunning = 'millraceRunningComponent';

export type ThreadMessage =
  | { type: 'result'; id: number; value: unknown }
  | { type: 'failure'; id: number; error: ApiErrorBody['error'] }
  | { type: 'log'; line: LogLine }
  | { type: 'broken'; message: string };
