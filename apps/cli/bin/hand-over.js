import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { Socket } from 'node:net';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

const lifelineVariable = 'MILLRACE_LIFELINE';
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

/** Before 24.15, running TypeScript and using SQLite are experimental. */
export const canRunMillrace = major > 24 || (major === 24 && minor >= 15);

/** Runs this command again on the Node 24 that the workspace installed, and ends as that does. */
export function handOver() {
  const node = fileURLToPath(new URL('../../../node_modules/node/bin/node', import.meta.url));
  if (!existsSync(node) || process.env[lifelineVariable]) {
    console.error(`Millrace needs Node 24.15 or later, and this is ${process.version}. Run "npm run build" to get it.`);
    process.exit(1);
  }

  const child = spawn(node, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: ['inherit', 'inherit', 'inherit', 'pipe'],
    env: { ...process.env, [lifelineVariable]: '3' },
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('exit', (status, signal) => process.exit(signal ? 128 + constants.signals[signal] : status));
}

/** A launcher cannot pass SIGKILL on, so this process watches a pipe that closes when the launcher dies. */
export function followLauncher() {
  const lifeline = process.env[lifelineVariable];
  if (!lifeline) return;

  delete process.env[lifelineVariable];
  const die = () => process.kill(process.pid, 'SIGKILL');
  new Socket({ fd: Number(lifeline), writable: false }).on('error', die).on('close', die).resume().unref();
}
