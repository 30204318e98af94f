export function range(count, first = 0) {
  return Array.from({ length: count }, (_, index) => String(first + index));
}

/** A source of the numbers below `count`, as content and as the attribute `n`. It goes on where it stopped. */
export function numbers(count, config = {}) {
  return {
    config: { schedule: '1 hour', ...config },
    async run({ session }) {
      for (let n = Number(session.state.get('next') ?? 0); n < count; n++) {
        if (session.isPartFull) await session.checkpoint();

        const flowFile = session.create(undefined, { n });
        await session.write(flowFile, String(n));
        session.transfer(flowFile, 'success');
        session.state.set('next', String(n + 1));
      }
    },
  };
}

/** A source that sends these, each a text or `{ text, ...attributes }`, in one run. */
export function sending(...items) {
  return {
    config: { schedule: '1 hour' },
    async run({ session }) {
      for (const item of items) {
        const { text = '', ...attributes } = typeof item === 'string' ? { text: item } : item;
        const flowFile = session.create(undefined, attributes);
        await session.write(flowFile, text);
        session.transfer(flowFile, 'success');
      }
    },
  };
}

/** Calls `handle` for each input, and sends it to the relationship that this returns, or else to success. */
export function eachInput(handle = () => {}, config = {}, limits = {}) {
  return {
    config,
    async run({ session }) {
      for (const flowFile of session.take(limits)) {
        session.transfer(flowFile, (await handle(flowFile, session)) ?? 'success');
      }
    },
  };
}

/** A sink that notes what it has committed in `received`, and the contents alone in `texts`. */
export function collector(config = {}) {
  const received = [];
  const texts = [];
  const sink = eachInput(async (flowFile, session) => {
    const text = (await session.read(flowFile)).toString();
    const attributes = Object.fromEntries(flowFile.attributes());
    session.onDurable(() => {
      received.push({ text, attributes });
      texts.push(text);
    });
  }, config);
  return { sink, received, texts };
}
