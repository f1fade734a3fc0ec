import type { Command, FileSystem, LazyFile } from '@sandbox-shell/core';
import type { Chunk } from '@sandbox-shell/core/io/encoding';
import { messageOf, SystemError } from '@sandbox-shell/core/io/errors';
import type { ProxyMarked, Remote } from 'comlink';
import type { ConnectOptions, StorageStatus, UrlFile } from '../api.ts';
import type { CommandOutline, MountPort, Settings } from '../protocol.ts';
import type { Invocation, ProcessPort } from '../thread/page-command.ts';
import { outlineMount, portFor } from './mount.ts';

/** The options that are code, and so stay on the page, as the worker calls them. */
export class PageServices {
  private readonly files: Map<string, Chunk | LazyFile | UrlFile>;
  private readonly commands: Map<string, Command>;
  private readonly mounts: Map<string, FileSystem>;

  constructor(
    private readonly options: ConnectOptions,
    readonly storageChanged: (status: StorageStatus) => void,
  ) {
    const { persist, network, files = {}, commands = [], mounts = {} } = options;
    if (persist !== undefined && (typeof persist !== 'string' || persist === ''))
      throw new TypeError('persist must be the name of a store');
    if (typeof network === 'object' && (network.transport || network.ssh))
      throw new TypeError('A shell in a worker cannot take network.transport or network.ssh');
    this.files = new Map(Object.entries(files));
    this.commands = new Map(commands.map((command) => [command.name, command]));
    this.mounts = new Map(Object.entries(mounts));
  }

  settings(discard: boolean): Settings {
    const { workerUrl, onStorageChange, onRestart, files, commands, mounts, ...plain } = this.options;
    return {
      ...withoutProxies(plain),
      discard,
      files: [...this.files].map(([path, file]) => [path, outlineFile(path, file)]),
      commands: [...this.commands.values()].map(outlineCommand),
      mounts: [...this.mounts].map(([path, fs]) => outlineMount(path, fs)),
    };
  }

  async loadFile(path: string): Promise<Chunk> {
    const file = this.files.get(path) as LazyFile | UrlFile;
    return 'url' in file ? download(file.url) : file.load();
  }

  rewrite(name: string, args: string[]): string[] {
    return this.commands.get(name)?.rewrite?.(args) ?? args;
  }

  async runCommand(name: string, invocation: Invocation, port: ProcessPort): Promise<number | undefined> {
    const { runOnPage } = await import('./run-command.ts');
    return runOnPage(this.commands.get(name) as Command, invocation, port as unknown as Remote<ProcessPort>);
  }

  mountPort(path: string): MountPort & ProxyMarked {
    return portFor(this.mounts.get(path) as FileSystem);
  }
}

/** Frameworks such as Vue wrap data in proxies, which cannot be posted. */
function withoutProxies<T>(value: T): T {
  if (Array.isArray(value)) return value.map(withoutProxies) as T;
  if (Object(value) !== value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value as object).map(([key, inner]) => [key, withoutProxies(inner)])) as T;
}

function outlineFile(path: string, file: Chunk | LazyFile | UrlFile): Chunk | number {
  if (typeof file === 'string' || file instanceof Uint8Array) return file;
  if ('url' in Object(file) || 'load' in Object(file)) return file.size ?? 0;
  throw new TypeError(`The file ${path} must be a string, a Uint8Array, { url } or { load }`);
}

function outlineCommand(command: Command): CommandOutline {
  const data = Object.entries(command).filter(([, value]) => typeof value !== 'function');
  return {
    ...(withoutProxies(Object.fromEntries(data)) as unknown as Command),
    rewrites: command.rewrite !== undefined,
  };
}

async function download(url: string): Promise<Uint8Array> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    throw new SystemError('EIO', undefined, `Cannot fetch ${url}: ${messageOf(error)}`);
  }
}
