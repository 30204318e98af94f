import { writeSync } from 'node:fs';
import { defineProcessor, property } from '@millrace/sdk';
import { lapsOf, linesPerText } from './lines.ts';

/** Straight to the pipe, so that the test has heard it even if the process dies at once. */
function tell(news) {
  writeSync(3, `${news}\n`);
}

function tellOfCommit(session) {
  tell('began');
  session.onDurable(() => tell('committed'));
}

const common = { summary: '', input: 'required', properties: {}, relationships: { success: '' } };

/** Makes texts whose lines count up from 0, and keeps its place in state. */
export const numberedTexts = defineProcessor({
  ...common,
  type: 'NumberedTexts',
  input: 'forbidden',
  properties: { isProducing: property.boolean('Producing', { default: true, help: '' }) },
  async run({ session, properties }) {
    const first = Number(session.state.get('next') ?? 0);
    tell(`at ${first}`);
    if (!properties.isProducing) return;

    const text = session.create();
    await session.write(text, Array.from({ length: linesPerText }, (_, line) => `${first + line}\n`).join(''));
    session.transfer(text, 'success');
    session.state.set('next', first + linesPerText);
    session.onDurable(() => tell(`accepted ${first + linesPerText}`));
  },
});

/** Leaves a trace of each lap in both the content and an attribute, so that a lap done twice or by half shows. */
export const countLap = defineProcessor({
  ...common,
  type: 'CountLap',
  async run({ session }) {
    const flowFiles = session.take();
    if (flowFiles.length > 0) tellOfCommit(session);

    for (const flowFile of flowFiles) {
      await session.write(flowFile, `${await session.read(flowFile)}+`);
      session.setAttributes(flowFile, { laps: Number(flowFile.attribute('laps') ?? 0) + 1 });
      session.transfer(flowFile, 'success');
    }
  },
});

/** Also counts in state what it lets go, which must match what arrives. */
export const judgeLaps = defineProcessor({
  ...common,
  type: 'JudgeLaps',
  relationships: { again: '', done: '' },
  async run({ session }) {
    const flowFiles = session.take();
    if (flowFiles.length > 0) tellOfCommit(session);

    for (const flowFile of flowFiles) {
      const number = Number.parseInt(String(await session.read(flowFile)), 10);
      const isDone = Number(flowFile.attribute('laps')) >= lapsOf(number);
      if (isDone) session.state.set('done', Number(session.state.get('done') ?? 0) + 1);
      session.transfer(flowFile, isDone ? 'done' : 'again');
    }
  },
});
