import { existsSync } from 'node:fs';
import { mkdir, symlink } from 'node:fs/promises';
import { basename, delimiter, join } from 'node:path';
import { startTethered } from '../host/tethered-process.ts';
import { completeHome, type Distribution, httpModule, type Launch } from './distribution.ts';
import { copyJars, type Install, unpackZip } from './maven.ts';

const zip = 'org.elasticsearch.distribution.integ-test-zip:elasticsearch';

function javaCommand({ home, config, java }: Launch, jvmOptions: readonly string[], mainClass: string) {
  return {
    program: join(java.home, 'bin/java'),
    args: [
      ...jvmOptions,
      `-Des.path.home=${home}`,
      `-Des.path.conf=${config}`,
      '-Des.distribution.type=zip',
      '-cp',
      [join(home, 'lib/*'), join(home, 'bin')].join(delimiter),
      mainClass,
    ],
  };
}

export const elasticsearch7: Distribution = {
  product: 'Elasticsearch',
  version: '7.17.29',
  java: { oldest: 17, newest: 23 },
  settings: { 'xpack.security.enabled': false },
  jvmOptions: ['-Djava.security.manager=allow', '-Des.distribution.flavor=default'],
  install(install) {
    return unpackZip(install, `${zip}:${this.version}`);
  },
  command: (launch, jvmOptions) => javaCommand(launch, jvmOptions, 'org.elasticsearch.bootstrap.Elasticsearch'),
};

export const elasticsearch8: Distribution = {
  product: 'Elasticsearch',
  version: '8.19.21',
  java: { oldest: 17, newest: 25 },
  settings: { 'xpack.security.enabled': false },
  // Its monitoring agent is always attached, and would otherwise look for a cloud's metadata service.
  jvmOptions: ['-Delastic.apm.enabled=false', '-Delastic.apm.cloud_provider=NONE'],
  install(install) {
    return unpackZip(install, `${zip}:${this.version}`);
  },
  command: ({ home, config, temp, java }) => ({
    program: 'env',
    args: [`ES_JAVA_HOME=${java.home}`, `ES_PATH_CONF=${config}`, `ES_TMPDIR=${temp}`, join(home, 'bin/elasticsearch')],
  }),
};

export const elasticsearch9: Distribution = {
  product: 'Elasticsearch',
  version: '9.5.3',
  java: { oldest: 25, newest: Number.POSITIVE_INFINITY },
  jvmOptions: ['--enable-native-access=ALL-UNNAMED', '-Dorg.elasticsearch.nativeaccess.enableVectorLibrary=false'],

  async install(install) {
    await linkZstd(install.home);
    const artifacts = [
      `org.elasticsearch:elasticsearch:${this.version}`,
      `org.elasticsearch.plugin:transport-netty4:${this.version}`,
    ];
    await copyJars(install, artifacts, (jar) => (/netty|ssl-config/.test(jar) ? httpModule : 'lib'));
    await completeHome(install.home, this, 'org.elasticsearch.transport.netty4.Netty4Plugin');
    await compileStarter(install);
  },
  command: (launch, jvmOptions) => javaCommand(launch, jvmOptions, 'StartElasticsearch'),
};

function compileStarter({ home, java, signal }: Install): Promise<void> {
  const source = join(import.meta.dirname, 'StartElasticsearch.java');
  return startTethered({
    name: 'javac',
    program: join(java.home, 'bin/javac'),
    args: ['-proc:none', '-cp', join(home, 'lib/*'), '-d', join(home, 'bin'), source],
    signal,
  }).waitForSuccess();
}

/** Elasticsearch 9 compresses with a native library that is not on Maven Central, so it gets the system's. */
async function linkZstd(home: string): Promise<void> {
  const library = [
    '/usr/lib/x86_64-linux-gnu/libzstd.so.1',
    '/usr/lib/aarch64-linux-gnu/libzstd.so.1',
    '/usr/lib64/libzstd.so.1',
    '/usr/lib/libzstd.so.1',
    '/opt/homebrew/lib/libzstd.dylib',
    '/usr/local/lib/libzstd.dylib',
  ].find((path) => existsSync(path));
  if (!library) throw new Error('Elasticsearch 9 needs the zstd library. Install the package libzstd1 or zstd.');

  const folder = join(home, 'lib/platform', `${process.platform}-${process.arch === 'arm64' ? 'aarch64' : 'x64'}`);
  await mkdir(folder, { recursive: true });
  await symlink(library, join(folder, basename(library, '.1')));
}
