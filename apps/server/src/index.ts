export { storedToken } from './access/guard.ts';
export { type RunningServer, startServer } from './server.ts';
