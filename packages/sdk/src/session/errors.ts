/**
 * Throw this when a server is away or busy. The inputs keep their place in the queue, the canvas shows why, and the
 * processor is tried again with growing pauses. To keep what did get through, call `session.checkpoint()` first.
 */
export class UnavailableError extends Error {
  /** What the user can do about it. */
  readonly advice: string | undefined;

  /** Keep the message to one short line that stays the same between attempts. */
  constructor(message: string, options: { advice?: string; cause?: unknown } = {}) {
    super(message, { cause: options.cause });
    this.advice = options.advice;
  }
}

export function messageOf(error: unknown): string {
  // Connecting to a name with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
