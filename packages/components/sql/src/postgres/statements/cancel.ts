import { connect } from 'node:net';
import type { Client } from 'pg';

const cancelRequestCode = 80_877_102;
const patience = 2000;

/** Asks the server to stop what a client is running. Closing the socket would not stop a statement that sends nothing. */
export function cancelStatement(client: Client): Promise<void> {
  const { processID, secretKey } = client as unknown as { processID: number; secretKey: number };
  const request = Buffer.alloc(16);
  for (const [index, word] of [request.length, cancelRequestCode, processID, secretKey].entries()) {
    request.writeInt32BE(word, index * 4);
  }

  return new Promise((resolve) => {
    const { host, port } = client;
    const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
    socket.setTimeout(patience, () => socket.destroy());
    // A server that cannot be reached cannot be asked, and ends the statement once it finds the client gone.
    socket.on('error', () => {});
    socket.on('close', () => resolve());
    socket.resume().write(request);
  });
}
