import { TLSSocket } from 'node:tls';
import { countOf, messageOf, type TestReport } from '@millrace/sdk';
import type { Client } from 'pg';
import { PostgresConnection } from '../postgres-connection.ts';
import { ConnectError, type ConnectStep, connect } from './connect.ts';
import { addressOf, type ConnectionSettings } from './settings.ts';
import { verifiesCertificate } from './tls.ts';

type Step = TestReport['steps'][number];

const countReadable = `
  SELECT count(*) FROM pg_catalog.pg_class JOIN pg_catalog.pg_namespace schema ON schema.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND nspname !~ '^(pg_|information_schema$)'
    AND has_schema_privilege(schema.oid, 'USAGE') AND has_any_column_privilege(pg_class.oid, 'SELECT')`;

export async function testConnection(
  settings: ConnectionSettings,
  validationQuery: string | undefined,
  signal: AbortSignal,
): Promise<TestReport> {
  let client: Client;
  try {
    client = await connect(settings, signal);
  } catch (error) {
    if (!(error instanceof ConnectError)) throw error;
    return { steps: [...stepsBefore(error.step, settings), { name: error.step, ok: false, message: error.message }] };
  }

  const connection = new PostgresConnection(client, settings);
  const steps = stepsBefore('Database', settings, client);
  connection.obey(signal);
  try {
    if (validationQuery) await connection.execute(validationQuery, { timeout: settings.connectTimeout });
    const { pages } = await connection.query(countReadable, { timeout: settings.connectTimeout });
    const [count] = (await Array.fromAsync(pages)).flat(2);
    const message = `"${settings.user}" may read ${countOf(Number(count), 'table')} in "${settings.database}".`;
    return { steps: [...steps, { name: 'Database', ok: true, message }] };
  } catch (error) {
    return { steps: [...steps, { name: 'Database', ok: false, message: messageOf(error) }] };
  } finally {
    connection.obey(undefined);
    await connection.close();
  }
}

function stepsBefore(step: ConnectStep, settings: ConnectionSettings, client?: Client): Step[] {
  const steps = [
    { name: 'Address', ok: true, message: `${addressOf(settings)} answers.` },
    { name: 'TLS', ok: true, message: describeTls(settings, client) },
    { name: 'Sign-in', ok: true, message: `Signed in as "${settings.user}".` },
  ];
  return steps.slice(0, { Certificates: 0, Address: 0, TLS: 1, 'Sign-in': 2, Database: 3 }[step]);
}

function describeTls(settings: ConnectionSettings, client: Client | undefined): string {
  if (!client) return `The server meets sslmode=${settings.sslMode}.`;

  const socket = client.connection.stream;
  if (!(socket instanceof TLSSocket)) return `Not encrypted, which sslmode=${settings.sslMode} allows.`;
  return `Encrypted with ${socket.getProtocol()}. The certificate is ${verifiesCertificate(settings) ? 'trusted' : 'not checked'}.`;
}
