import { longestTimer } from '@millrace/flow';

/** Lets tasks sleep until something changes or a time comes, so that nothing has to poll. */
export class Alarm {
  readonly #sleepers = new Set<() => void>();

  ring(): void {
    for (const wake of this.#sleepers) wake();
  }

  /** Ends at the next ring or after the delay, whichever is first. The caller checks again what it waited for. */
  sleep(milliseconds = Infinity): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#sleepers.delete(wake);
        resolve();
      };
      const timer =
        milliseconds === Infinity ? undefined : setTimeout(wake, Math.min(Math.max(milliseconds, 1), longestTimer));
      this.#sleepers.add(wake);
    });
  }
}
