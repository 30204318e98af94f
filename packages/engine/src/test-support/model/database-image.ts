import { closeSync, openSync, readSync, rmSync, statSync, writeFileSync } from 'node:fs';

const logHeader = 32;
const sector = 512;
const nothing = Buffer.alloc(0);

export const noImage = { main: nothing, log: nothing };

/** Into the memory of `spare` if it fits, since a new buffer for each sync would take much of the test's time. */
function read(path, spare) {
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  if (size === 0) return nothing;

  const memory = spare.buffer.byteLength >= size ? spare.buffer : Buffer.allocUnsafeSlow(size * 2).buffer;
  const bytes = Buffer.from(memory, 0, size);
  const file = openSync(path, 'r');
  readSync(file, bytes);
  closeSync(file);
  return bytes;
}

/** SQLite does its own I/O, so its two files are real, and a crash puts an earlier image of them back. */
export function takeImage(path, spare = noImage) {
  return { main: read(path, spare.main), log: read(`${path}-wal`, spare.log) };
}

export function restoreImage(path, { main, log }) {
  for (const [file, bytes] of [
    [path, main],
    [`${path}-wal`, log],
  ]) {
    if (bytes.length > 0) writeFileSync(file, bytes);
    else rmSync(file, { force: true });
  }
}

/** What a power cut may leave: all that was synced, and any part of what the log was given since. */
export function tearImage(synced, latest, random) {
  // A checkpoint came between the two. SQLite syncs those itself, and is trusted to.
  const isSameLog =
    synced.main.equals(latest.main) && synced.log.subarray(0, logHeader).equals(latest.log.subarray(0, logHeader));
  if (!isSameLog || random.oneIn(2)) return random.oneIn(3) ? latest : synced;

  const log = Buffer.alloc(Math.max(synced.log.length, latest.log.length));
  synced.log.copy(log);

  const changed = [];
  for (let at = 0; at < latest.log.length; at += sector) {
    if (!latest.log.subarray(at, at + sector).equals(synced.log.subarray(at, at + sector))) changed.push(at);
  }

  const damage = random.pick(['half a record', 'zeros', 'holes']);
  const end = (random.pick(changed) ?? 0) + random.below(sector);
  for (const at of changed) {
    if (damage !== 'holes' && at < end) latest.log.copy(log, at, at, Math.min(at + sector, end));
    if (damage === 'holes' && !random.oneIn(50)) latest.log.copy(log, at, at, at + sector);
  }
  return {
    main: synced.main,
    log: damage === 'half a record' ? log.subarray(0, Math.max(end, synced.log.length)) : log,
  };
}
