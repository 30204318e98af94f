import { defineProcessor, property } from '@millrace/sdk';

const common = { summary: '', input: 'allowed', properties: {}, relationships: { success: '' } };

export const steady = defineProcessor({
  ...common,
  type: 'Steady',
  run: ({ session }) => session.transfer(session.create(), 'success'),
});

const misdeeds = {
  loop() {
    for (;;);
  },
  pattern: () => /^(a+)+$/.test(`${'a'.repeat(80)}b`),
  async promises() {
    for (;;) await null;
  },
  throwLater: () =>
    setImmediate(() => {
      throw new Error('From a timer');
    }),
  rejectLater: () => void Promise.reject(new Error('From a promise')),
};

export const unruly = defineProcessor({
  ...common,
  type: 'Unruly',
  properties: { misdeed: property.text('Misdeed', { required: true, help: '' }) },
  async run({ session, properties }) {
    const taken = session.take();
    await new Promise(setImmediate);
    await misdeeds[properties.misdeed]();
    for (const flowFile of taken) session.transfer(flowFile, 'success');
  },
});

export const blocking = defineProcessor({ ...common, type: 'Blocking', run: misdeeds.loop });
