import { AsyncLocalStorage } from 'node:async_hooks';

/** The id of the processor whose code is running, also in its timers and callbacks. It tells whom to blame. */
export const runningComponent = new AsyncLocalStorage<string>();
