// How the tools show the parts of a stat.

import type { ProcessContext } from '../../command/context.ts';
import { type FileType, ROOT_ID, type Stat, USER_ID } from '../../fs/file-system.ts';
import { permissionLetters } from '../../fs/mode.ts';

export const BLOCK_SIZE = 4096;

const TYPES: Readonly<Record<FileType, { letter: string; name: string; bits: number }>> = {
  file: { letter: '-', name: 'regular file', bits: 0o100000 },
  directory: { letter: 'd', name: 'directory', bits: 0o040000 },
  symlink: { letter: 'l', name: 'symbolic link', bits: 0o120000 },
  fifo: { letter: 'p', name: 'fifo', bits: 0o010000 },
  device: { letter: 'c', name: 'character special file', bits: 0o020000 },
};

type Kind = Pick<Stat, 'type' | 'mode'>;

export const modeString = ({ type, mode }: Kind): string => TYPES[type].letter + permissionLetters(mode);

/** `st_mode`: the permissions together with the type. */
export const rawMode = ({ type, mode }: Kind): number => TYPES[type].bits | mode;

export const octalMode = (mode: number): string => mode.toString(8).padStart(4, '0');

export const typeName = ({ type, size }: Stat): string =>
  type === 'file' && size === 0 ? 'regular empty file' : TYPES[type].name;

export const isExecutable = ({ type, mode }: Kind): boolean => type === 'file' && (mode & 0o111) !== 0;

/** The mark that `ls -F` puts after a name. */
export function typeMark(stat: Kind): string {
  return isExecutable(stat) ? '*' : { file: '', directory: '/', symlink: '@', fifo: '|', device: '' }[stat.type];
}

/** The bytes that the file would take on a disk. */
export function diskUsage({ type, size, holes = 0 }: Stat): number {
  return type === 'file' || type === 'directory' ? Math.ceil((size - holes) / BLOCK_SIZE) * BLOCK_SIZE : 0;
}

/** Users and groups have the same names and numbers. */
export const ownerName = ({ system }: ProcessContext, id: number): string =>
  id === USER_ID ? system.user : id === ROOT_ID ? 'root' : String(id);

export function parseOwner({ system }: ProcessContext, name: string): number | undefined {
  if (name === system.user) return USER_ID;
  return name === 'root' ? ROOT_ID : /^\+?\d+$/.test(name) ? Number(name) : undefined;
}

/** The strftime format for a `--time-style` that shows old and recent times alike. */
export function timeStyleFormat(style: string): string | undefined {
  if (style.startsWith('+')) return style.slice(1);
  return style === 'full-iso' ? '%F %T.%N %z' : style === 'long-iso' ? '%F %R' : undefined;
}
