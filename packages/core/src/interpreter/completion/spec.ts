/** In the order that `complete -p` prints them, each with the letter that stands for it. */
export const ACTION_LETTERS = {
  alias: 'a',
  builtin: 'b',
  command: 'c',
  directory: 'd',
  export: 'e',
  file: 'f',
  group: 'g',
  job: 'j',
  keyword: 'k',
  service: 's',
  user: 'u',
  variable: 'v',
  arrayvar: '',
  binding: '',
  disabled: '',
  enabled: '',
  function: '',
  helptopic: '',
  hostname: '',
  running: '',
  setopt: '',
  shopt: '',
  signal: '',
  stopped: '',
} as const;

export type Action = keyof typeof ACTION_LETTERS;

export const SPEC_OPTIONS = [
  'bashdefault',
  'default',
  'dirnames',
  'filenames',
  'noquote',
  'nosort',
  'nospace',
  'plusdirs',
] as const;

export type SpecOption = (typeof SPEC_OPTIONS)[number];

/** How to complete a command's arguments, as `complete` and `compgen` are told. */
export interface CompletionSpec {
  readonly actions: ReadonlySet<Action>;
  readonly options: ReadonlySet<SpecOption>;
  readonly glob?: string;
  readonly words?: string;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly filter?: string;
  readonly command?: string;
  readonly function?: string;
}

/** The names under which bash keeps the specs of `-D`, `-E` and `-I`. */
export const SPECIAL_SPECS = { D: '_DefaultCmD_', E: '_EmptycmD_', I: '_InitialWorD_' } as const;
