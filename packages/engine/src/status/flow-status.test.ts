import { property } from '@millrace/sdk';
import { expect, test } from 'vitest';
import { movableClock } from '../test-support/clock.ts';
import { eachInput, numbers, sending } from '../test-support/processors.ts';
import { testFlow } from '../test-support/test-flow.ts';

const double = eachInput(async (flowFile, session) => {
  const content = await session.read(flowFile);
  await session.write(flowFile, [content, content]);
  return flowFile.attribute('n') === '0' ? 'failure' : 'success';
});

function fanOut() {
  return testFlow({
    processors: { source: numbers(10), double, left: eachInput(), right: eachInput() },
    wires: ['source -> double', 'double -> left', 'double -> right'],
  });
}

test('five-minute sums count out once for each wire, and not what is terminated', async () => {
  await using flow = await fanOut();
  for (const id of ['source', 'double', 'left']) await flow.once(id);
  const { processors, connections } = flow.engine.status();

  expect(processors.double.fiveMinutes).toMatchObject({
    in: 10,
    bytesIn: 10,
    out: 18,
    bytesOut: 36,
    bytesRead: 10,
    bytesWritten: 20,
    runs: 1,
  });
  expect(connections['double-left'].fiveMinutes).toEqual({ in: 9, bytesIn: 18, out: 9, bytesOut: 18 });
  expect(connections['double-right'].fiveMinutes).toEqual({ in: 9, bytesIn: 18, out: 0, bytesOut: 0 });
});

test('history has a sample for each minute, lasts through a restart, and ends after a day', async () => {
  using clock = movableClock();
  const nextMinute = async () => {
    clock.advance(60_000 - (Date.now() % 60_000));
    await flow.engine.tidy();
  };
  await using flow = await fanOut();
  await nextMinute();
  const start = Date.now() - (Date.now() % 60_000);

  await flow.once('source');
  await nextMinute();
  await flow.once('double');
  await flow.restart();

  expect(flow.engine.history('source-double')).toEqual([
    { time: start, in: 10, bytesIn: 10, out: 0, bytesOut: 0, count: 10, bytes: 10 },
    { time: start + 60_000, in: 0, bytesIn: 0, out: 10, bytesOut: 10, count: 0, bytes: 0 },
  ]);
  expect(flow.engine.history('double')).toMatchObject([{ time: start + 60_000, in: 10, runs: 1 }]);

  clock.advance(24 * 3_600_000);
  expect(flow.engine.history('source-double')).toMatchObject([{ time: start + 60_000 }]);
});

test('a secret reaches no bulletin, log line, reason, dead letter, event or listing', async () => {
  const leaky = {
    config: { properties: { Password: '#{key}' } },
    properties: { password: property.text('Password', { secret: true, help: '' }) },
    run({ session, properties: { password }, log }) {
      log.info(`Signing in with ${password}`);
      for (const flowFile of session.take()) {
        session.recordTransit(flowFile, 'SEND', `ftp://host/?key=${password}`);
        session.setAttributes(flowFile, { error: `Bad key ${password}`, filename: password });
        session.transfer(flowFile, 'failure', `The key ${password} was refused.`);
      }
    },
  };
  await using flow = await testFlow({ processors: { source: sending('x'), leaky }, wires: ['source -> leaky'] });
  await flow.engine.load({ flow: flow.flow, parameters: { key: 'opensesame' }, secretParameters: ['key'] });
  await flow.engine.runToEnd();

  const { engine } = flow;
  const [event] = (await engine.provenance.search()).items;
  const shown = [
    flow.logs,
    engine.bulletins(),
    engine.outcome(),
    await engine.queues.list('dead letters'),
    engine.provenance.event(event.id),
  ];
  for (const json of shown.map((it) => JSON.stringify(it))) {
    expect(json).toContain('********');
    expect(json).not.toContain('opensesame');
  }
});

test.each([
  ['key: #{key}', 'opensesame', ['key']],
  ['https://me:#{key}@host', 'opensesame', ['key']],
  ['#{key}', 'https://me:opensesame@host', []],
])('%s, with %s, cannot be used where it would be put into a FlowFile', async (wrapped, key, secretParameters) => {
  const writer = {
    config: { properties: { Text: '#{wrapped}' } },
    properties: { text: property.text('Text', { expressions: true, help: '' }) },
    run() {},
  };
  await using flow = await testFlow({ parameters: { wrapped }, processors: { writer } });

  expect(flow.engine.check({ flow: flow.flow, parameters: { key }, secretParameters })).toMatchObject([
    { message: 'Text: The parameter "key" is a secret, and this property could put it into a FlowFile.' },
  ]);
});
