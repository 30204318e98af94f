import { UnavailableError } from '@millrace/sdk';
import { ConnectError, connect } from './connecting/connect.ts';
import type { ConnectionSettings } from './connecting/settings.ts';
import { PostgresConnection } from './postgres-connection.ts';

// All that imports `pg` is reached through this module, so that a flow without a database never loads it.
export { testConnection } from './connecting/test-connection.ts';

export async function openConnection(settings: ConnectionSettings, signal: AbortSignal): Promise<PostgresConnection> {
  try {
    return new PostgresConnection(await connect(settings, signal), settings);
  } catch (error) {
    if (!(error instanceof ConnectError) || error.step !== 'Address') throw error;
    throw new UnavailableError(error.message, {
      advice: 'Check that the database is running, and that the Database Connection URL names its host and port.',
    });
  }
}
