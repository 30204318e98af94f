import { expect, test } from 'vitest';
import { collector, eachInput, numbers, range, sending } from '../test-support/processors.ts';
import { testFlow, until } from '../test-support/test-flow.ts';

const line = ['source -> work', 'work -> sink'];
const retry = (more) => ({ penalty: '1 ms', yield: '1 ms', retry: { relationships: ['failure'], ...more } });

test('a FlowFile is tried once more than the count, as it was each time, and then takes its relationship', async () => {
  const seen = [];
  const work = eachInput(
    async (flowFile, session) => {
      seen.push([
        flowFile.attribute('retryCount.work'),
        flowFile.attribute('mark'),
        String(await session.read(flowFile)),
      ]);
      session.setAttributes(flowFile, { mark: 'set' });
      await session.write(flowFile, 'changed');
      return 'failure';
    },
    retry({ count: 2 }),
  );
  const { sink, received } = collector();
  await using flow = await testFlow({
    processors: { source: sending('x'), work, sink },
    wires: ['source -> work', 'work failure -> sink'],
  });
  await flow.engine.runToEnd();

  expect(seen).toEqual([undefined, '1', '2'].map((count) => [count, undefined, 'x']));
  expect(received).toMatchObject([{ text: 'changed', attributes: { mark: 'set' } }]);
  expect(received[0].attributes).not.toHaveProperty(['retryCount.work']);

  // The attempts leave no trace.
  expect(flow.status('work')).toMatchObject({ taken: 1, routed: { failure: 1 } });
  expect((await flow.engine.provenance.search({ component: 'work' })).items).toHaveLength(1);
  expect(flow.engine.status().connections['source-work'].fiveMinutes).toMatchObject({ in: 1, out: 1 });
});

test('a retry undoes the whole family, wherever its members went, and no other', async () => {
  const work = {
    config: retry(),
    run({ session }) {
      for (const input of session.take()) {
        const fails = input.attribute('n') === '1' && !input.attribute('retryCount.work');
        session.transfer(session.slice(input, [{ start: 0, end: 1 }]), 'success');
        session.transfer(session.slice(input, [{ start: 0, end: 1 }]), fails ? 'failure' : 'success');
        session.remove(input);
      }
    },
  };
  const { sink, texts } = collector();
  await using flow = await testFlow({ processors: { source: numbers(3), work, sink }, wires: line });
  await flow.engine.runToEnd();

  expect(texts).toEqual(['0', '0', '2', '2', '1', '1']);
});

test('the wait doubles from the penalty, up to the maximum', async () => {
  const config = { penalty: '1 hour', retry: { relationships: ['failure'], maxBackOff: '5 hours' } };
  const source = sending({}, { 'retryCount.work': 1 }, { 'retryCount.work': 2 }, { 'retryCount.work': 3 });
  await using flow = await testFlow({
    processors: { source, work: eachInput(() => 'failure', config) },
    wires: ['source -> work'],
  });
  await flow.once('source');
  await flow.once('work');

  const { items } = await flow.engine.queues.list('source-work');
  expect(items.map(({ penalizedUntil }) => Math.round((penalizedUntil - Date.now()) / 3_600_000))).toEqual([
    1, 2, 4, 5,
  ]);
});

test('backing off by yielding keeps the order', async () => {
  const fails = (flowFile) => flowFile.attribute('n') % 3 === 0 && flowFile.attribute('retryCount.work') !== '2';
  const work = eachInput((flowFile) => (fails(flowFile) ? 'failure' : 'success'), retry({ backOff: 'yield' }), {
    count: 1,
  });
  const { sink, texts } = collector();
  await using flow = await testFlow({ processors: { source: numbers(10), work, sink }, wires: line });
  await flow.engine.runToEnd();

  expect(texts).toEqual(range(10));
});

test('in a long job, a retry covers only the open part', async () => {
  const work = {
    config: retry(),
    async run({ session }) {
      for (const input of session.take()) {
        for (let start = session.resumePosition(input) ?? 0; start < input.size; start++) {
          const fails = start === 4 && !input.attribute('retryCount.work');
          session.transfer(session.slice(input, [{ start, end: start + 1 }]), fails ? 'failure' : 'success');
          if (start % 3 === 2) await session.checkpoint(start + 1);
        }
        session.remove(input);
      }
    },
  };
  const { sink, texts } = collector();
  await using flow = await testFlow({ processors: { source: sending('0123456789'), work, sink }, wires: line });
  await flow.engine.runToEnd();

  expect(texts).toEqual(range(10));
  expect(flow.messages()).toEqual([]);
});

test('a FlowFile without a parent is not retried', async () => {
  const source = { config: retry(), run: ({ session }) => session.transfer(session.create(), 'failure') };
  await using flow = await testFlow({ processors: { source } });
  await flow.once('source');

  await until(() => flow.engine.status().deadLetters.count === 1);
  expect(flow.status('source').routed).toEqual({ failure: 1 });
});
