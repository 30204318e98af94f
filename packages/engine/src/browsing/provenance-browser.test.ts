import { expect, test } from 'vitest';
import { movableClock } from '../test-support/clock.ts';
import { collector, eachInput, numbers, range, sending } from '../test-support/processors.ts';
import { allPages, contentOf, testFlow } from '../test-support/test-flow.ts';

const split = {
  run({ session }) {
    for (const input of session.take()) {
      for (let start = 0; start < input.size; start++) {
        session.transfer(session.slice(input, [{ start, end: start + 1 }], { index: start }), 'success');
      }
      session.remove(input);
    }
  },
};

const shout = eachInput(async (flowFile, session) => {
  const text = String(await session.read(flowFile));
  if (text === 'b') return;
  await session.write(flowFile, `${text.toUpperCase()}!`);
  session.setAttributes(flowFile, { loud: 'yes', path: null });
});

const join = {
  async run({ session }) {
    const inputs = session.take();
    const joined = session.create(inputs);
    await session.write(joined, await session.readAll(inputs));
    session.recordTransit(joined, 'SEND', 'https://me:hunter22@example.org/in');
    for (const input of inputs) session.remove(input);
    session.transfer(joined, 'success');
  },
};

async function ranFlow(settings = {}) {
  const copies = collector();
  const flow = await testFlow({
    ...settings,
    processors: { source: sending({ text: 'abc', filename: 'abc.txt' }), split, shout, join, copies: copies.sink },
    wires: ['source -> split', 'split -> shout', 'shout -> join', 'shout -> copies'],
  });
  await flow.engine.runToEnd();
  return Object.assign(flow, {
    copies,
    search: (query) => allPages((page) => flow.engine.provenance.search({ ...query, ...page })),
  });
}

const summary = (events) => events.map(({ component, types }) => `${component} ${types.join('+')}`);

test('each FlowFile has an event for every commit that handled it, newest first, also after a restart', async () => {
  await using flow = await ranFlow();
  await flow.restart();
  const [{ uuid: changed }] = await flow.search({ component: 'split', attribute: 'index', equals: '0' });
  const [{ uuid: unchanged }] = await flow.search({ component: 'split', attribute: 'index', equals: '1' });

  expect(summary(await flow.search({ uuid: changed }))).toEqual([
    'join DROP',
    'shout CONTENT_MODIFIED+ATTRIBUTES_MODIFIED',
    'split FORK',
  ]);
  expect(summary(await flow.search({ uuid: unchanged }))).toEqual(['join DROP', 'shout ROUTE', 'split FORK']);
  expect(await flow.search({ type: 'SEND' })).toMatchObject([
    {
      types: ['JOIN', 'SEND', 'DROP'],
      size: 5,
      relationship: 'success',
      address: 'https://me:********@example.org/in',
    },
  ]);
});

test('an event has the attributes and the content from before and after', async () => {
  await using flow = await ranFlow();
  const { provenance } = flow.engine;
  const [{ id }] = await flow.search({ type: 'CONTENT_MODIFIED', attribute: 'index', equals: '2' });
  const { before, after, uuid } = provenance.event(id);

  expect(before.attributes).toEqual({ uuid, filename: 'abc.txt', index: '2', path: './' });
  expect(after.attributes).toEqual({ uuid, filename: 'abc.txt', index: '2', loud: 'yes' });
  expect([
    await contentOf(flow, provenance.content(id, 'before')),
    await contentOf(flow, provenance.content(id, 'after')),
  ]).toEqual(['c', 'C!']);

  const [sent] = await flow.search({ type: 'JOIN' });
  expect(provenance.event(sent.id).before).toBeUndefined();
  expect(await contentOf(flow, provenance.content(sent.id, 'after'))).toBe('A!bC!');
});

test('a search goes by component, type, time, filename and uuid, in pages', async () => {
  await using flow = await ranFlow();
  const all = await flow.search({});
  const { time } = all.at(-1);

  expect(all).toHaveLength(18);
  expect(await flow.search({ limit: 2 })).toEqual(all);
  expect(summary(await flow.search({ component: 'copies' }))).toEqual(Array(3).fill('copies DROP'));
  expect(await flow.search({ attribute: 'filename', equals: 'abc.txt' })).toHaveLength(17);
  expect(await flow.search({ from: time, to: time })).toEqual(all.filter((event) => event.time === time));
  expect(await flow.search({ to: time - 1 })).toEqual([]);
});

test('lineage goes both ways through splits, clones and merges, and leaves siblings out', async () => {
  await using flow = await ranFlow();
  const only = async (query) => (await flow.search(query))[0].uuid;
  const third = { attribute: 'index', equals: '2' };
  const [root, piece, clone, joined] = await Promise.all(
    [{ type: 'CREATE' }, { type: 'FORK', ...third }, { type: 'CLONE', ...third }, { type: 'JOIN' }].map(only),
  );

  const around = await flow.engine.provenance.lineage(piece);
  expect(around.links).toEqual([
    { parent: root, child: piece },
    { parent: piece, child: clone },
    { parent: piece, child: joined },
  ]);
  expect(summary(around.events).slice(0, 2)).toEqual(['source CREATE', 'split FORK']);

  expect((await flow.engine.provenance.lineage(root)).links).toHaveLength(9);
  expect((await flow.engine.provenance.lineage(joined)).links).toHaveLength(6);
});

test('the lineage of a large split is cut short and says where', async () => {
  await using flow = await testFlow({
    processors: { source: sending('x'.repeat(5000)), split },
    wires: ['source -> split'],
  });
  await flow.engine.runToEnd();
  const [{ uuid }] = (await flow.engine.provenance.search({ type: 'CREATE' })).items;

  const { links, truncated } = await flow.engine.provenance.lineage(uuid);
  expect([links.length, truncated]).toEqual([50, [uuid]]);
});

test('a replay queues a child of the FlowFile as the processor found it', async () => {
  await using flow = await ranFlow();
  const [event] = await flow.search({ type: 'CONTENT_MODIFIED', attribute: 'index', equals: '0' });
  const { uuid, connection } = await flow.engine.provenance.replay(event.id);
  await flow.engine.runToEnd([], true);

  expect(connection).toBe('split-shout');
  expect(flow.copies.texts).toEqual(['A!', 'b', 'C!', 'A!']);
  expect(summary(await flow.search({ uuid })).at(-1)).toBe('split-shout REPLAY');
  expect((await flow.engine.provenance.lineage(uuid)).links).toContainEqual({ parent: event.uuid, child: uuid });
});

test('content goes first under its own cap, and its events stay and say so', async () => {
  await using flow = await ranFlow({ provenance: { maxContentSize: '0 B' } });
  const [{ id }] = await flow.search({ type: 'CREATE' });

  expect(flow.engine.provenance.event(id).after).toMatchObject({ isContentKept: false, size: 3 });
  await expect(flow.engine.provenance.replay(id)).rejects.toThrow('The content is no longer kept');
});

test('events go at their age, and queued FlowFiles do not', async () => {
  using clock = movableClock();
  const { sink, texts } = collector();
  await using flow = await testFlow({
    provenance: { maxAge: '1 hour' },
    processors: { source: numbers(5), sink },
    wires: ['source -> sink'],
  });
  await flow.once('source');
  clock.advance(3_600_000);
  await flow.engine.tidy();
  expect((await flow.engine.provenance.search()).items).toEqual([]);

  await flow.once('sink');
  await flow.engine.tidy();
  expect(texts).toEqual(range(5));

  const { items } = await flow.engine.provenance.search();
  expect(await contentOf(flow, flow.engine.provenance.content(items[0].id, 'before'))).toBe('4');
});

test('under the cap on size the newest events stay, each of them whole', async () => {
  await using flow = await testFlow({
    provenance: { maxSize: '40 KB' },
    processors: {
      source: numbers(2000),
      work: eachInput((flowFile, session) => session.setAttributes(flowFile, { seen: 1 })),
    },
    wires: { 'source -> work': { maxCount: 50 } },
  });
  await flow.engine.runToEnd();
  const events = await allPages((page) => flow.engine.provenance.search({ ...page, component: 'work' }));
  const kept = events.map(({ id }) => flow.engine.provenance.event(id).before.attributes.n).reverse();

  expect(kept.length).toBeGreaterThan(100);
  expect(kept.length).toBeLessThan(1000);
  expect(kept).toEqual(range(kept.length, 2000 - kept.length));
});

test('with a cap of 0 nothing is recorded', async () => {
  await using flow = await ranFlow({ provenance: { maxSize: '0 B' } });

  expect(flow.copies.texts).toEqual(['A!', 'b', 'C!']);
  expect(await flow.search({})).toEqual([]);
});
