// A config file is the flags in another spelling, so that one set of checks serves both.
import os from 'node:os';
import path from 'node:path';
import { CommandError, decodeSavedText, parseOptions } from '@sandbox-shell/core';
import { hasEscapedBytes } from '@sandbox-shell/core/io/encoding';
import { parse, TomlError, type TomlTable } from 'smol-toml';
import { readHostFile } from '../host-files.ts';
import { type ShellFlags, shellFlags } from './flags.ts';

/** The flags that a table fills with `NAME=VALUE` pairs. */
const PAIRS = ['env', 'alias', 'limit'];
const SYNONYMS = new Map(
  Object.entries({
    aliases: 'alias',
    limits: 'limit',
    mounts: 'mount',
    network: 'net',
    'disabled-commands': 'disable',
  }),
);
const FLAG_NAMES = Object.keys(shellFlags)
  .filter((key) => key !== 'config')
  .map((key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));

const isTable = (value: unknown): value is TomlTable =>
  typeof value === 'object' && !Array.isArray(value) && !(value instanceof Date);

function textOf(value: unknown, name: string): string {
  if (typeof value === 'object') throw new CommandError(`${name} must be a string or a number`);
  return value === Infinity ? 'none' : String(value);
}

function wordsOf(table: TomlTable, prefix = ''): string[] {
  return Object.entries(table).flatMap(([key, value]) => {
    const spelled = prefix + key.replaceAll('_', '-');
    const flag = SYNONYMS.get(spelled) ?? spelled;
    if (flag === 'net' && isTable(value)) return wordsOf(value, 'net-');
    if (!FLAG_NAMES.includes(flag)) throw new CommandError(`there is no setting called ${prefix}${key}`);
    if (PAIRS.includes(flag) && isTable(value))
      return Object.entries(value).map(([name, item]) => `--${flag}=${name}=${textOf(item, `${key}.${name}`)}`);
    return [value].flat().map((item) => `--${flag}=${textOf(item, key)}`);
  });
}

/** The folders of mounts start at the file's own folder, or at `~`. */
export function readConfig(file: string): ShellFlags {
  const text = decodeSavedText(readHostFile(file));
  const anchor = (mount: string): string => {
    if (/^~[/\\:]/.test(mount)) return os.homedir() + mount.slice(1);
    return path.isAbsolute(mount) ? mount : path.dirname(file) + path.sep + mount;
  };
  try {
    if (hasEscapedBytes(text)) throw new CommandError('the text is not UTF-8 or UTF-16; save it as UTF-8');
    const { options } = parseOptions(shellFlags, wordsOf(parse(text)));
    return { ...options, mount: options.mount.map(anchor) };
  } catch (error) {
    const place = error instanceof TomlError ? `${file}:${error.line}:${error.column}` : file;
    throw new CommandError(`${place}: ${(error as Error).message.split('\n\n')[0]}`);
  }
}
