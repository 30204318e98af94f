export const noLimits = { maxCount: 0, maxSize: '0 B' };

/** Reads each FlowFile's attributes and passes it on. Its messages are not printed. */
export const quietStep = { type: 'LogAttribute', properties: { 'Log Level': 'debug' } };

export const quietSink = { ...quietStep, terminate: ['success'] };

export const lineSplitter = {
  type: 'SplitText',
  properties: { 'Line Split Count': 1 },
  terminate: ['original', 'failure'],
};

/** The source `make`, and behind it a row of steps, of which the last is `end`. */
export function chain(schedule: string, steps: number): { processors: object; connections: object[] } {
  const between = Array.from({ length: steps - 1 }, (_, index) => `step-${index + 1}`);
  const ids = ['make', ...between, 'end'];

  return {
    processors: {
      make: { type: 'GenerateFlowFile', schedule, properties: { 'File Size': '1 KB' } },
      ...Object.fromEntries(between.map((id) => [id, quietStep])),
      end: quietSink,
    },
    connections: ids.slice(1).map((to, index) => ({ from: ids[index], relationships: ['success'], to })),
  };
}
