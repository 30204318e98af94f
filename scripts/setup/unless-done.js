import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const generatedFolders = new Set(['node_modules', 'dist', 'test-results']);

/**
 * The file itself, or the source files under the folder, in a fixed order.
 *
 * @param {string} path
 * @returns {string[]}
 */
export function sourceFiles(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];

  const names = readdirSync(path).filter((name) => !name.startsWith('.') && !generatedFolders.has(name));
  return names.sort().flatMap((name) => sourceFiles(join(path, name)));
}

/**
 * Does the work, unless it has succeeded with the very same inputs and its outputs are still there.
 *
 * @param {{ inputs: string[], outputs: string[], stamp: string }} task `stamp` is the file that remembers.
 * @param {() => Promise<void>} work
 */
export async function unlessDone({ inputs, outputs, stamp }, work) {
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of inputs.flatMap(sourceFiles)) hash.update(`\0${file}\0`).update(readFileSync(file));
  const fingerprint = hash.digest('hex');

  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === fingerprint) return;

  // Work that is cut short may have spoiled the outputs.
  rmSync(stamp, { force: true });
  await work();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint);
}
