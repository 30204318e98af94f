import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { Components, Engine } from '@millrace/engine/in-process';
import { deadLettersId } from '@millrace/flow';
import { parseFlowOrEmpty } from '@millrace/server/project';
import { lapsOf, linesPerText } from './lines.ts';

const parked = ['to-left', 'to-right'];

async function* flowFilesIn(engine, queue) {
  let after: string | undefined;
  do {
    const page = await engine.queues.list(queue, { after, limit: 1000 });
    yield* page.items;
    after = page.next;
  } while (after !== undefined);
}

async function auditQueue(engine, queue, lines, uuids) {
  const seen = new Set();
  const identifiers = new Map();

  for await (const { uuid, attributes } of flowFilesIn(engine, queue)) {
    const pieces = engine.queues.content(queue, uuid).pieces.map((piece) => engine.readContent(piece));
    const content = String(Buffer.concat(await Promise.all(pieces)));
    const number = Number.parseInt(content, 10);

    assert.ok(number < lines, `${queue} has the line "${content}", which the source never made.`);
    assert.ok(!seen.has(number), `${queue} has line ${number} twice.`);
    assert.ok(!uuids.has(uuid), `The UUID ${uuid} is there twice.`);
    seen.add(number);
    uuids.add(uuid);

    const text = Math.floor(number / linesPerText);
    if (!identifiers.has(text)) identifiers.set(text, attributes['fragment.identifier']);

    const names = ['laps', 'fragment.index', 'fragment.count', 'fragment.identifier'];
    const laps = lapsOf(number);
    assert.deepEqual(
      [content, ...names.map((name) => attributes[name])],
      [number + '+'.repeat(laps), laps, (number % linesPerText) + 1, linesPerText, identifiers.get(text)].map(String),
    );
  }
  assert.equal(seen.size, lines, `${queue} has lost ${lines - seen.size} of ${lines} lines.`);
}

/** Throws unless each parked queue holds every line once, and nothing is anywhere else. Returns how many lines there are. */
export async function audit(flowPath, folder) {
  const modules = ['@millrace/standard', './components.ts'].map((name) => import.meta.resolve(name));
  const engine = await Engine.open({ folder, components: await Components.load(modules) });

  try {
    await engine.load({ flow: parseFlowOrEmpty(await readFile(flowPath, 'utf8')).flow });
    const lines = Number(engine.state('source').state[0]?.value ?? 0);
    assert.ok(lines > 0, 'The source made nothing.');

    const uuids = new Set();
    for (const queue of parked) await auditQueue(engine, queue, lines, uuids);

    const queued = Object.fromEntries(engine.outcome().queued.map(({ connection, count }) => [connection, count]));
    assert.deepEqual(queued, Object.fromEntries(parked.map((queue) => [queue, lines])));
    assert.deepEqual((await engine.queues.list(deadLettersId)).items, []);
    assert.deepEqual(engine.state('judge').state, [{ key: 'done', value: String(lines) }]);
    assert.deepEqual(engine.state('split').state, []);
    return lines;
  } finally {
    await engine.close();
  }
}
