import { defineService, property, serviceInterface } from '@millrace/sdk';
import { expect, test } from 'vitest';
import { collector, eachInput, numbers, range } from '../test-support/processors.ts';
import { testFlow, until } from '../test-support/test-flow.ts';

const groups = { outer: { parameters: { word: 'outer' } }, inner: { group: 'outer', parameters: {} } };

function nestedFlow(sink) {
  return testFlow({
    groups,
    processors: { source: numbers(20), work: eachInput(undefined, { group: 'inner' }), sink },
    ports: {
      in1: { direction: 'input', group: 'outer' },
      in2: { direction: 'input', group: 'inner' },
      out2: { direction: 'output', group: 'inner' },
      out1: { direction: 'output', group: 'outer' },
    },
    funnels: { merge: {} },
    wires: [
      'source -> in1',
      'in1 -> in2',
      'in2 -> work',
      'work -> out2',
      'out2 -> out1',
      'out1 -> merge',
      'merge -> sink',
    ],
  });
}

function saying(heard, group, word = '#{word}') {
  return {
    config: { group, schedule: '1 hour', properties: { Word: word } },
    properties: { word: property.text('Word', { help: '' }) },
    run: ({ properties }) => void heard.push(`${group}: ${properties.word}`),
  };
}

test('FlowFiles cross nested groups by their ports, and a funnel, in order', async () => {
  const { sink, texts } = collector();
  await using flow = await nestedFlow(sink);
  await flow.engine.runToEnd();

  expect(flow.problems).toEqual([]);
  expect(texts).toEqual(range(20));
});

test('a group is started and stopped as one, and its totals cover all that is inside', async () => {
  const { sink, texts } = collector();
  await using flow = await nestedFlow(sink);
  await flow.start('source', 'sink', 'outer');
  await until(() => texts.length === 20);
  expect(flow.engine.status().groups.outer.states).toMatchObject({ running: 5, stopped: 0 });

  await flow.engine.act({ action: 'stop', ids: ['inner'] });
  await flow.stop('source');
  await flow.engine.clearState('source');
  await flow.once('source');
  await until(() => flow.queued('in1-in2') === 20);

  const status = flow.engine.status();
  expect(status.groups.outer).toMatchObject({ states: { running: 2, stopped: 3 }, count: 20 });
  expect(status.groups.inner.count).toBe(0);
  expect(status.connections['in1-in2'].reason).toMatchObject({ kind: 'stopped', message: 'in2 is stopped' });
});

test('a funnel needs no starting, obeys back pressure, and parks FlowFiles while it leads nowhere', async () => {
  await using flow = await testFlow({
    processors: { source: numbers(20) },
    funnels: { first: {}, park: {} },
    wires: { 'source -> first': {}, 'first -> park': { maxCount: 8 } },
  });
  await flow.once('source');
  await until(() => flow.queued('first-park') === 8 && flow.queued('source-first') === 12);
  await flow.waiting('first', 'held-back');

  expect(flow.problems).toEqual([]);
  expect(flow.engine.status().connections['first-park'].reason.message).toBe('The funnel leads nowhere');
});

test('a wire that crosses a border without a port is an error, and its source does not run', async () => {
  await using flow = await testFlow({
    groups,
    processors: { source: numbers(1), work: eachInput(undefined, { group: 'outer' }) },
    wires: ['source -> work'],
  });

  expect(flow.problems).toMatchObject([
    { path: ['connections', 'source-work', 'to'], message: expect.stringContaining('only by an input port') },
  ]);
  expect((await flow.start('source')).refused).toMatchObject([{ reason: expect.stringContaining('is not valid') }]);
});

test('a port needs a connection on each side', async () => {
  await using flow = await testFlow({
    groups,
    processors: { source: numbers(1) },
    ports: { door: { direction: 'input', group: 'outer' } },
    wires: ['source -> door'],
  });

  expect(flow.status('door')).toMatchObject({
    state: 'invalid',
    reason: { message: expect.stringContaining('leads nowhere') },
  });
});

test('the nearest parameter wins in the file, and one from outside wins over all, or only in its group', async () => {
  const heard = [];
  await using flow = await testFlow({
    parameters: { word: 'top' },
    groups,
    processors: { a: saying(heard), b: saying(heard, 'outer'), c: saying(heard, 'inner') },
  });
  const wordsWith = async (parameters) => {
    await flow.engine.load({ flow: flow.flow, parameters });
    for (const id of ['a', 'b', 'c']) await flow.once(id);
    return heard.splice(0).map((line) => line.split(': ')[1]);
  };

  expect(await wordsWith({})).toEqual(['top', 'outer', 'outer']);
  expect(await wordsWith({ word: 'given' })).toEqual(['given', 'given', 'given']);
  expect(await wordsWith({ 'inner.word': 'given' })).toEqual(['top', 'outer', 'given']);
});

test('a service serves its own group and those inside, and no other', async () => {
  const tool = serviceInterface('Tool');
  const definition = defineService({ type: 'Axe', summary: '', provides: [tool], properties: {}, enable: () => 'axe' });
  const user = (group) => ({
    config: { group, properties: { Tool: 'axe' } },
    properties: { tool: property.service('Tool', tool, { help: '' }) },
    run() {},
  });
  await using flow = await testFlow({
    groups,
    services: { axe: { definition, group: 'outer' } },
    processors: { top: user(), same: user('outer'), deeper: user('inner') },
  });

  expect(flow.problems).toEqual([
    {
      severity: 'error',
      path: ['processors', 'top', 'properties', 'Tool'],
      message: 'Tool: the service "axe" can only be used inside its group, "outer".',
    },
  ]);
});
