import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { startTethered } from '../host/tethered-process.ts';
import type { Java } from './java.ts';

const dependencyPlugin = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

/** An install under way. */
export interface Install {
  /** The folder to fill. */
  home: string;
  java: Java;
  signal: AbortSignal | undefined;
}

/** Unpacks a zip, given as `group:artifact:version`, whose one top folder becomes the home. */
export async function unpackZip(install: Install, artifact: string): Promise<void> {
  await runMaven(install, [], ['unpack', `-Dartifact=${artifact}:zip`], async (output) => {
    const [top = ''] = await readdir(output);
    for (const name of await readdir(join(output, top))) {
      await rename(join(output, top, name), join(install.home, name));
    }
  });
}

/** Fetches jars with all that they depend on. `folderOf` gives each file's place in the home. */
export async function copyJars(
  install: Install,
  artifacts: readonly string[],
  folderOf: (jar: string) => string,
): Promise<void> {
  await runMaven(install, artifacts, ['copy-dependencies'], async (output) => {
    for (const jar of await readdir(output)) {
      const folder = join(install.home, folderOf(jar));
      await mkdir(folder, { recursive: true });
      await rename(join(output, jar), join(folder, jar));
    }
  });
}

async function runMaven(
  { home, java, signal }: Install,
  dependencies: readonly string[],
  [goal, ...options]: readonly string[],
  collect: (output: string) => Promise<void>,
): Promise<void> {
  const project = join(home, 'maven');
  const output = join(project, 'output');
  await mkdir(project);
  await writeFile(join(project, 'pom.xml'), pom(dependencies));

  await startTethered({
    name: 'Maven',
    program: 'mvn',
    args: [
      '--batch-mode',
      '--quiet',
      '--strict-checksums',
      // A repository of its own, because two Mavens that share one can spoil each other's downloads.
      `-Dmaven.repo.local=${join(project, 'repository')}`,
      `${dependencyPlugin}:${goal}`,
      `-DoutputDirectory=${output}`,
      ...options,
    ],
    cwd: project,
    env: { JAVA_HOME: java.home },
    signal,
  }).waitForSuccess();

  await collect(output);
  await rm(project, { recursive: true });
}

function pom(dependencies: readonly string[]): string {
  const coordinates = (artifact: string): string => {
    const [group, name, version] = artifact.split(':');
    return `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
  };

  return `<project>
    <modelVersion>4.0.0</modelVersion>
    ${coordinates('millrace:search-server:1')}
    <dependencies>
      ${dependencies.map((artifact) => `<dependency>${coordinates(artifact)}</dependency>`).join('\n')}
    </dependencies>
  </project>`;
}
