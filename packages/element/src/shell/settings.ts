import type { ConnectOptions } from '@sandbox-shell/worker';
import { documentParsed } from '../document-parsed.ts';
import { fetchFiles, filesOfChildren } from '../files/seeds.ts';

/** What an element's attributes and properties say about its shell. */
export interface Settings
  extends Pick<ConnectOptions, 'persist' | 'cwd' | 'user' | 'hostname' | 'workerUrl' | 'files' | 'env' | 'commands'> {
  readonly src?: string;
  readonly options?: ConnectOptions;
}

const NAMES = [
  'persist',
  'src',
  'cwd',
  'user',
  'hostname',
  'workerUrl',
  'files',
  'env',
  'commands',
  'options',
] as const;

/** A removed attribute leaves `null`, and an empty one names nothing. */
export const settingsOf = (element: Settings): Settings =>
  Object.fromEntries(NAMES.flatMap((name) => (element[name] ? [[name, element[name]]] : [])));

/** Frameworks make new objects and functions at each render, so only the data in them counts. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (!(a instanceof Object && b instanceof Object)) return false;
  if (a instanceof Uint8Array && b instanceof Uint8Array)
    return a.length === b.length && a.every((byte, index) => byte === b[index]);
  // Objects with behaviour, such as mounts, may be huge or hold cycles.
  if (a.constructor !== Object && a.constructor !== Array) return a.constructor === b.constructor;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length && entries.every(([key, value]) => isSame(value, Reflect.get(b, key)))
  );
}

export async function connectOptions(element: Element, { src, options, ...own }: Settings): Promise<ConnectOptions> {
  await documentParsed();
  const files = { ...(src && (await fetchFiles(src))), ...filesOfChildren(element), ...own.files };
  return { ...options, ...own, files };
}
