import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readOrCreate, unlessMissing, writePrivateFile } from './durable-file.ts';

const cipher = 'aes-256-gcm';

export type Secrets = ReadonlyMap<string, string>;

/** All three are base64. */
interface Sealed {
  iv: string;
  tag: string;
  data: string;
}

/** The secret parameters of a flow, encrypted in its data folder. */
export class SecretStore {
  readonly #path: string;
  readonly #keyPath: string;

  constructor(dataFolder: string) {
    this.#path = join(dataFolder, 'secrets.json');
    this.#keyPath = join(dataFolder, 'secrets.key');
  }

  async read(): Promise<Secrets> {
    const stored = await unlessMissing(readFile(this.#path, 'utf8'));
    if (stored === undefined) return new Map();

    try {
      const { iv, tag, data } = JSON.parse(stored) as Sealed;
      const key = Buffer.from(await readFile(this.#keyPath, 'utf8'), 'base64');
      const decipher = createDecipheriv(cipher, key, Buffer.from(iv, 'base64'), { authTagLength: 16 });
      decipher.setAuthTag(Buffer.from(tag, 'base64'));
      const plain = Buffer.concat([decipher.update(data, 'base64'), decipher.final()]);
      return new Map(JSON.parse(plain.toString()) as [string, string][]);
    } catch (cause) {
      const remedy = 'Restore the key, or delete both files and enter the secrets again.';
      throw new Error(`${this.#path} cannot be decrypted with ${this.#keyPath}. ${remedy}`, { cause });
    }
  }

  async write(secrets: Secrets): Promise<void> {
    const key = await readOrCreate(this.#keyPath, () => randomBytes(32).toString('base64'));
    const iv = randomBytes(12);
    const encipher = createCipheriv(cipher, Buffer.from(key, 'base64'), iv);
    const data = Buffer.concat([encipher.update(JSON.stringify([...secrets])), encipher.final()]);

    const sealed: Sealed = {
      iv: iv.toString('base64'),
      tag: encipher.getAuthTag().toString('base64'),
      data: data.toString('base64'),
    };
    await writePrivateFile(this.#path, JSON.stringify(sealed));
  }
}
