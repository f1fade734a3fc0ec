export type { ConnectOptions, StorageStatus, UrlFile, WorkerShell } from './api.ts';
