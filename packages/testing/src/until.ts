import { setTimeout } from 'node:timers/promises';

/** Waits for a condition, and returns its first truthy value. Throws if it does not come in time. */
export async function until<Value>(
  condition: () => Value | Promise<Value>,
  timeout = 50_000,
): Promise<NonNullable<Value>> {
  const deadline = performance.now() + timeout;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (performance.now() > deadline) throw new Error(`This did not come true within ${timeout} ms: ${condition}`);
    await setTimeout(2);
  }
}
