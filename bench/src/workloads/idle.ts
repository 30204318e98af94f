import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { makeScratch, writeFlow } from '../measuring/scratch.ts';
import type { Workload } from '../measuring/workload.ts';
import { chain } from '../serving/flow-parts.ts';
import { ServedFlow } from '../serving/served-flow.ts';

const processors = 500;
const secondsToSettle = 5;
const seconds = 30;

export const idle: Workload = {
  title: `${processors} started processors with nothing to do, for ${seconds} s`,
  hasOwnSize: true,

  async run() {
    await using scratch = await makeScratch();
    const flow = await writeFlow(scratch, chain('1 hour', processors - 1));
    await using server = new ServedFlow(flow, join(scratch.path, 'data'), '--start');

    // One FlowFile shows that each of them works.
    await server.until((status) => status.processors.end?.taken === 1);
    await setTimeout(secondsToSettle * 1000);

    const before = await server.usage();
    await setTimeout(seconds * 1000);
    const after = await server.usage();

    const running = Object.values((await server.status()).processors).filter(({ state }) => state === 'running');
    assert.equal(running.length, processors);

    const percent = ((after.cpuSeconds - before.cpuSeconds) / seconds) * 100;
    return { goals: [{ wanted: 'under 1% of a core', measured: `${percent.toFixed(2)}%`, isMet: percent < 1 }] };
  },
};
