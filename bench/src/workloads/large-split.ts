import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Page, QueuedFlowFile } from '@millrace/flow';
import { makeScratch, writeFlow } from '../measuring/scratch.ts';
import { memoryGoal, type Workload } from '../measuring/workload.ts';
import { lineSplitter, noLimits, quietSink } from '../serving/flow-parts.ts';
import { ServedFlow } from '../serving/served-flow.ts';

const size = 5 * 2 ** 30;
/** GenerateFlowFile repeats this many random bytes, of which one in 128 is a line break. */
const period = 64 * 1024;

const flow = {
  processors: {
    make: { type: 'GenerateFlowFile', properties: { 'File Size': `${size} B`, 'Data Format': 'Binary' } },
    split: { ...lineSplitter, properties: { 'Line Split Count': 1, 'Remove Trailing Newlines': false } },
    end: quietSink,
  },
  connections: [
    { id: 'whole', from: 'make', relationships: ['success'], to: 'split' },
    { id: 'lines', from: 'split', relationships: ['splits'], to: 'end', ...noLimits },
  ],
};

export const largeSplit: Workload = {
  title: 'One FlowFile of 5 GB, split into a FlowFile per line',
  hasOwnSize: true,

  async run() {
    await using scratch = await makeScratch();
    await using server = new ServedFlow(await writeFlow(scratch, flow), join(scratch.path, 'data'));

    await server.act('run-once', 'make');
    await server.until((status) => status.connections.whole?.bytes === size);
    const [whole] = await firstOf(server, 'whole', 1);
    const start = await server.download(`/connections/whole/queue/${whole?.uuid}/content?end=${period}`);

    const began = performance.now();
    await server.act('start', 'split');
    const { connections } = await server.until((status) => status.connections.whole?.count === 0);
    const seconds = (performance.now() - began) / 1000;

    // Each repeat adds as many lines as the second does.
    const lines = linesOf(start);
    const count = lines.length + (linesOf(start, start).length - lines.length) * (size / period - 1);
    assert.deepEqual([connections.lines?.count, connections.lines?.bytes], [count, size]);

    for (const [index, { uuid, attributes }] of (await firstOf(server, 'lines', 100)).entries()) {
      const content = await server.download(`/connections/lines/queue/${uuid}/content`);
      assert.deepEqual([content.toString('latin1'), attributes['fragment.count']], [lines[index], String(count)]);
    }

    const { peakMegabytes } = await server.usage();
    return { goals: [memoryGoal(`${count.toLocaleString('en')} splits`, peakMegabytes, seconds)] };
  },
};

async function firstOf(server: ServedFlow, connection: string, limit: number): Promise<QueuedFlowFile[]> {
  const { items } = await server.call<Page<QueuedFlowFile>>('GET', `/connections/${connection}/queue?limit=${limit}`);
  assert.equal(items.length, limit);
  return items;
}

function linesOf(...chunks: Buffer[]): string[] {
  return Buffer.concat(chunks)
    .toString('latin1')
    .split(/(?<=\n|\r(?!\n))/);
}
