import { property, UnavailableError } from '@millrace/sdk';
import { expect, test } from 'vitest';
import { movableClock } from '../test-support/clock.ts';
import { collector, eachInput, numbers, range, sending } from '../test-support/processors.ts';
import { testFlow, until } from '../test-support/test-flow.ts';

const line = ['source -> work', 'work -> sink'];
const newYear = '0 0 1 1 *';

test('a cron schedule runs at its firings, never twice in one, and says when the next is', async () => {
  const seconds = [];
  const ticker = { config: { schedule: '* * * * * *' }, run: () => void seconds.push(Math.floor(Date.now() / 1000)) };
  const yearly = { config: { schedule: newYear, timeZone: 'Asia/Tokyo' }, run: () => void seconds.push('yearly') };
  await using flow = await testFlow({ processors: { ticker, yearly } });
  await flow.start();
  await until(() => seconds.length >= 2);

  expect(seconds[1]).toBeGreaterThan(seconds[0]);
  expect(seconds).not.toContain('yearly');
  expect(new Date((await flow.waiting('yearly', 'scheduled')).until).toISOString()).toMatch(/-12-31T15:00:00/);
});

test('input waits for the firing, but running to the end ignores cron', async () => {
  const { sink, texts } = collector({ schedule: newYear });
  await using flow = await testFlow({ processors: { source: numbers(3), sink }, wires: ['source -> sink'] });
  await flow.start();
  await until(() => flow.queued('source-sink') === 3);
  await flow.waiting('sink', 'scheduled');
  expect(flow.engine.status().connections['source-sink'].reason.message).toBe('sink: Waiting for its next run');

  await flow.engine.runToEnd();
  expect(texts).toEqual(range(3));
});

test('a firing that finds its server away is tried again without waiting for the next', async () => {
  using clock = movableClock();
  let attempts = 0;
  const source = {
    config: { schedule: newYear },
    run() {
      if (++attempts < 3) throw new UnavailableError('Away');
    },
  };
  await using flow = await testFlow({ processors: { source } });
  await flow.start();

  const { until: firing } = await flow.waiting('source', 'scheduled');
  clock.advance(firing - Date.now());
  // An edit wakes every processor, which spares the test the minute after which it would look at the clock.
  await flow.edit(() => {});

  await until(() => attempts === 3);
  expect((await flow.waiting('source', 'scheduled')).until).toBeGreaterThan(firing);
});

test('concurrent tasks share the input, each with its own resource, and handle each FlowFile once', async () => {
  const together = Promise.withResolvers();
  const working = new Set();
  const work = {
    config: { concurrentTasks: 4 },
    start: () => ({}),
    async run({ session, resource }) {
      for (const flowFile of session.take()) session.transfer(flowFile, 'success');
      if (working.add(resource).size === 4) together.resolve();
      await together.promise;
    },
  };
  const { sink, texts } = collector();
  await using flow = await testFlow({ processors: { source: numbers(100), work, sink }, wires: line });
  await flow.once('source');
  await flow.engine.runToEnd();

  expect(working.size).toBe(4);
  expect(texts.toSorted((a, b) => a - b)).toEqual(range(100));
});

test('a serial processor refuses a second task', async () => {
  await using flow = await testFlow({
    processors: { one: { serial: true, config: { concurrentTasks: 2 }, run() {} } },
  });

  expect(flow.problems).toMatchObject([{ message: 'one can have only one task.' }]);
});

test('a disabled processor cannot be started, and disabling stops a running one', async () => {
  await using flow = await testFlow({ processors: { source: numbers(1) } });
  await flow.start();
  await flow.edit(({ processors }) => Object.assign(processors.source, { disabled: true }));

  expect(flow.status('source')).toMatchObject({ state: 'disabled', started: false });
  expect((await flow.start('source')).refused).toEqual([{ id: 'source', reason: 'It is disabled.' }]);
});

test('a penalised FlowFile is held back, also after a restart, while later ones pass it', async () => {
  const work = eachInput((flowFile, session) => void (flowFile.attribute('n') === '0' && session.penalize(flowFile)), {
    penalty: '1 hour',
  });
  const { sink, texts } = collector();
  await using flow = await testFlow({ processors: { source: numbers(3), work, sink }, wires: line });
  await flow.once('source');
  await flow.once('work');
  await flow.restart();
  await flow.start('sink');

  const { until: due } = await flow.waiting('sink', 'penalized');
  expect(texts).toEqual(['1', '2']);
  expect(due - Date.now()).toBeGreaterThan(3_000_000);
  expect(flow.engine.status().connections['work-sink']).toMatchObject({
    count: 1,
    reason: { kind: 'penalized', until: due },
  });
});

test('a processor that yields rests for its yield time, and says so', async () => {
  const work = eachInput((_, session) => session.yield(), { yield: '1 hour' }, { count: 1 });
  await using flow = await testFlow({ processors: { source: numbers(3), work }, wires: ['source -> work'] });
  await flow.start();

  expect((await flow.waiting('work', 'yielded')).until - Date.now()).toBeGreaterThan(3_000_000);
  expect(flow.queued('source-work')).toBe(2);
});

test('a run that never answers harms only itself, and terminating it returns its input for good', async () => {
  const stuck = Promise.withResolvers();
  const events = [];
  const work = {
    async run({ session }) {
      const [flowFile] = session.take();
      events.push('taken');
      await stuck.promise;
      await Promise.try(() => session.transfer(flowFile, 'success')).catch(() => events.push('refused'));
    },
    stop: () => void events.push('stopped'),
  };
  const { sink, texts } = collector();
  await using flow = await testFlow({
    processors: { source: sending('x'), work, other: numbers(5), sink },
    wires: ['source -> work', 'work -> sink', 'other -> sink'],
  });
  await flow.start();
  await until(() => events.length === 1 && texts.length === 5);

  await flow.engine.act({ action: 'stop', ids: ['work'] });
  expect(flow.status('work').state).toBe('stopping');
  await flow.engine.act({ action: 'terminate', ids: ['work'] });
  await until(() => flow.status('work').state === 'stopped');

  stuck.resolve();
  await until(() => events.length === 3);
  expect(events).toEqual(['taken', 'stopped', 'refused']);
  expect((await flow.engine.queues.list('source-work')).items).toMatchObject([{ isTaken: false }]);
  expect(texts).toEqual(range(5));
});

test('one FlowFile that makes a processor throw is penalised alone, and the rest keep their order', async () => {
  const work = eachInput(
    (flowFile) => {
      if (['300', '777'].includes(flowFile.attribute('n'))) throw new Error('It cannot be read.');
    },
    { penalty: '1 hour', yield: '1 ms' },
  );
  const { sink, texts } = collector();
  await using flow = await testFlow({ processors: { source: numbers(1000), work, sink }, wires: line });
  await flow.start();
  await until(() => texts.length === 998);

  expect(texts).toEqual(range(1000).filter((n) => n !== '300' && n !== '777'));
  expect(flow.queued('source-work')).toBe(2);
});

test('running to the end returns when a processor throws at every input', async () => {
  const work = eachInput(() => Promise.reject(new Error('It is broken.')), { yield: '1 ms' });
  await using flow = await testFlow({ processors: { source: numbers(5000), work }, wires: ['source -> work'] });
  await flow.engine.runToEnd();

  expect(flow.queued('source-work')).toBe(5000);
  expect(flow.status('work').fiveMinutes.runs).toBeLessThan(50);
});

test('a relationship that does not exist is like a throw: the input is penalised, and the rest pass', async () => {
  const work = eachInput((flowFile) => (flowFile.attribute('n') === '0' ? 'nowhere' : 'success'), {
    penalty: '1 hour',
    yield: '1 ms',
  });
  const { sink, texts } = collector();
  await using flow = await testFlow({ processors: { source: numbers(4), work, sink }, wires: line });
  await flow.start();
  await until(() => texts.length === 3);

  expect(texts).toEqual(range(3, 1));
  expect(flow.queued('source-work')).toBe(1);
});

test.each([
  ['is under way', ({ signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject))],
  ['waits for its server', () => Promise.reject(new UnavailableError('Away'))],
])('a cron run that %s goes on after an edit, and only once', async (_, hindrance) => {
  using clock = movableClock();
  const runs = [];
  const source = {
    config: { schedule: newYear, properties: { Server: 'old' } },
    properties: { server: property.text('Server', { help: '' }) },
    async run(context) {
      runs.push(context.properties.server);
      if (context.properties.server === 'old') await hindrance(context);
    },
  };
  await using flow = await testFlow({ processors: { source } });
  const useServer = (Server) => flow.edit(({ processors }) => Object.assign(processors.source.properties, { Server }));
  await flow.start();

  clock.advance((await flow.waiting('source', 'scheduled')).until - Date.now());
  await flow.edit(() => {});
  await until(() => runs.length > 0);

  for (const server of ['new', 'newer']) {
    await useServer(server);
    await flow.waiting('source', 'scheduled');
  }
  expect(runs.filter((server) => server !== 'old')).toEqual(['new']);
});
