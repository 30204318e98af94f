import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { until } from '@millrace/testing';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

type Headers = Record<string, string>;

/** A client of the server behind a printed link. */
export class Api {
  readonly link: URL;
  readonly bearer: Headers;
  /** All that the server has said. */
  readonly heard: string[] = [];

  constructor(link: string) {
    this.link = new URL(link);
    this.bearer = { authorization: `Bearer ${this.link.searchParams.get('token')}` };
  }

  /** Not `fetch`, which sets Host itself. */
  async send(method: string, path: string, headers: Headers, body?: string) {
    const [response] = await once(request(this.link.origin + path, { method, headers }).end(body), 'response');
    const answer = await text(response);
    this.heard.push(answer);
    return { status: response.statusCode, headers: response.headers, text: answer };
  }

  /** Resolves with the body of the answer, a success or not. */
  async call(method: string, path: string, body?: object) {
    const headers = { ...this.bearer, 'content-type': 'application/json' };
    return JSON.parse((await this.send(method, `/api${path}`, headers, JSON.stringify(body))).text);
  }

  async edit(changes: object[], more: object = {}) {
    const { revision } = await this.call('GET', '/flow');
    return this.call('PATCH', '/flow', { revision, changes, ...more });
  }

  act(action: string, ...ids: string[]) {
    return this.call('POST', '/processors/actions', { action, ids });
  }

  /** The first status that meets the condition. */
  status(condition = (_status) => true) {
    return until(async () => {
      const status = await this.call('GET', '/status');
      return condition(status) && status;
    });
  }

  /** Resolves with the list that the websocket's messages go to. Rejects, naming the status, if it is refused. */
  async stream(headers = this.bearer) {
    const socket = new WebSocket(`ws://${this.link.host}/api/stream`, { headers });
    const messages = [];
    socket.on('message', (data) => {
      this.heard.push(String(data));
      messages.push(JSON.parse(String(data)));
    });
    await once(socket, 'open');
    onTestFinished(() => socket.terminate());
    return messages;
  }
}
