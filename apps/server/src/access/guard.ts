import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { EngineError } from '@millrace/engine';
import { parse } from 'cookie';
import { readOrCreate } from '../project/durable-file.ts';

const loopbackHost = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/** The token stays the same across restarts, so that an open canvas can reconnect. */
export function storedToken(dataFolder: string): Promise<string> {
  return readOrCreate(join(dataFolder, 'token'), () => randomBytes(24).toString('base64url'));
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

/** Decides who gets in. The API and the websocket use the same checks. */
export class Guard {
  readonly #tokenDigest: Buffer;

  constructor(token: string) {
    this.#tokenDigest = digest(token);
  }

  /** Browsers send a host's cookies to all its ports, so each server has a name of its own. */
  cookieName(request: IncomingMessage): string {
    return `millrace-${request.socket.localPort}`;
  }

  accepts(token: string | undefined): boolean {
    return token !== undefined && timingSafeEqual(digest(token), this.#tokenDigest);
  }

  /** Keeps other sites out: those whose name points at this machine, and those that a signed-in browser has open. */
  checkSite({ headers: { host = '', origin } }: IncomingMessage): void {
    if (!loopbackHost.test(host))
      throw new EngineError('forbidden', 'This server answers only as 127.0.0.1 or localhost.');
    if (origin !== undefined && origin !== `http://${host}`) {
      throw new EngineError('forbidden', 'Requests from other sites are refused.');
    }
  }

  checkToken(request: IncomingMessage): void {
    const { authorization = '', cookie = '' } = request.headers;
    const token = /^Bearer +(.+)$/i.exec(authorization)?.[1] ?? parse(cookie)[this.cookieName(request)];
    if (!this.accepts(token)) {
      throw new EngineError(
        'unauthorized',
        'Open the link that Millrace printed, or send its token as "Authorization: Bearer".',
      );
    }
  }
}
