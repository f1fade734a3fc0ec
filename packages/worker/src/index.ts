export type { ConnectOptions, StorageStatus, UrlFile, WorkerShell } from './api.ts';
export { connectShell } from './page/connect.ts';
