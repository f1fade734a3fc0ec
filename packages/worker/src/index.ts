export { defineCommand } from '@sandbox-shell/core/command/define';
export type { ConnectOptions, StorageStatus, UrlFile, WorkerShell } from './api.ts';
export { connectShell } from './page/connect.ts';
