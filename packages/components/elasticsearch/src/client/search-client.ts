import type { Agent } from 'node:http';
import { addAbortSignal, type Readable } from 'node:stream';
import type { Client, TransportOptions } from '@elastic/elasticsearch';
import { longestTimer, messageOf, UnavailableError } from '@millrace/sdk';
import { createAgent } from './agent.ts';
import type { ServerUrl } from './server-url.ts';

export interface ClientSettings extends ServerUrl {
  /** In milliseconds; 0 is no limit. */
  connectTimeout: number;
  /** For a whole request and its reply, in milliseconds; 0 is no limit. */
  responseTimeout: number;
}

export interface Reply {
  status: number;
  body: Buffer;
}

/** The request went out and no reply came back, so the server may or may not have acted on it. */
export class NoAnswerError extends UnavailableError {}

/** The official client, set up to work with every version of Elasticsearch and OpenSearch. It sends nothing unasked. */
export class SearchClient {
  readonly address: string;
  readonly #client: Client;
  readonly #agent: Agent;
  readonly #responseTimeout: number;

  static async open(settings: ClientSettings): Promise<SearchClient> {
    const { Client, HttpConnection, Transport } = await import('@elastic/elasticsearch');
    const { address, username, password = '' } = settings;
    const agent = await createAgent(address, Math.min(settings.connectTimeout, longestTimer));

    /** Without the product check, which OpenSearch fails, and the media types that only version 9 knows. */
    class PlainTransport extends Transport {
      constructor(options: TransportOptions) {
        super({ ...options, productCheck: undefined, vendoredHeaders: undefined });
      }
    }

    const client = new Client({
      node: address,
      auth: username === undefined ? undefined : { username, password },
      Transport: PlainTransport,
      // The default compiles a WebAssembly parser on first use, which costs tens of megabytes.
      Connection: HttpConnection,
      agent: () => agent,
      // The engine tries again, and shows that it does.
      maxRetries: 0,
      // The default copies the request into each error, with a property for every byte: a gigabyte for a full bulk.
      redaction: { type: 'remove' },
    });
    return new SearchClient(client, agent, settings);
  }

  private constructor(client: Client, agent: Agent, settings: ClientSettings) {
    this.address = settings.address;
    this.#client = client;
    this.#agent = agent;
    this.#responseTimeout = Math.min(settings.responseTimeout || longestTimer, longestTimer);
  }

  /** Resolves with the reply, whatever its status. Throws an `UnavailableError` if there is none. */
  async bulk(body: Buffer, query: Readonly<Record<string, string>>, signal: AbortSignal): Promise<Reply> {
    signal.throwIfAborted();
    const request = new AbortController();
    const giveUp = (): void => request.abort();
    const timer = setTimeout(giveUp, this.#responseTimeout);
    signal.addEventListener('abort', giveUp);

    try {
      // The race is needed because the client never settles a request that is answered in something other than HTTP.
      return await Promise.race([this.#exchange(body, query, request.signal), rejectOnAbort(request.signal)]);
    } catch (error) {
      signal.throwIfAborted();
      throw request.signal.aborted ? this.#tooSlow() : this.#unreachable(error);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', giveUp);
    }
  }

  close(): void {
    this.#agent.destroy();
  }

  async #exchange(body: Buffer, querystring: Record<string, string>, signal: AbortSignal): Promise<Reply> {
    // As a stream, or the client would lose a refusal that comes before the upload is over.
    const response = await this.#client.transport.request<Readable>(
      { method: 'POST', path: '/_bulk', querystring, body },
      { asStream: true, meta: true, signal, headers: { 'content-type': 'application/x-ndjson' } },
    );
    const chunks = await addAbortSignal(signal, response.body).toArray();
    return { status: response.statusCode, body: Buffer.concat(chunks) };
  }

  #tooSlow(): UnavailableError {
    const advice = `If ${this.address} is only slow, raise Response Timeout or lower Batch Size.`;
    return new NoAnswerError('The search server does not answer in time', { advice });
  }

  #unreachable(cause: unknown): UnavailableError {
    const detail = messageOf(cause);

    if (/certificate|SSL|TLS/i.test(detail)) {
      const advice = `Check that the server speaks HTTPS. Name a private CA in NODE_EXTRA_CA_CERTS. (${detail.trim()})`;
      return new UnavailableError(`No secure connection to ${this.address}`, { advice, cause });
    }
    if (/hang up|ECONNRESET|EPIPE|aborted|closed/i.test(detail)) {
      const advice = `If this goes on, check that ${this.address} is right: the server may want https://.`;
      return new NoAnswerError('The search server hung up without an answer', { advice, cause });
    }
    const advice = `Start the server, or correct the URL. (${detail})`;
    return new UnavailableError(`Cannot reach ${this.address}`, { advice, cause });
  }
}

function rejectOnAbort(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
}
