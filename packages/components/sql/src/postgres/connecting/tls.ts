import { readFile } from 'node:fs/promises';
import type { ConnectionOptions } from 'node:tls';
import type { ConnectionSettings } from './settings.ts';

/** The TLS options of each attempt, or false for none, in the order in which libpq tries. */
export async function tlsAttempts(settings: ConnectionSettings): Promise<(ConnectionOptions | false)[]> {
  const { host, sslMode } = settings;
  if (sslMode === 'disable' || host.startsWith('/')) return [false];

  const options = await tlsOptions(settings);
  if (sslMode === 'allow') return [false, options];
  return sslMode === 'prefer' ? [options, false] : [options];
}

/** The files are read for each connection, so that a renewed certificate needs no restart. */
async function tlsOptions({ sslMode, tls }: ConnectionSettings): Promise<ConnectionOptions> {
  if (sslMode === 'verify-ca' && !tls.rootCertificate) {
    throw new Error('sslmode=verify-ca needs sslrootcert, the file of the authority to trust');
  }

  return {
    ca: await readPem(tls.rootCertificate),
    cert: await readPem(tls.certificate),
    key: await readPem(tls.key),
    passphrase: tls.passphrase,
    rejectUnauthorized: verifiesCertificate({ sslMode, tls }),
    ...(sslMode === 'verify-full' ? {} : { checkServerIdentity: () => undefined }),
  };
}

/** As in libpq, a root certificate is checked against whenever one is given. */
export function verifiesCertificate({ sslMode, tls }: Pick<ConnectionSettings, 'sslMode' | 'tls'>): boolean {
  return sslMode === 'verify-full' || Boolean(tls.rootCertificate);
}

async function readPem(path: string | undefined): Promise<Buffer | undefined> {
  if (!path) return undefined;

  const content = await readFile(path);
  if (!content.includes('-----BEGIN ')) throw new Error(`${path} is not in PEM format`);
  return content;
}
