import type { Services } from '../services/services.ts';
import type { Reporter } from '../status/reporter.ts';
import type { Store } from '../storage/store.ts';

/** What all processors of one engine share. */
export interface Runtime {
  readonly store: Store;
  readonly services: Services;
  readonly reporter: Reporter;
  /** Called whenever a task starts to wait or ends, which is when the whole flow may have come to rest. */
  onRest(): void;
}
