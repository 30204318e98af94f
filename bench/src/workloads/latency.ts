import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { EventDetail, Lineage, ProvenanceEvent } from '@millrace/flow';
import { spreadOf } from '../measuring/compare.ts';
import { makeScratch, writeFlow } from '../measuring/scratch.ts';
import type { Goal, Workload } from '../measuring/workload.ts';
import { chain } from '../serving/flow-parts.ts';
import { ServedFlow } from '../serving/served-flow.ts';

const steps = 10;
const samples = 100;

export const latency: Workload = {
  title: `A lone FlowFile from its source through ${steps} processors, ${samples} times`,
  hasOwnSize: true,

  async run() {
    await using scratch = await makeScratch();
    const flow = await writeFlow(scratch, chain('100 ms', steps));
    await using server = new ServedFlow(flow, join(scratch.path, 'data'), '--start');

    await server.until((status) => (status.processors.end?.taken ?? 0) >= samples, 1000);
    await server.act('stop', 'make');

    const arrivals = await server.search<ProvenanceEvent>('/provenance?component=end');
    const times: number[] = [];
    for (const arrival of arrivals.slice(-samples)) times.push(await crossingTime(server, arrival));
    assert.equal(times.length, samples);

    const { median, most } = spreadOf(times);
    return { goals: [timeGoal('the median', median), timeGoal('the slowest', most)] };
  },
};

/** From when the source made it to the last processor's commit, by the FlowFile's own provenance. */
async function crossingTime(server: ServedFlow, { id, uuid, time }: ProvenanceEvent): Promise<number> {
  const { events } = await server.call<Lineage>('GET', `/lineage/${uuid}`);
  assert.equal(new Set(events.map((event) => event.component)).size, steps + 1);

  const { after } = await server.call<EventDetail>('GET', `/provenance/${id}`);
  return time - after.entered;
}

function timeGoal(which: string, milliseconds: number): Goal {
  return { wanted: `${which}: under 50 ms`, measured: `${milliseconds} ms`, isMet: milliseconds < 50 };
}
