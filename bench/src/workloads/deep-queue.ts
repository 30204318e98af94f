import assert from 'node:assert/strict';
import { cp, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Page, QueuedFlowFile } from '@millrace/flow';
import { type DiscardingEndpoint, startDiscardingEndpoint } from '../endpoint/discarding-endpoint.ts';
import { makeScratch, writeFlow } from '../measuring/scratch.ts';
import { type Goal, memoryGoal, type Workload } from '../measuring/workload.ts';
import { lineSplitter, noLimits } from '../serving/flow-parts.ts';
import { ServedFlow } from '../serving/served-flow.ts';

const files = 10_000;
const lines = Array.from({ length: 1000 }, (_, index) => `{"id":${index + 1},"text":"`.padEnd(148, '.').concat('"}'));
const lastLine = '{"id":0}';
/** With the one that is marked as the last. */
const total = files * lines.length + 1;
const queue = '/connections/deep/queue';

/** The default caps on events and on content, and one segment file, since content is freed by the file. */
const mostMegabytesKept = 256 + 256 + 16;
const secondsToTidy = 60;

const flow = {
  processors: {
    make: {
      type: 'GenerateFlowFile',
      properties: { 'Custom Text': lines.join('\n'), 'Batch Size': files, place: 'early' },
    },
    mark: { type: 'GenerateFlowFile', properties: { 'Custom Text': lastLine, place: 'last' } },
    split: lineSplitter,
    end: {
      type: 'PutElasticsearchHttp',
      properties: { 'Elasticsearch URL': '#{url}', Index: 'lines', 'Identifier Record Path': '/id' },
      terminate: ['success', 'failure', 'retry'],
    },
  },
  connections: [
    { from: 'make', relationships: ['success'], to: 'split' },
    { from: 'mark', relationships: ['success'], to: 'split' },
    { id: 'deep', from: 'split', relationships: ['splits'], to: 'end', ...noLimits },
  ],
};

export const deepQueue: Workload = {
  title: 'A queue of 10,000,000 FlowFiles of 150 bytes, and one more',
  hasOwnSize: true,

  async run() {
    await using scratch = await makeScratch();
    await using endpoint = await startDiscardingEndpoint();
    const path = await writeFlow(scratch, { ...flow, parameters: { url: endpoint.url } });
    const data = join(scratch.path, 'data');
    const copy = join(scratch.path, 'copy');

    const filling = await fill(path, data);
    // Before the copy, whose writes the disk would still be busy with.
    const restarting = await restart(path, data);
    await cp(data, copy, { recursive: true });
    return { goals: [filling, restarting, ...(await browse(path, data)), ...(await drain(path, copy, endpoint))] };
  },
};

/** The peak is that of the process so far, so it includes the steps before. */
async function measureStep(server: ServedFlow, activity: string, step: () => Promise<void>): Promise<Goal> {
  const began = performance.now();
  await step();
  const seconds = (performance.now() - began) / 1000;
  console.error(`  ${activity}, ${seconds.toFixed(2)} s`);
  return memoryGoal(activity, (await server.usage()).peakMegabytes, seconds);
}

async function countOf(server: ServedFlow): Promise<number | undefined> {
  return (await server.status()).connections.deep?.count;
}

async function fill(path: string, data: string): Promise<Goal> {
  await using server = new ServedFlow(path, data);
  await server.act('start', 'split');

  return await measureStep(server, 'filling it', async () => {
    await server.act('run-once', 'make');
    await server.until((status) => status.connections.deep?.count === total - 1);
    await server.act('run-once', 'mark');
    await server.until((status) => status.connections.deep?.count === total);
  });
}

async function restart(path: string, data: string): Promise<Goal> {
  const launched = performance.now();
  await using server = new ServedFlow(path, data);
  assert.equal(await countOf(server), total);
  const seconds = (performance.now() - launched) / 1000;
  return { wanted: 'a restart: under 2 s', measured: `${seconds.toFixed(2)} s`, isMet: seconds < 2 };
}

async function browse(path: string, data: string): Promise<Goal[]> {
  await using server = new ServedFlow(path, data);
  assert.equal(await countOf(server), total);

  const textOf = async (flowFile?: QueuedFlowFile): Promise<string> =>
    String(await server.download(`${queue}/${flowFile?.uuid}/content`));

  return [
    await measureStep(server, 'listing the first 100', async () => {
      const { items } = await server.call<Page<QueuedFlowFile>>('GET', queue);
      assert.equal(await textOf(items[99]), lines[99]);
    }),
    await measureStep(server, 'finding the last by an attribute', async () => {
      const found = await server.search<QueuedFlowFile>(`${queue}?attribute=place&equals=last`);
      assert.deepEqual(await Promise.all(found.map(textOf)), [lastLine]);
    }),
    await measureStep(server, 'dropping every thousandth by a filter', async () => {
      assert.deepEqual(await server.call('DELETE', `${queue}?attribute=fragment.index&equals=7`), { dropped: files });
      const { items } = await server.call<Page<QueuedFlowFile>>('GET', queue);
      assert.equal(await textOf(items[6]), lines[7]);
    }),
    await measureStep(server, 'emptying it', async () => {
      assert.deepEqual(await server.call('DELETE', queue), { dropped: total - files });
      assert.equal(await countOf(server), 0);
    }),
    await diskGoal('emptied', data),
  ];
}

async function drain(path: string, data: string, endpoint: DiscardingEndpoint): Promise<Goal[]> {
  const full = await megabytesIn(data);
  assert.ok(full > 2 * mostMegabytesKept, `A queue of ${full} MB is too small to show that the disk is freed.`);
  await using server = new ServedFlow(path, data);

  const draining = await measureStep(server, 'draining it', async () => {
    await server.act('start', 'end');
    await server.until((status) => status.connections.deep?.count === 0);
    assert.deepEqual(endpoint.received, { documents: total, bytes: files * lines.join('').length + lastLine.length });
  });
  return [draining, await diskGoal(`drained from ${full} MB`, data)];
}

/** The engine must get there by itself, while it runs. */
async function diskGoal(state: string, data: string): Promise<Goal> {
  let megabytes = await megabytesIn(data);
  let waited = 0;
  for (; megabytes > mostMegabytesKept && waited < secondsToTidy; waited++) {
    await setTimeout(1000);
    megabytes = await megabytesIn(data);
  }

  return {
    wanted: `${state}: at most ${mostMegabytesKept} MB on disk`,
    measured: `${megabytes} MB, after ${waited} s`,
    isMet: megabytes <= mostMegabytesKept,
  };
}

async function megabytesIn(folder: string): Promise<number> {
  let bytes = 0;
  for (const name of await readdir(folder, { recursive: true })) {
    // A segment may be deleted meanwhile.
    bytes += (await stat(join(folder, name)).catch(() => undefined))?.size ?? 0;
  }
  return Math.ceil(bytes / 2 ** 20);
}
