import type { ApiErrorBody } from '@millrace/flow';

type Details = ApiErrorBody['error'];

/** A request that the engine refuses, with a message for the user. It keeps its fields when it crosses threads. */
export class EngineError extends Error {
  readonly code: Details['code'];
  readonly queues: Details['queues'];

  constructor(code: Details['code'], message: string, queues?: Details['queues']) {
    super(message);
    this.code = code;
    this.queues = queues;
  }
}
