import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Java } from './java.ts';
import type { Install } from './maven.ts';

/** The folders and the Java of one start. */
export interface Launch {
  home: string;
  config: string;
  temp: string;
  java: Java;
}

/** One release of a search server: how to put it together from Maven Central, and how to start it. */
export interface Distribution {
  product: 'OpenSearch' | 'Elasticsearch';
  version: string;
  java: { oldest: number; newest: number };
  settings?: Readonly<Record<string, string | boolean>>;
  /** Options for the JVM beyond the common ones. They also go into `jvm.options`, which stock launchers read. */
  jvmOptions?: readonly string[];
  install(install: Install): Promise<void>;
  command(launch: Launch, jvmOptions: readonly string[]): { program: string; args: string[] };
}

export const httpModule = 'modules/transport-netty4';

/** Finishes a home that was put together from jars, with the module that serves HTTP in `httpModule`. */
export async function completeHome(home: string, { product, version }: Distribution, className: string): Promise<void> {
  const descriptor = [
    'name=transport-netty4',
    'description=HTTP transport',
    `classname=${className}`,
    `version=${version}`,
    `${product.toLowerCase()}.version=${version}`,
    'java.version=17',
  ];
  await writeFile(join(home, httpModule, 'plugin-descriptor.properties'), descriptor.join('\n'));
  await mkdir(join(home, 'bin'));
  await mkdir(join(home, 'plugins'));
}
