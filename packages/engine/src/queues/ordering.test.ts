import { expect, test } from 'vitest';
import { movableClock } from '../test-support/clock.ts';
import { collector, eachInput, numbers, range, sending } from '../test-support/processors.ts';
import { testFlow, until } from '../test-support/test-flow.ts';

const byPriority = { prioritizers: ['PriorityAttributePrioritizer'] };
const withPriorities = (...priorities) =>
  sending(...priorities.map((priority, index) => ({ text: `${priority}#${index}`, priority })));

test('by priority: integers ascending, then text by code unit, then none, and equals as they came', async () => {
  const { sink, texts } = collector();
  const source = withPriorities(
    null,
    'b',
    '10',
    '\uffff',
    'ab',
    '-5',
    '2',
    'a',
    '😀',
    '9223372036854775808',
    '2',
    '9223372036854775807',
  );
  await using flow = await testFlow({ processors: { source, sink }, wires: { 'source -> sink': byPriority } });
  await flow.once('source');
  await flow.restart();
  await flow.once('sink');

  expect(texts.join(' ')).toBe(
    '-5#5 2#6 2#10 10#2 9223372036854775807#11 9223372036854775808#9 a#7 ab#4 b#1 😀#8 \uffff#3 null#0',
  );
});

test.each([
  [[], ['b', 'a', 'c']],
  [
    ['FirstInFirstOutPrioritizer', 'NewestFlowFileFirstPrioritizer'],
    ['b', 'a', 'c'],
  ],
  [['OldestFlowFileFirstPrioritizer'], ['a', 'b', 'c']],
  [['NewestFlowFileFirstPrioritizer'], ['c', 'b', 'a']],
  [
    ['PriorityAttributePrioritizer', 'NewestFlowFileFirstPrioritizer'],
    ['a', 'c', 'b'],
  ],
])('with %j, FlowFiles born as a, b, c and queued as b, a, c leave as %j', async (prioritizers, order) => {
  using clock = movableClock();
  const { sink, texts } = collector();
  await using flow = await testFlow({
    processors: { a: sending({ text: 'a', priority: 1 }), delay: eachInput(), b: sending('b'), c: sending('c'), sink },
    funnels: { merge: {} },
    wires: {
      'a -> delay': {},
      'delay -> merge': {},
      'b -> merge': {},
      'c -> merge': {},
      'merge -> sink': { prioritizers },
    },
  });
  await flow.once('a');

  for (const [index, id] of ['b', 'delay', 'c'].entries()) {
    clock.advance(1000);
    await flow.once(id);
    await until(() => flow.queued('merge-sink') === index + 1);
  }
  await flow.once('sink');
  expect(texts).toEqual(order);
});

test('changing the prioritizers reorders what is queued, and taking them away restores the order', async () => {
  await using flow = await testFlow({
    processors: { source: withPriorities(3, 1, 2), sink: eachInput() },
    wires: ['source -> sink'],
  });
  const listed = async () =>
    (await flow.engine.queues.list('source-sink')).items.map(({ attributes }) => attributes.priority).join('');
  await flow.once('source');
  await flow.once('source');

  await flow.edit(({ connections }) => Object.assign(connections['source-sink'], byPriority));
  expect(await listed()).toBe('112233');
  await flow.restart(() => delete flow.flow.connections['source-sink'].prioritizers);
  expect(await listed()).toBe('312312');
});

test('a FlowFile expires by its age in the flow, not in the queue, and is never handed out after that', async () => {
  using clock = movableClock();
  const { sink, texts } = collector();
  await using flow = await testFlow({
    processors: { old: numbers(3), young: sending('young'), work: eachInput(), sink },
    wires: { 'old -> work': {}, 'young -> work': {}, 'work -> sink': { expiration: '1 hour' } },
  });
  await flow.once('old');
  clock.advance(2 * 3_600_000);
  await flow.once('young');
  await flow.start('work', 'sink');
  await until(() => flow.status('work').taken === 4 && flow.queued('work-sink') === 0);

  expect(texts).toEqual(['young']);
  const { items } = await flow.engine.provenance.search({ type: 'EXPIRE' });
  expect(items.map(({ component }) => component)).toEqual(range(3).map(() => 'work-sink'));
  expect(flow.engine.bulletins()).toMatchObject([{ component: 'work-sink', count: 3 }]);
});

test('FlowFiles expire while nothing at all is running', async () => {
  await using flow = await testFlow({
    processors: { source: numbers(3), sink: eachInput() },
    wires: { 'source -> sink': { expiration: '1 sec' } },
  });
  await flow.once('source');
  await until(() => flow.queued('source-sink') === 0);

  expect(flow.messages()).toEqual(['3 FlowFiles expired.']);
});

test('a FlowFile whose penalty is over is listed in the place from which it will leave', async () => {
  using clock = movableClock();
  const work = eachInput((flowFile, session) => void (flowFile.attribute('n') === '0' && session.penalize(flowFile)));
  await using flow = await testFlow({
    processors: { source: numbers(3), work, sink: eachInput() },
    wires: ['source -> work', 'work -> sink'],
  });
  const listed = async () => (await flow.engine.queues.list('work-sink')).items.map(({ attributes }) => attributes.n);
  await flow.once('source');
  await flow.once('work');

  expect(await listed()).toEqual(['1', '2', '0']);
  clock.advance(60_000);
  expect(await listed()).toEqual(range(3));
});
