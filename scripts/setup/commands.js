// The scripts run before anything is installed, so they are plain JavaScript for Node 20 and import no package.
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Holds the workspace's Node 24 and its tools once it is installed. */
export const tools = join(root, 'node_modules/.bin');

/** Holds that Node itself. The `node` among the tools is a shell script, which would die of a signal and leave it running. */
const nodeFolder = join(root, 'node_modules/node/bin');

/** A failure whose message says it all. */
export class SetupError extends Error {}

/**
 * @typedef {object} RunOptions
 * @property {string} [cwd] The workspace's root unless given.
 * @property {Record<string, string>} [env] Further environment variables.
 * @property {number} [timeout] Milliseconds after which it is told to stop.
 */

/** @type {NodeJS.Signals[]} */
const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** @param {string} step */
export function announce(step) {
  console.error(`▸ ${step}`);
}

/**
 * Runs a program with the workspace's tools on its path, and resolves with its exit status. A signal to stop is passed
 * on, and ends this script too once the program has ended.
 *
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {Promise<number>}
 */
export function run(program, args, { cwd = root, env, timeout } = {}) {
  const PATH = [nodeFolder, tools, process.env.PATH].join(delimiter);
  const child = spawn(program, args, { cwd, timeout, stdio: 'inherit', env: { ...process.env, PATH, ...env } });

  let interrupted = false;
  /** @param {NodeJS.Signals} signal */
  const passOn = (signal) => {
    interrupted = true;
    child.kill(signal);
  };
  for (const signal of stopSignals) process.on(signal, passOn);

  return new Promise((resolve) => {
    child.on('error', (error) => console.error(`Cannot run ${program}: ${error.message}`));
    child.on('close', (code, killedBy) => {
      for (const signal of stopSignals) process.off(signal, passOn);

      const status = killedBy ? 128 + constants.signals[killedBy] : Math.abs(code ?? 1);
      if (interrupted) process.exit(status);
      resolve(status);
    });
  });
}

/**
 * @param {string} step What to call it, such as `Building the canvas`.
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export async function runStep(step, program, args, options) {
  announce(step);
  if ((await run(program, args, options)) !== 0) throw new SetupError(`${step} failed. The cause is shown above.`);
}

/**
 * Runs a script's work and exits with the status that it gives.
 *
 * @param {() => Promise<number>} work
 */
export async function main(work) {
  try {
    process.exitCode = await work();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
