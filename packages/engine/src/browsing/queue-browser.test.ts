import { deadLettersId } from '@millrace/flow';
import { expect, test } from 'vitest';
import { movableClock } from '../test-support/clock.ts';
import { collector, eachInput, numbers, range } from '../test-support/processors.ts';
import { allPages, contentOf, testFlow, until } from '../test-support/test-flow.ts';

const wire = 'source-sink';

async function filled(count, sink = eachInput()) {
  const flow = await testFlow({
    processors: { source: numbers(count), sink },
    wires: { 'source -> sink': { maxCount: 0 } },
  });
  await flow.once('source');
  return flow;
}

async function numbersIn(flow, id, request = {}) {
  const items = await allPages((page) => flow.engine.queues.list(id, { ...request, ...page }));
  return items.map(({ attributes }) => attributes.n);
}

test('pages list a queue of many batches whole and in order', async () => {
  await using flow = await filled(6000);

  expect(await numbersIn(flow, wire, { limit: 700 })).toEqual(range(6000));
  expect(await flow.engine.queues.list(wire, { limit: 1 })).toMatchObject({
    items: [{ size: 1, isTaken: false, attributes: { n: '0', path: './' } }],
    next: expect.any(String),
  });
});

test('the next page goes on in the right place after the front of the queue has left', async () => {
  await using flow = await filled(20, eachInput(undefined, {}, { count: 3 }));
  const { next } = await flow.engine.queues.list(wire, { limit: 5 });
  await flow.once('sink');

  const { items } = await flow.engine.queues.list(wire, { after: next });
  expect(items.map(({ attributes }) => attributes.n)).toEqual(range(15, 5));
});

test('filters pick by attribute, value, part of a value or uuid', async () => {
  await using flow = await filled(3000);
  const [{ uuid }] = (await flow.engine.queues.list(wire, { attribute: 'n', equals: '2999' })).items;

  expect(await numbersIn(flow, wire, { attribute: 'n', contains: '299' })).toEqual([
    '299',
    '1299',
    '2299',
    ...range(10, 2990),
  ]);
  expect(await numbersIn(flow, wire, { equals: '17' })).toEqual(['17']);
  expect(await numbersIn(flow, wire, { attribute: 'absent' })).toEqual([]);
  expect(await numbersIn(flow, wire, { uuid: uuid.toUpperCase() })).toEqual(['2999']);
  expect(await contentOf(flow, flow.engine.queues.content(wire, uuid))).toBe('2999');
  expect(await contentOf(flow, flow.engine.queues.content(wire, uuid, { start: 1, end: 99 }))).toBe('999');
});

test('dropping takes one, those that match, or all, and provenance notes each', async () => {
  await using flow = await filled(3000);
  const { queues } = flow.engine;
  const [{ uuid }] = (await queues.list(wire, { attribute: 'n', equals: '5' })).items;

  expect(await queues.dropOne(wire, uuid)).toBe(1);
  expect(await queues.drop(wire, { attribute: 'n', contains: '1' })).toBe(1542);
  await flow.restart();

  const left = range(3000).filter((n) => n !== '5' && !n.includes('1'));
  expect(await numbersIn(flow, wire)).toEqual(left);
  expect(flow.engine.status().connections[wire]).toMatchObject({ count: left.length, bytes: left.join('').length });
  expect((await flow.engine.provenance.search({ uuid })).items[0]).toMatchObject({ types: ['DROP'], component: wire });

  expect(await flow.engine.queues.drop(wire)).toBe(left.length);
  expect(flow.engine.status().connections[wire]).toMatchObject({ count: 0, bytes: 0 });
});

test('emptying drops penalised FlowFiles too, and leaves those that a processor is working on', async () => {
  const working = Promise.withResolvers();
  let runs = 0;
  const sink = eachInput(() => (runs++ === 0 ? Promise.reject(new Error('No.')) : working.promise), {}, { count: 1 });
  await using flow = await filled(10, sink);
  await flow.once('sink');
  await flow.start('sink');
  await until(() => runs === 2);

  expect(await flow.engine.queues.drop(wire)).toBe(9);
  const [{ uuid, isTaken }] = (await flow.engine.queues.list(wire)).items;
  expect(isTaken).toBe(true);
  await expect(flow.engine.queues.dropOne(wire, uuid)).rejects.toThrow('A processor is working on this FlowFile');

  working.resolve();
  expect(await flow.waiting('sink', 'no-input')).toBeDefined();
  expect(flow.queued(wire)).toBe(0);
});

test('a wrong id, uuid or cursor is named', async () => {
  await using flow = await filled(1);
  const { queues } = flow.engine;

  expect(() => queues.list('source-snk')).toThrow('Did you mean "source-sink"?');
  expect(() => queues.get(wire, 'nonsense')).toThrow('does not hold the FlowFile nonsense');
  expect(() => queues.list(wire, { after: 'nonsense' })).toThrow('"after" must be the "next" of an earlier page.');
});

function refusing(isBad) {
  const { sink, received } = collector();
  const picky = {
    async run({ session }) {
      for (const flowFile of session.take()) {
        if (!isBad(flowFile)) {
          session.transfer(flowFile, 'success');
          continue;
        }
        session.setAttributes(flowFile, { mark: 'set' });
        session.penalize(flowFile);
        await session.write(flowFile, 'mangled');
        session.transfer(flowFile, 'failure', `Row ${flowFile.attribute('n')} is bad.`);
      }
    },
  };
  return { picky, sink, received };
}

test('a dead letter is kept with its reason, and replays as the very FlowFile that came', async () => {
  let isMended = false;
  const { picky, sink, received } = refusing((flowFile) => !isMended && flowFile.attribute('n') % 2 === 1);
  await using flow = await testFlow({
    processors: { source: numbers(4), picky, sink },
    wires: ['source -> picky', 'picky -> sink'],
  });
  await flow.engine.runToEnd();
  await flow.restart();

  const { items } = await flow.engine.queues.list(deadLettersId);
  expect(items.map(({ attributes }) => attributes)).toMatchObject(
    ['1', '3'].map((n) => ({ n, 'deadletter.reason': `Row ${n} is bad.`, 'deadletter.processor': 'picky' })),
  );
  expect(flow.engine.outcome()).toMatchObject({ queued: [], status: { deadLetters: { count: 2, bytes: 2 } } });
  expect(flow.problems).toEqual([]);

  isMended = true;
  const { uuid } = items[1];
  expect(await flow.engine.queues.replayDeadLetters({ uuid })).toEqual({ replayed: 1, left: 0 });
  await flow.engine.runToEnd();

  expect(received.at(-1)).toEqual({ text: '3', attributes: { n: '3', uuid, filename: uuid, path: './' } });
  expect(await numbersIn(flow, deadLettersId)).toEqual(['1']);
});

test('a dead letter is not replayed onto a connection where it would expire at once', async () => {
  using clock = movableClock();
  await using flow = await testFlow({
    processors: { source: numbers(1), sink: eachInput(() => 'failure') },
    wires: { 'source -> sink': { expiration: '1 hour' } },
  });
  await flow.engine.runToEnd();
  clock.advance(3_600_000);

  expect(await flow.engine.queues.replayDeadLetters()).toEqual({ replayed: 0, left: 1 });
});

test('a dead letter with no connection to go back to stays until one is named', async () => {
  const source = { run: ({ session }) => session.transfer(session.create(), 'failure', 'Unreadable.') };
  await using flow = await testFlow({ processors: { source, sink: eachInput() }, wires: ['source -> sink'] });
  await flow.once('source');

  expect(await flow.engine.queues.replayDeadLetters()).toEqual({ replayed: 0, left: 1 });
  expect(await flow.engine.queues.replayDeadLetters({}, wire)).toEqual({ replayed: 1, left: 0 });
  expect(flow.queued(wire)).toBe(1);
});

test.each([
  [{ maxCount: 3 }, range(3, 17)],
  [{ maxSize: '9 B' }, range(4, 16)],
  [{ maxSize: '1 B' }, ['19']],
])('under the cap %j the newest dead letters stay, and a bulletin says that others went', async (deadLetters, kept) => {
  const { picky } = refusing(() => true);
  await using flow = await testFlow({
    deadLetters,
    processors: { source: numbers(20), picky },
    wires: ['source -> picky'],
  });
  await flow.engine.runToEnd();

  expect(await numbersIn(flow, deadLettersId)).toEqual(kept);
  expect(flow.engine.bulletins()).toContainEqual(
    expect.objectContaining({ component: 'data folder', count: 20 - kept.length }),
  );
});
