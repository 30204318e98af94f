import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Guard } from './access/guard.ts';
import type { ApiContext } from './api/route.ts';
import { createApp } from './app.ts';
import { StatusStream } from './stream/status-stream.ts';

const loopback = '127.0.0.1';

export interface ServerOptions extends ApiContext {
  /** 0 picks a free one. */
  port: number;
  token: string;
  canvasFolder: string;
}

export interface RunningServer {
  /** Signs in whoever opens it. */
  link: string;
  close(): Promise<void>;
}

export async function startServer({ port, token, canvasFolder, ...context }: ServerOptions): Promise<RunningServer> {
  const guard = new Guard(token);
  const stream = new StatusStream(context.project, guard);
  const server = createServer(createApp(context, guard, canvasFolder));
  server.on('upgrade', (request, socket, head) => stream.upgrade(request, socket, head));

  await once(server.listen(port, loopback), 'listening');
  return {
    link: `http://${loopback}:${(server.address() as AddressInfo).port}/?token=${encodeURIComponent(token)}`,
    async close() {
      stream.close();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
