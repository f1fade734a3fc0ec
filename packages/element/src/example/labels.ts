/** Every word that an example shows or speaks. A name in braces stands for a value. */
export const EXAMPLE_LABELS = {
  run: 'Run',
  stop: 'Stop',
  edit: 'Edit',
  reset: 'Reset',
  copy: 'Copy',
  copied: 'Copied',
  notCopied: 'The browser did not allow copying.',
  editor: 'Script. Control and Enter runs it.',
  output: 'Output',
  running: 'Running…',
  stopped: 'Stopped',
  finished: 'Finished',
  failed: 'Exit status {status}',
};

export type ExampleLabels = typeof EXAMPLE_LABELS;
