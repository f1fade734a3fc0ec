const VALUE_COUNTS = new Map([
  ['--arg', 2],
  ['--argjson', 2],
  ['--slurpfile', 2],
  ['--rawfile', 2],
  ['--indent', 1],
  ['--library-path', 1],
  ['-L', 1],
]);

/** A look ahead at what jq will do. It parses its arguments again by itself. */
export class CommandLine {
  /** Each option, as a letter or a long name, with its values. */
  readonly options: [name: string, ...values: string[]][] = [];
  readonly filter?: string;
  readonly files: string[] = [];

  constructor(args: readonly string[]) {
    for (let i = 0; i < args.length; i++) {
      const word = args[i];
      if (this.has('--') || !/^-[-a-zA-Z]/.test(word)) {
        if (this.filter === undefined) this.filter = word;
        else if (!this.has('--args', '--jsonargs')) this.files.push(word);
        continue;
      }
      const count = VALUE_COUNTS.get(word) ?? 0;
      for (const name of word[1] === '-' || word[1] === 'L' ? [word] : word.slice(1))
        this.options.push([name, ...args.slice(i + 1, i + 1 + count)]);
      i += count;
    }
  }

  has(...names: string[]): boolean {
    return this.options.some(([name]) => names.includes(name));
  }

  /** The names and values that an option such as `--arg` gives. */
  pairs(option: string): [name: string, value: string][] {
    return this.options
      .filter((words) => words[0] === option && words.length === 3)
      .map(([, name, value]) => [name, value]);
  }
}
