import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { startTethered, type TetheredProcess } from '../host/tethered-process.ts';
import { openSearch2 } from './opensearch.ts';
import { commonSettings, heapOptions, type SearchServerOptions } from './options.ts';

const image = `opensearchproject/opensearch:${openSearch2.version}`;

async function dockerSucceeds(...args: string[]): Promise<boolean> {
  try {
    await promisify(execFile)('docker', args, { timeout: 10_000 });
    return true;
  } catch {
    return false;
  }
}

export function dockerAnswers(): Promise<boolean> {
  return dockerSucceeds('info');
}

export async function pullImage({ onProgress, signal }: SearchServerOptions): Promise<void> {
  if (await dockerSucceeds('image', 'inspect', image)) return;

  onProgress?.(`Downloading the Docker image ${image}`);
  await startTethered({ name: 'docker pull', program: 'docker', args: ['pull', image], signal }).waitForSuccess();
}

export function launchContainer(port: number, options: SearchServerOptions): TetheredProcess {
  if (options.configFiles) throw new Error('OpenSearch in Docker takes no config files. Install Java and Maven.');

  const environment = {
    ...commonSettings,
    ...options.settings,
    DISABLE_SECURITY_PLUGIN: true,
    DISABLE_INSTALL_DEMO_CONFIG: true,
    OPENSEARCH_JAVA_OPTS: heapOptions.join(' '),
  };

  return startTethered({
    name: 'OpenSearch in Docker',
    // Not detached, so that the client passes the signal to stop on to the container.
    program: 'docker',
    args: [
      'run',
      '--rm',
      `--publish=127.0.0.1:${port}:9200`,
      ...Object.entries(environment).map(([name, value]) => `--env=${name}=${value}`),
      ...(options.dataFolder ? [`--volume=${volumeFor(options.dataFolder)}:/usr/share/opensearch/data`] : []),
      image,
    ],
    signal: options.signal,
  });
}

/** A volume stands in for the folder, which the container's user may not be able to write to. */
function volumeFor(dataFolder: string): string {
  return `millrace-${createHash('sha256').update(resolve(dataFolder)).digest('hex').slice(0, 12)}`;
}
