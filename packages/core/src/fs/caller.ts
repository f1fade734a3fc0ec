import type { Descriptors } from '../io/descriptors.ts';
import type { MaybePromise } from '../io/maybe.ts';
import type { Task } from '../io/task.ts';
import type { Terminal } from '../io/terminal.ts';
import { type Stat, USER_ID } from './file-system.ts';

/** The process on whose behalf a file is used. */
export interface Caller {
  /** Absolute, with no symbolic link in it. */
  readonly cwd: string;
  readonly umask: number;
  readonly descriptors: Descriptors;
  readonly terminal?: Terminal;
  readonly task?: Task;
  /** The host passes every permission check. What it creates still belongs to the user. */
  readonly privileged?: boolean;
}

export const READ = 4;
export const WRITE = 2;
export const EXECUTE = 1;

export function mayAccess(caller: Caller, stat: Stat, wanted: number): boolean {
  const shift = stat.uid === USER_ID ? 6 : stat.gid === USER_ID ? 3 : 0;
  return ((stat.mode >> shift) & wanted) === wanted || caller.privileged === true;
}

export const owns = (caller: Caller, stat: Stat): boolean => stat.uid === USER_ID || caller.privileged === true;

/** A mount that does not answer must not keep its caller from being stopped. */
export const stoppable = <T>({ task }: Caller, result: MaybePromise<T>): MaybePromise<T> =>
  task && result instanceof Promise ? task.wait(result) : result;
