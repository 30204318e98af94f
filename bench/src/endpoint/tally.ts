import { hash } from 'node:crypto';

/** Sums up a set of documents, whatever their order. A lost, repeated or altered one changes the digest. */
export class Tally {
  documents = 0;
  digest = 0;

  add(index: string, id: string, document: unknown): void {
    const fingerprint = Number.parseInt(hash('sha1', JSON.stringify([index, id, document])).slice(0, 12), 16);
    this.digest = (this.digest + fingerprint) % 2 ** 48;
    this.documents++;
  }
}
