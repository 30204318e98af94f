export { executeSqlRecord } from './execute/execute-sql-record.ts';
export { dbcpConnectionPool } from './pool/dbcp-connection-pool.ts';
