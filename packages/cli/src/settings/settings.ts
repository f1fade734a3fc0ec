import path from 'node:path';
import { type Limits, type Shell, type ShellOptions, UsageError } from '@sandbox-shell/core';
import { createShell } from '@sandbox-shell/programs/create-shell';
import { type FolderMode, folderFileSystem } from '../folder.ts';
import { withDefaultTransport } from '../network/default-transport.ts';
import type { ShellFlags } from './flags.ts';
import { networkOf } from './network.ts';
import { parseAmount, parseDuration } from './quantities.ts';

interface FolderMount {
  readonly host: string;
  readonly guest: string;
  readonly mode: FolderMode;
}

/** What the flags and the config file say. It is plain data, so it can go to a worker thread. */
export interface ShellSettings
  extends Pick<ShellOptions, 'env' | 'cwd' | 'aliases' | 'disabledCommands' | 'limits' | 'network'> {
  readonly folders: readonly FolderMount[];
}

const MODES = new Map<string, FolderMode>([
  ['ro', 'read-only'],
  ['overlay', 'overlay'],
  ['rw', 'writable'],
]);
/** The host's part may start with a Windows drive. */
const MOUNT = /^((?:[A-Za-z]:(?=[\\/].*:\/))?[^:]+):([^:]+)(?::([^:]*))?$/;

function parseMount(text: string): FolderMount {
  const [, host, guest, modeName = 'ro'] = MOUNT.exec(text) ?? [];
  const mode = MODES.get(modeName);
  if (!host || !mode) throw new UsageError(`--mount: '${text}' is not HOST:GUEST[:ro|overlay|rw]`);
  return { host: path.resolve(host), guest, mode };
}

function splitPair(text: string, flag: string): [name: string, value: string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new UsageError(`${flag}: '${text}' is not NAME=VALUE`);
  return [text.slice(0, equals), text.slice(equals + 1)];
}

function parseVariable(text: string): [name: string, value: string][] {
  if (!/^[A-Za-z_]\w*(=|$)/.test(text)) throw new UsageError(`--env: '${text}' does not start with a variable's name`);
  if (text.includes('=')) return [splitPair(text, '--env')];
  const value = process.env[text];
  return typeof value === 'string' ? [[text, value]] : [];
}

function limitsOf({ limit, timeout }: ShellFlags): Partial<Limits> {
  const limits = limit.map((text) => {
    const [name, amount] = splitPair(text, '--limit');
    return [name.replace(/[-_](\w)/g, (_, letter) => letter.toUpperCase()), parseAmount(amount, '--limit')];
  });
  if (timeout !== undefined) limits.push(['timeMs', parseDuration(timeout, '--timeout') || Infinity]);
  return Object.fromEntries(limits);
}

/** A flag replaces a single setting of the file, and adds to a list. */
async function withConfig(flags: ShellFlags): Promise<ShellFlags> {
  if (flags.config === undefined) return flags;
  const config = (await import('./config.ts')).readConfig(flags.config);
  const merged = Object.entries(config).map(([key, value]) => {
    const given = flags[key as keyof ShellFlags];
    return [key, Array.isArray(value) ? value.concat(given ?? []) : (given ?? value)];
  });
  return Object.fromEntries(merged);
}

/** Throws for any setting that a shell would refuse, so that a server fails as it starts. */
export async function readSettings(given: ShellFlags): Promise<ShellSettings> {
  const flags = await withConfig(given);
  const settings = {
    folders: flags.mount.map(parseMount),
    env: Object.fromEntries(flags.env.flatMap(parseVariable)),
    cwd: flags.cwd,
    aliases: Object.fromEntries(flags.alias.map((text) => splitPair(text, '--alias'))),
    disabledCommands: flags.disable.flatMap((list) => list.split(',')),
    limits: limitsOf(flags),
    network: networkOf(flags),
  };
  makeShell(settings).dispose();
  return settings;
}

/** `defaults` gives what the settings do not, such as commands. Its limits and variables yield to theirs. */
export function makeShell({ folders, ...settings }: ShellSettings, defaults: ShellOptions = {}): Shell {
  const mounts = folders.map(({ host, guest, mode }) => [guest, folderFileSystem(host, { mode })] as const);
  return createShell(
    withDefaultTransport({
      ...defaults,
      ...settings,
      cwd: settings.cwd ?? defaults.cwd,
      env: { ...defaults.env, ...settings.env },
      limits: { ...defaults.limits, ...settings.limits },
      mounts: { ...defaults.mounts, ...Object.fromEntries(mounts) },
    }),
  );
}
