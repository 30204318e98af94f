import { readdir, readFile, realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { serverCanEnter } from '../host/folders.ts';
import { findOnPath, isExecutable } from '../host/programs.ts';

export interface Java {
  home: string;
  /** The major version, such as 17. */
  version: number;
}

const installFolders = [
  '/usr/lib/jvm',
  '/Library/Java/JavaVirtualMachines',
  join(homedir(), '.sdkman/candidates/java'),
];
const homebrewHomes = ['/opt/homebrew', '/usr/local'].map((root) => `${root}/opt/openjdk/libexec/openjdk.jdk`);

/** Every Java that a server could run on, the user's own choice first. */
export async function findJavas(): Promise<Java[]> {
  const onPath = findOnPath('java');
  const homes = [process.env.JAVA_HOME, onPath && dirname(dirname(await realpath(onPath))), ...homebrewHomes];
  for (const folder of installFolders) {
    const names = await readdir(folder).catch(() => []);
    homes.push(...names.map((name) => join(folder, name)));
  }

  const candidates = homes.flatMap((home) => (home ? [home, join(home, 'Contents/Home')] : []));
  const javas = await Promise.all(candidates.map(inspect));
  return javas.filter((java) => java !== undefined);
}

async function inspect(home: string): Promise<Java | undefined> {
  if (!isExecutable(join(home, 'bin/java')) || !(await serverCanEnter(home))) return undefined;

  const release = await readFile(join(home, 'release'), 'utf8').catch(() => '');
  const version = /^JAVA_VERSION="(\d+)/m.exec(release)?.[1];
  return version ? { home, version: Number(version) } : undefined;
}
