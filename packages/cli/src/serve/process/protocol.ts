// What the server and a process that holds shells say to each other.
import type { ShellSettings } from '../../settings/settings.ts';

export interface ProcessSettings {
  readonly shell: ShellSettings;
  /** What all the shells of one process may hold together. */
  readonly memoryBytes: number;
}

export type Request =
  | { readonly type: 'settings'; readonly settings: ProcessSettings }
  /** Calls a method of a `ServedShell`, which is made at its first call. */
  | {
      readonly type: 'call';
      readonly id: number;
      readonly shell: number;
      readonly method: string;
      readonly args: unknown[];
    }
  | { readonly type: 'close'; readonly shell: number };

export type Reply =
  | { readonly type: 'result'; readonly id: number; readonly value: unknown }
  | { readonly type: 'error'; readonly id: number; readonly message: string }
  /** The shell was ended, because it held the most when memory ran out. */
  | { readonly type: 'evicted'; readonly shell: number }
  | { readonly type: 'heartbeat' };

export const HEARTBEAT_MS = 1000;
