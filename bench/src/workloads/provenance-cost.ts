import { startCountingEndpoint } from '../endpoint/counting-endpoint.ts';
import { Tally } from '../endpoint/tally.ts';
import { compare } from '../measuring/compare.ts';
import { measureFlow } from '../measuring/measure.ts';
import { makeScratch, writeFlow } from '../measuring/scratch.ts';
import type { Workload } from '../measuring/workload.ts';
import { lineSplitter } from '../serving/flow-parts.ts';

const mostRowsPerFile = 1000;

export const provenanceCost: Workload = {
  title: 'Lines to a counting bulk endpoint, one FlowFile each, with and without provenance',

  async run({ rows, rounds }) {
    let rowsPerFile = mostRowsPerFile;
    while (rows % rowsPerFile !== 0) rowsPerFile--;
    const documents = Array.from({ length: rowsPerFile }, (_, id) => ({ id, name: `User ${id}`, city: 'Zürich' }));

    const expected = new Tally();
    for (let row = 0; row < rows; row += rowsPerFile) {
      for (const document of documents) expected.add('users', String(document.id), document);
    }

    await using scratch = await makeScratch();
    using endpoint = await startCountingEndpoint();
    const flow = flowOf(documents, rows / rowsPerFile, endpoint.url);
    const recording = await writeFlow(scratch, flow, 'on');
    const forgetting = await writeFlow(scratch, { ...flow, provenance: { maxSize: '0 B' } }, 'off');

    const { on, off } = await compare(
      {
        on: { name: 'provenance on', run: () => measureFlow(recording, {}) },
        off: { name: 'provenance off', run: () => measureFlow(forgetting, {}) },
      },
      { rows, rounds, verify: (name) => endpoint.verify(expected, name) },
    );

    const ratio = off.rowsPerSecond.median / on.rowsPerSecond.median;
    const wanted = 'at most 1.2 times as long with provenance';
    return { results: [on, off], goals: [{ wanted, measured: `${ratio.toFixed(2)} times`, isMet: ratio <= 1.2 }] };
  },
};

function flowOf(documents: object[], files: number, url: string): object {
  const text = documents.map((document) => JSON.stringify(document)).join('\n');
  return {
    processors: {
      make: { type: 'GenerateFlowFile', properties: { 'Custom Text': text, 'Batch Size': files } },
      split: lineSplitter,
      index: {
        type: 'PutElasticsearchHttp',
        properties: { 'Elasticsearch URL': url, Index: 'users', 'Identifier Record Path': '/id' },
        terminate: ['success', 'failure', 'retry'],
      },
    },
    connections: [
      { from: 'make', relationships: ['success'], to: 'split' },
      { from: 'split', relationships: ['splits'], to: 'index' },
    ],
  };
}
