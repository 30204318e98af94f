import type { Services } from '../services/services.ts';
import type { Reporter } from '../status/reporter.ts';
import type { Store } from '../storage/store.ts';

/** What all parts of one engine share. */
export interface Facilities {
  readonly store: Store;
  readonly services: Services;
  readonly reporter: Reporter;
}

/** What its processors and tasks get. */
export interface Runtime extends Facilities {
  /** Called whenever a task starts to wait or ends, which is when the whole flow may have come to rest. */
  onRest(): void;
}
