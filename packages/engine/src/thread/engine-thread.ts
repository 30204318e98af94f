import { Worker } from 'node:worker_threads';
import type { Engine } from '../engine.ts';
import { EngineError } from '../engine-error.ts';
import type { LogLine } from '../status/reporter.ts';
import { type Call, openingCall, type ThreadData, type ThreadMessage } from './protocol.ts';

/** The engine's methods, called across threads. */
export type RemoteEngine = {
  [Method in keyof Engine]: (...args: Parameters<Engine[Method]>) => Promise<Awaited<ReturnType<Engine[Method]>>>;
};

export interface EngineThreadOptions {
  folder: string;
  /** Names or URLs of the modules that export component definitions. */
  componentModules: readonly string[];
  onLog(line: LogLine): void;
  /** The engine cannot go on. All that it committed is safe on disk. */
  onCrash(error: Error): void;
}

/**
 * These bound garbage, not data. Left alone, V8 gives new objects 128 MB, and under a limit of 2,048 MB or more it lets
 * the rest of the heap grow to four times what is live before it collects. Under a lower one, to about twice.
 */
const resourceLimits = { maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: 2000 };

/** Starts an engine in a thread of its own, so that this one keeps answering however busy the flow is. */
export async function startEngineThread(options: EngineThreadOptions): Promise<RemoteEngine> {
  const { folder, componentModules } = options;
  const unprintedLines = new Int32Array(new SharedArrayBuffer(4));
  const workerData: ThreadData = { folder, componentModules, unprintedLines };
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { workerData, resourceLimits });

  const calls = new Map<number, PromiseWithResolvers<unknown>>();
  let lastCall = openingCall;
  let gone: Error | undefined;

  function answerTo(id: number): Promise<unknown> {
    const call = Promise.withResolvers<unknown>();
    calls.set(id, call);
    return call.promise.finally(() => calls.delete(id));
  }

  async function end(error: Error): Promise<void> {
    gone ??= error;
    for (const call of calls.values()) call.reject(gone);
    await worker.terminate();
  }

  function crash(error: Error): void {
    if (gone) return;
    if (!calls.has(openingCall)) options.onCrash(error);
    void end(error);
  }

  async function call(method: keyof Engine, args: unknown[]): Promise<unknown> {
    if (gone) throw gone;

    const message: Call = { id: ++lastCall, method, args };
    worker.postMessage(message);
    try {
      return await answerTo(message.id);
    } finally {
      if (method === 'close') await end(new EngineError('conflict', 'The engine has stopped.'));
    }
  }

  worker.on('error', crash);
  worker.on('exit', () => crash(new Error('The engine thread ended by itself.')));
  worker.on('message', (message: ThreadMessage) => {
    if (message.type === 'result') {
      calls.get(message.id)?.resolve(message.value);
    } else if (message.type === 'failure') {
      calls.get(message.id)?.reject(new EngineError(message.error.code, message.error.message, message.error.queues));
    } else if (message.type === 'broken') {
      crash(new Error(message.message));
    } else {
      options.onLog(message.line);
      Atomics.sub(unprintedLines, 0, 1);
      Atomics.notify(unprintedLines, 0);
    }
  });

  try {
    await answerTo(openingCall);
  } catch (error) {
    await end(error as Error);
    throw error;
  }

  return new Proxy({} as RemoteEngine, {
    // Without the exception, awaiting the proxy would take it for a promise.
    get: (_, method: keyof Engine | 'then') =>
      method === 'then' ? undefined : (...args: unknown[]) => call(method, args),
  });
}
