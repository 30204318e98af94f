import type { ApiErrorBody } from '@millrace/flow';
import type { Engine } from '../engine.ts';
import type { LogLine } from '../status/reporter.ts';

export interface ThreadData {
  folder: string;
  componentModules: readonly string[];
  /** One shared number: how many log lines the main thread has yet to print. */
  unprintedLines: Int32Array;
}

export interface Call {
  id: number;
  method: keyof Engine;
  args: unknown[];
}

/** The call that opening the engine answers. */
export const openingCall = 0;

export type ThreadMessage =
  | { type: 'result'; id: number; value: unknown }
  | { type: 'failure'; id: number; error: ApiErrorBody['error'] }
  | { type: 'log'; line: LogLine }
  | { type: 'broken'; message: string };
