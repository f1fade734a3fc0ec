/** Every word that the element shows or speaks. A name in braces stands for a value. */
export const DEFAULT_LABELS = {
  title: 'bash',
  input: 'Shell command',
  inputHint: 'Tab completes. To leave the terminal, press Escape and then Tab.',
  output: 'Terminal output',
  fullScreen: 'Full-screen program. To leave the terminal, press Shift and Tab.',
  completions: 'Completions',
  moreCompletions: 'and {count} more',
  search: '(reverse-i-search)',
  failedSearch: '(failed reverse-i-search)',
  loading: 'Starting…',
  loadFailed: 'The shell could not start.',
  retry: 'Try again',
  exited: 'The shell ended. This is a new one, with the same files.',
  restarted: 'The shell stopped answering, and was restarted from its saved files.',
  saved: 'Saved',
  notSaved: 'Not saved',
  export: 'Export files',
  undo: 'Undo',
  reset: 'Reset',
  resetQuestion: 'Erase all changes?',
  resetConfirm: 'Erase',
  cancel: 'Cancel',
  dropHint: 'Drop files to copy them here',
  added: 'Added {name}',
  notAdded: 'Could not add {name}: {reason}',
  touchKeys: 'Terminal keys',
  tab: 'Tab',
  up: 'Up',
  down: 'Down',
  left: 'Left',
  right: 'Right',
  control: 'Ctrl-{key}',
};

export type Labels = typeof DEFAULT_LABELS;

export const fill = (label: string, values: Readonly<Record<string, string | number>>): string =>
  label.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
