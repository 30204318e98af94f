export const exitStatus = { done: 0, incomplete: 1, badInput: 2 } as const;

/** A bad flow or bad arguments. Its message is printed as it is. */
export class UsageError extends Error {}

/** Resolves at the first signal to stop. Later ones are ignored: a terminal and a launcher may each send one. */
export function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => resolve(signal));
  });
}
