import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { giveToServerAccount, serverAccount } from '../host/account.ts';
import { makeScratchFolder, prepareDataFolder } from '../host/folders.ts';
import { startTethered, type TetheredProcess } from '../host/tethered-process.ts';
import type { Distribution } from './distribution.ts';
import type { Java } from './java.ts';
import { commonSettings, heapOptions, type SearchServerOptions } from './options.ts';

export interface JavaServer {
  distribution: Distribution;
  home: string;
  java: Java;
}

const logToConsole = `
appender.console.type = Console
appender.console.name = console
appender.console.layout.type = PatternLayout
appender.console.layout.pattern = [%p][%c{1}] %m%n
rootLogger.level = info
rootLogger.appenderRef.console.ref = console
`;

export async function launchJavaServer(
  { distribution, home, java }: JavaServer,
  options: SearchServerOptions,
): Promise<TetheredProcess> {
  const lastingData = options.dataFolder && (await prepareDataFolder(options.dataFolder));
  const run = await makeScratchFolder('search');
  const config = join(run, 'config');
  const temp = join(run, 'temp');

  const settings = {
    ...commonSettings,
    ...distribution.settings,
    ...options.settings,
    'node.name': 'millrace',
    'network.host': '127.0.0.1',
    'http.port': options.port ?? 0,
    'transport.port': 0,
    // One release cannot always read the data of another.
    'path.data': join(lastingData || run, `data-${distribution.version}`),
    'path.logs': join(run, 'logs'),
  };
  const jvmOptions = [
    ...heapOptions,
    // The quick compiler alone, which halves the time to start.
    '-XX:TieredStopAtLevel=1',
    `-Djava.io.tmpdir=${temp}`,
    '-Dlog4j2.disable.jmx=true',
    '-Dlog4j.shutdownHookEnabled=false',
    '-Dio.netty.noUnsafe=true',
    ...(distribution.jvmOptions ?? []),
  ];
  const files = {
    [`${distribution.product.toLowerCase()}.yml`]: JSON.stringify(settings, null, 2),
    'jvm.options': jvmOptions.join('\n'),
    'log4j2.properties': logToConsole,
    ...options.configFiles,
  };

  for (const folder of [config, temp, settings['path.logs']]) {
    await mkdir(folder);
    await giveToServerAccount(folder);
  }
  for (const [name, text] of Object.entries(files)) {
    await writeFile(join(config, name), text);
    await giveToServerAccount(join(config, name));
  }

  return startTethered({
    name: distribution.product,
    ...distribution.command({ home, config, temp, java }, jvmOptions),
    cwd: run,
    env: { LIBFFI_TMPDIR: temp },
    account: serverAccount,
    scratchFolder: run,
    signal: options.signal,
  });
}
