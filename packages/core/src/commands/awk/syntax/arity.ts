const ARITIES: readonly [least: number, most: number, names: string][] = [
  [0, 0, 'rand systime'],
  [0, 1, 'length srand fflush'],
  [0, 3, 'strftime'],
  [1, 1, 'sin cos exp log sqrt int tolower toupper system strtonum compl isarray typeof'],
  [1, 2, 'close mktime'],
  [1, 3, 'asort asorti'],
  [1, Infinity, 'sprintf'],
  [2, 2, 'atan2 index lshift rshift'],
  [2, 3, 'substr sub gsub match'],
  [2, 4, 'split patsplit'],
  [2, Infinity, 'and or xor'],
  [3, 4, 'gensub'],
];

/** The built-in functions, and how many arguments each takes. */
export const BUILTIN_ARITY: ReadonlyMap<string, readonly [least: number, most: number]> = new Map(
  ARITIES.flatMap(([least, most, names]) => names.split(' ').map((name) => [name, [least, most]])),
);
