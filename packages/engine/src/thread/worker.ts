import { flushCompileCache } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '@millrace/sdk';
import { Components } from '../catalog/components.ts';
import { Engine } from '../engine.ts';
import { EngineError } from '../engine-error.ts';
import type { LogLine } from '../status/reporter.ts';
import { type Call, openingCall, type ThreadData, type ThreadMessage } from './protocol.ts';

const mostUnprintedLines = 1000;

const { folder, componentModules, unprintedLines } = workerData as ThreadData;

function post(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

/** Waits for a slow terminal, as any program that logs does, so that lines cannot pile up in memory. */
function log(line: LogLine): void {
  const unprinted = Atomics.add(unprintedLines, 0, 1) + 1;
  post({ type: 'log', line });
  if (unprinted > mostUnprintedLines) Atomics.wait(unprintedLines, 0, unprinted);
}

async function answer(id: number, work: () => unknown): Promise<void> {
  try {
    post({ type: 'result', id, value: await work() });
  } catch (error) {
    const { code, queues } = error instanceof EngineError ? error : { code: 'internal' as const, queues: undefined };
    post({ type: 'failure', id, error: { code, message: messageOf(error), queues } });
  }
}

// A promise that a component forgot to await must not take the other processors down with it.
process.on('unhandledRejection', (error) => {
  log({ level: 'error', component: 'engine', message: `A component left an error unhandled: ${messageOf(error)}` });
});

await answer(openingCall, async () => {
  const engine = await Engine.open({
    folder,
    components: await Components.load(componentModules),
    onLog: log,
    onBroken: (error) => post({ type: 'broken', message: error.message }),
  });

  parentPort?.on('message', ({ id, method, args }: Call) => {
    void answer(id, () => Reflect.apply(engine[method], engine, args));
  });
  // The thread is ended from outside, which would skip the flush at exit.
  flushCompileCache();
});
