import { UnavailableError } from '@millrace/sdk';
import { expect, test } from 'vitest';
import { collector, eachInput, numbers, range, sending } from '../test-support/processors.ts';
import { testFlow, until } from '../test-support/test-flow.ts';

test('each queue fills to exactly its count, and its source says which one holds it back', async () => {
  const { sink, texts } = collector({ name: 'The sink' });
  await using flow = await testFlow({
    processors: { source: numbers(100), work: eachInput(), sink },
    wires: { 'source -> work': { maxCount: 30 }, 'work -> sink': { maxCount: 7 } },
  });
  await flow.start('source', 'work');
  await until(() => flow.queued('source-work') === 30 && flow.queued('work-sink') === 7);

  expect(await flow.waiting('work', 'held-back')).toMatchObject({
    connection: 'work-sink',
    message: 'Held back: the queue to The sink is full',
  });
  await flow.waiting('source', 'held-back');
  expect([flow.queued('source-work'), flow.queued('work-sink')]).toEqual([30, 7]);

  await flow.start('sink');
  await until(() => texts.length === 100);
  expect(texts).toEqual(range(100));
});

test('a queue is also bounded by its bytes', async () => {
  await using flow = await testFlow({
    processors: { source: sending(...Array(20).fill('x'.repeat(1024))), work: eachInput(), sink: eachInput() },
    wires: { 'source -> work': {}, 'work -> sink': { maxSize: '5 KB' } },
  });
  await flow.start('source', 'work');
  await flow.waiting('work', 'held-back');
  await until(() => flow.queued('source-work') === 15);

  expect(flow.engine.status().connections['work-sink']).toMatchObject({ count: 5, bytes: 5120 });
});

test('a queue far larger than any window in memory drains in order', async () => {
  const { sink, texts } = collector();
  await using flow = await testFlow({
    processors: { source: numbers(50_000), sink },
    wires: { 'source -> sink': { maxCount: 0 } },
  });
  await flow.once('source');
  await flow.restart();
  await flow.start('sink');
  await until(() => texts.length === 50_000);

  expect(texts).toEqual(range(50_000));
});

test('a full loop keeps turning, takes nothing new, and finishes once the fault is over', async () => {
  let fails = true;
  let turnsWhileFull = 0;
  const a = eachInput(() => {
    if (flow.queued('a-b') + flow.queued('b-a') >= 10) turnsWhileFull++;
    return fails ? 'failure' : 'success';
  });
  const { sink, texts } = collector();
  const ten = { maxCount: 10 };
  await using flow = await testFlow({
    processors: { source: numbers(100), a, b: eachInput(), sink },
    wires: { 'source -> a': ten, 'a failure -> b': ten, 'b -> a': ten, 'a -> sink': ten },
  });
  await flow.start();
  await until(() => turnsWhileFull > 300);
  expect(flow.queued('a-b') + flow.queued('b-a')).toBeLessThanOrEqual(20);

  fails = false;
  await until(() => texts.length === 100);
  expect(texts.toSorted((left, right) => left - right)).toEqual(range(100));
});

test('while a server is away the inputs keep their place, and the sink says why', async () => {
  let isAway = true;
  const { sink, texts } = collector();
  const unreliable = {
    async run(context) {
      await sink.run(context);
      if (isAway) throw new UnavailableError('The server is away', { advice: 'Start it.' });
    },
  };
  await using flow = await testFlow({
    processors: { source: numbers(5), unreliable },
    wires: ['source -> unreliable'],
  });
  await flow.start();

  expect(await flow.waiting('unreliable', 'unavailable')).toMatchObject({
    message: 'The server is away',
    detail: expect.stringContaining('Start it.'),
  });
  expect(flow.queued('source-unreliable')).toBe(5);

  isAway = false;
  await until(() => texts.length === 5);
  expect(texts).toEqual(range(5));
});

test('running to the end returns when a disabled sink leaves nothing able to move', async () => {
  await using flow = await testFlow({
    processors: { source: numbers(100), sink: eachInput(undefined, { disabled: true }) },
    wires: { 'source -> sink': { maxCount: 10 } },
  });
  await flow.engine.runToEnd();

  expect(flow.engine.outcome().queued).toEqual([{ connection: 'source-sink', count: 10, bytes: 10 }]);
});
