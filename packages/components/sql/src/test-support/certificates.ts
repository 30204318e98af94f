import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const serverAccount = 65534;

/** Two self-signed certificates for `localhost`: one for the server, and one that has nothing to do with it. */
export function makeCertificates() {
  // Not the user's own temporary folder, which the server's account may be unable to enter.
  const folder = mkdtempSync('/tmp/millrace-certificates-');
  chmodSync(folder, 0o755);
  afterAll(() => rmSync(folder, { recursive: true }));

  function make(name) {
    const files = { certificate: join(folder, `${name}.crt`), key: join(folder, `${name}.key`) };
    const request = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=localhost'.split(' ');
    execFileSync('openssl', [...request, '-out', files.certificate, '-keyout', files.key], { stdio: 'pipe' });
    chmodSync(files.key, 0o600);
    if (process.getuid() === 0) chownSync(files.key, serverAccount, serverAccount);
    return files;
  }
  return { server: make('server'), stranger: make('stranger') };
}
