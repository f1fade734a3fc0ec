import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { singleQuote } from '../../format/quote.ts';

/** What follows an option's name in its declaration: no value, a required one or an optional one. */
type Colons = '' | ':' | '::';

interface Grammar {
  readonly shorts: ReadonlyMap<string, Colons>;
  readonly longs: ReadonlyMap<string, Colons>;
  /** `+` stops at the first operand, and `-` leaves operands where they are. */
  readonly mode: string;
  readonly singleDashLongs: boolean;
  readonly quote: (text: string) => string;
}

const declarations = (text: string, pattern: RegExp): Map<string, Colons> =>
  new Map([...text.matchAll(pattern)].map(([, name, colons]) => [name, colons as Colons]));

/** Reads arguments as glibc's getopt_long does. */
class Scanner {
  readonly output: string[] = [];
  readonly errors: string[] = [];

  constructor(
    private readonly grammar: Grammar,
    private readonly words: string[],
  ) {
    const operands: string[] = [];
    for (let word = words.shift(); word !== undefined && word !== '--'; word = words.shift()) {
      if (word.length > 1 && word[0] === '-') this.option(word);
      else if (grammar.mode === '-') this.output.push(grammar.quote(word));
      else if (operands.push(word) && grammar.mode === '+') break;
    }
    this.output.push('--', ...[...operands, ...words].map(grammar.quote));
  }

  private option(word: string): void {
    const { singleDashLongs, shorts } = this.grammar;
    if (word[1] === '-') this.long('--', word);
    else if (
      !singleDashLongs ||
      (shorts.has(word[1]) && (word.length === 2 || this.candidates(word.slice(1)).length === 0))
    )
      this.short(word);
    else this.long('-', word);
  }

  private candidates(text: string): string[] {
    const [prefix] = text.split('=');
    const { longs } = this.grammar;
    return longs.has(prefix) ? [prefix] : [...longs.keys()].filter((name) => name.startsWith(prefix));
  }

  private long(dashes: string, word: string): void {
    const names = this.candidates(word.slice(dashes.length));
    const colons = this.grammar.longs.get(names[0]);
    const attached = /=(.*)/s.exec(word)?.[1];
    const label = `option '${dashes}${names[0]}'`;
    if (colons === undefined) this.errors.push(`unrecognized option '${word}'`);
    else if (names.length > 1)
      this.errors.push(
        `option '${word}' is ambiguous; possibilities: ${names.map((name) => `'${dashes}${name}'`).join(' ')}`,
      );
    else if (colons === '' && attached !== undefined) this.errors.push(`${label} doesn't allow an argument`);
    else this.accept(`--${names[0]}`, colons, attached, `${label} requires an argument`);
  }

  private short(word: string): void {
    for (let i = 1; i < word.length; i++) {
      const colons = this.grammar.shorts.get(word[i]);
      if (colons === undefined) this.errors.push(`invalid option -- '${word[i]}'`);
      else
        this.accept(
          `-${word[i]}`,
          colons,
          word.slice(i + 1) || undefined,
          `option requires an argument -- '${word[i]}'`,
        );
      if (colons) return;
    }
  }

  private accept(name: string, colons: Colons, attached: string | undefined, ifMissing: string): void {
    const value = attached ?? (colons === ':' ? this.words.shift() : '');
    if (value === undefined) this.errors.push(ifMissing);
    else this.output.push(name, ...(colons ? [this.grammar.quote(value)] : []));
  }
}

const ENHANCED_STATUS = 4;

export const getopt = defineCommand({
  name: 'getopt',
  summary: "Put a script's options into a standard order and form",
  usage: 'OPTSTRING [ARG]...\n-o OPTSTRING -- [ARG]...',
  description: 'An option followed by : takes a value, and one followed by :: may have one attached.',
  options: {
    options: { short: 'o', value: 'OPTSTRING', help: 'the short options to accept' },
    longoptions: { short: 'l', value: 'NAMES', repeat: true, help: 'the long options to accept, between commas' },
    alternative: { short: 'a', help: 'let long options start with one dash' },
    name: { short: 'n', value: 'NAME', help: 'report errors under NAME' },
    quiet: { short: 'q', help: 'report no errors' },
    quietOutput: { short: 'Q', help: 'print no result' },
    shell: { short: 's', value: 'SHELL', choices: ['sh', 'bash'], help: 'quote for SHELL' },
    unquoted: { short: 'u', help: 'do not quote the result' },
    test: { short: 'T', help: 'exit with 4, to show that long options are supported' },
  },
  examples: [['eval set -- "$(getopt -o vf: -l verbose,file: -- "$@")"', "normalise a script's arguments"]],
  optionsFirst: true,
  failureStatus: 2,
  // The traditional form, which starts with OPTSTRING, quotes nothing.
  rewrite: (args) =>
    args.length === 0 || args[0][0] === '-'
      ? args
      : ['-u', '-o', args[0].replace(/^[-+]+/, ''), '--', ...args.slice(1)],
  async run({ args, options, env, name, stdout, stderr }) {
    if (options.test) return ENHANCED_STATUS;
    const optstring = options.options ?? args.shift();
    if (optstring === undefined) throw new UsageError('missing optstring argument');
    const [, mode, silent, letters] = /^([-+]?)(:?)(.*)$/s.exec(optstring) ?? [];
    const grammar: Grammar = {
      shorts: declarations(letters, /([^:])(:{0,2})/g),
      longs: declarations(options.longoptions.join(), /([^\s,:]+)(:{0,2})/g),
      mode: mode || (env.has('POSIXLY_CORRECT') ? '+' : ''),
      singleDashLongs: options.alternative,
      quote: options.unquoted ? String : singleQuote,
    };
    const { output, errors } = new Scanner(grammar, args);
    if (!options.quiet && !silent)
      await stderr.write(errors.map((error) => `${options.name ?? name}: ${error}\n`).join(''));
    if (!options.quietOutput) await stdout.write(` ${output.join(' ')}\n`);
    return errors.length > 0 ? 1 : 0;
  },
});
