import { join } from 'node:path';
import { completeHome, type Distribution, httpModule } from './distribution.ts';
import { copyJars, unpackZip } from './maven.ts';

const command: Distribution['command'] = ({ home, config, java }, jvmOptions) => ({
  program: join(java.home, 'bin/java'),
  args: [
    ...jvmOptions,
    `-Dopensearch.path.home=${home}`,
    `-Dopensearch.path.conf=${config}`,
    '-cp',
    join(home, 'lib/*'),
    'org.opensearch.bootstrap.OpenSearch',
  ],
});

export const openSearch2: Distribution = {
  product: 'OpenSearch',
  version: '2.19.6',
  // It needs the security manager, which Java 24 removed.
  java: { oldest: 17, newest: 23 },
  jvmOptions: ['-Djava.security.manager=allow'],
  install(install) {
    return unpackZip(install, `org.opensearch.distribution.integ-test-zip:opensearch:${this.version}`);
  },
  command,
};

export const openSearch3: Distribution = {
  product: 'OpenSearch',
  version: '3.8.0',
  java: { oldest: 21, newest: Number.POSITIVE_INFINITY },
  jvmOptions: ['--enable-native-access=ALL-UNNAMED'],

  async install(install) {
    const artifacts = [
      `org.opensearch:opensearch:${this.version}`,
      `org.opensearch:opensearch-plugin-classloader:${this.version}`,
      `org.opensearch:opensearch-agent-bootstrap:${this.version}`,
      `org.opensearch.plugin:transport-netty4-client:${this.version}`,
      'org.apache.logging.log4j:log4j-core:2.25.4',
      'org.locationtech.spatial4j:spatial4j:0.7',
      'org.locationtech.jts:jts-core:1.15.0',
    ];
    await copyJars(install, artifacts, (jar) => (jar.includes('netty') ? httpModule : 'lib'));
    await completeHome(install.home, this, 'org.opensearch.transport.Netty4ModulePlugin');
  },
  command,
};
