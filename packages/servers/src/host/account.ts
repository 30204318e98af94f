import { chown } from 'node:fs/promises';

export interface Account {
  uid: number;
  gid: number;
}

/** PostgreSQL and the search servers refuse to run as root, so root runs them as `nobody`. Others run them as is. */
export const serverAccount: Account | undefined = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export async function giveToServerAccount(path: string): Promise<void> {
  if (serverAccount) await chown(path, serverAccount.uid, serverAccount.gid);
}
