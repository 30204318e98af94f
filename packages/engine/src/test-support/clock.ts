/** Lets a test set `Date.now()` forward. Time goes on from there, and timers are left alone. */
export function movableClock() {
  const { now } = Date;
  let offset = 0;
  Date.now = () => now() + offset;

  return {
    advance(milliseconds) {
      offset += milliseconds;
    },
    [Symbol.dispose]() {
      Date.now = now;
    },
  };
}
