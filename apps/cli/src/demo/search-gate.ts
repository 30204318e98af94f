import { once } from 'node:events';
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/**
 * The address that the demo's sink writes to. The flow starts before the search server does, and a port that is merely
 * free could be taken by some other server meanwhile. So the demo holds a port itself, and passes requests on only
 * while its own server runs. At other times it turns them away with the reason, which the sink shows.
 */
export class SearchGate implements AsyncDisposable {
  readonly #server = createServer((incoming, response) => this.#handle(incoming, response));
  #state: { target: string } | { reason: string } = { reason: 'The search server is starting' };

  static async listen(): Promise<SearchGate> {
    const gate = new SearchGate();
    await once(gate.#server.listen(0, '127.0.0.1'), 'listening');
    return gate;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  openTo(target: string): void {
    this.#state = { target };
  }

  close(reason: string, advice: string): void {
    this.#state = { reason: `${reason}\n${advice}` };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#server.close().closeAllConnections();
    await once(this.#server, 'close');
  }

  #handle(incoming: IncomingMessage, response: ServerResponse): void {
    if ('reason' in this.#state) {
      const body = JSON.stringify({ error: this.#state.reason });
      incoming.resume().on('end', () => response.writeHead(503, { 'content-type': 'application/json' }).end(body));
      return;
    }

    const { url: path, method, headers } = incoming;
    const outgoing = request(this.#state.target, { path, method, headers }, (reply) => {
      reply.on('error', () => response.destroy()).pipe(response.writeHead(reply.statusCode ?? 502, reply.headers));
    });
    outgoing.on('error', () => response.destroy());
    // A sink that is stopped does not wait for its answer.
    response.on('close', () => outgoing.destroy());
    incoming.pipe(outgoing);
  }
}
