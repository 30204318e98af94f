import { mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Components, Engine } from '@millrace/engine/in-process';
import { emptyFlow } from '@millrace/flow';
import { jsonRecordSetWriter } from '@millrace/records';
import { defineProcessor, property, recordWriter } from '@millrace/sdk';
import { afterAll, expect, test } from 'vitest';
import { splitText } from './split-text.ts';

const source = defineProcessor({
  type: 'Source',
  summary: 'Has a writer, and is never run.',
  input: 'forbidden',
  properties: { writer: property.service('Writer', recordWriter, { help: 'The format.' }) },
  relationships: { success: 'Records.' },
  run() {},
});

const folder = await mkdtempDisposable(join(tmpdir(), 'millrace-traps-'));
const components = new Components([source, splitText, jsonRecordSetWriter]);
const engine = await Engine.open({ folder: folder.path, components });
afterAll(async () => {
  await engine.close();
  await folder.remove();
});

function problemsWith(writerProperties) {
  const flow = {
    ...emptyFlow(),
    services: { json: { type: 'JsonRecordSetWriter', properties: writerProperties } },
    processors: {
      source: { type: 'Source', properties: { Writer: 'json' }, terminate: [] },
      split: {
        type: 'SplitText',
        properties: { 'Line Split Count': '1' },
        terminate: Object.keys(splitText.relationships),
      },
    },
    connections: { wire: { from: 'source', relationships: ['success'], to: 'split' } },
  };
  return engine.check({ flow });
}

test.each([
  [{}, 'one JSON array'],
  [{ 'Output Grouping': 'output-array', 'Pretty Print JSON': 'true' }, 'one JSON array'],
  [{ 'Output Grouping': 'One Line Per Object', 'Compression Format': 'gzip' }, 'compresses'],
])('warns of a writer set to %j, with a fix that leaves no problem', (properties, message) => {
  const problems = problemsWith(properties);
  expect(problems).toMatchObject([
    { severity: 'warning', path: ['processors', 'split'], message: expect.stringContaining(message) },
  ]);

  const fixed = { ...properties };
  for (const { path, value } of problems[0].fix.changes) {
    expect(path.slice(0, -1)).toEqual(['services', 'json', 'properties']);
    fixed[path.at(-1)] = value;
  }
  expect(problemsWith(fixed)).toEqual([]);
});
