import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Tally } from './tally.ts';

export interface CountingEndpoint extends Disposable {
  readonly url: string;
  /** Throws unless exactly the expected documents arrived since the last call. */
  verify(expected: Tally, sender: string): Promise<void>;
}

/** A bulk endpoint in a process of its own, which indexes nothing. It ends with this process at the latest. */
export async function startCountingEndpoint(): Promise<CountingEndpoint> {
  const child = fork(new URL('./server.ts', import.meta.url));
  const [port] = await once(child, 'message');
  const url = `http://127.0.0.1:${port}`;

  return {
    url,
    async verify(expected, sender) {
      const response = await fetch(`${url}/tally`, { method: 'POST', headers: { connection: 'close' } });
      if (!response.ok) throw new Error(`${sender} sent a malformed bulk: ${await response.text()}`);

      const { documents, digest } = (await response.json()) as Tally;
      if (documents !== expected.documents) {
        throw new Error(`${sender} sent ${documents} documents instead of ${expected.documents}.`);
      }
      if (digest !== expected.digest) throw new Error(`${sender} sent documents that differ from the rows.`);
    },
    [Symbol.dispose]: () => child.disconnect(),
  };
}
