export const SET_USER_ID = 0o4000;
export const SET_GROUP_ID = 0o2000;
export const STICKY = 0o1000;
const SET_IDS = SET_USER_ID | SET_GROUP_ID;
const ALL_BITS = 0o7777;

const WHO: Readonly<Record<string, number>> = { u: 0o4700, g: 0o2070, o: 0o1007, a: ALL_BITS };
const PERMISSIONS: Readonly<Record<string, number>> = { r: 0o444, w: 0o222, x: 0o111, X: 0, s: SET_IDS, t: STICKY };
const CLAUSE = /^(?:[ugoa]*(?:[-+=](?:[ugo]|[rwxXst]*))+|(?:[-+=](?:[ugo]|[rwxXst]*))*[-+=]0*[0-7]{1,4})$/;

export interface ModeOptions {
  /** Limits the clauses that name nobody, such as `+w`. */
  readonly umask: number;
  readonly directory: boolean;
}

/** The mode that chmod's octal or symbolic `spec` makes of `current`, or `undefined` if it is invalid. */
export function applyMode(spec: string, current: number, options: ModeOptions): number | undefined {
  if (/^0*[0-7]{1,4}$/.test(spec)) {
    // A directory keeps its set-ID bits unless the number has five digits.
    return Number.parseInt(spec, 8) | (options.directory && spec.length < 5 ? current & SET_IDS : 0);
  }
  let mode = current & ALL_BITS;
  for (const clause of spec.split(',')) {
    if (!CLAUSE.test(clause)) return undefined;
    const start = clause.search(/[-+=]/);
    const who = sumOf(clause.slice(0, start), WHO);
    for (const action of clause.slice(start).split(/(?=[-+=])/)) mode = applyAction(mode, who, action, options);
  }
  return mode;
}

const sumOf = (letters: string, table: Readonly<Record<string, number>>): number =>
  [...letters].reduce((bits, letter) => bits | table[letter], 0);

function applyAction(mode: number, who: number, action: string, { umask, directory }: ModeOptions): number {
  const operand = action.slice(1);
  const numeric = /^\d/.test(operand);
  const bits = numeric
    ? Number.parseInt(operand, 8)
    : symbolicBits(operand, mode, directory) & (who || ALL_BITS & ~umask);
  if (action[0] === '+') return mode | bits;
  if (action[0] === '-') return mode & ~bits;
  const cleared = (who || ALL_BITS) & ~(directory && !numeric ? SET_IDS : 0);
  return (mode & ~cleared) | bits;
}

function symbolicBits(operand: string, mode: number, directory: boolean): number {
  if (/^[ugo]$/.test(operand)) return ((mode >> (3 * 'ogu'.indexOf(operand))) & 7) * 0o111;
  const searchable = operand.includes('X') && (directory || (mode & 0o111) !== 0);
  return sumOf(operand, PERMISSIONS) | (searchable ? 0o111 : 0);
}

/** The nine letters of a listing, such as `rwxr-sr-t`. */
export function permissionLetters(mode: number): string {
  const triple = (shift: number, special: number, marks: string): string => {
    const bits = mode >> shift;
    return `${bits & 4 ? 'r' : '-'}${bits & 2 ? 'w' : '-'}${(mode & special ? marks : '-x')[bits & 1]}`;
  };
  return triple(6, SET_USER_ID, 'Ss') + triple(3, SET_GROUP_ID, 'Ss') + triple(0, STICKY, 'Tt');
}
