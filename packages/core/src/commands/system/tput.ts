import type { ProcessContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { CLEAR_SCREEN, CLEAR_SCROLLBACK } from './clear.ts';

const UNKNOWN_TERMINAL = 3;
const UNKNOWN_CAPABILITY = 4;

/** What follows the escape character. Each `#` takes a parameter. */
const SEQUENCES = new Map(
  Object.entries({
    ...{ bold: '[1m', dim: '[2m', sitm: '[3m', ritm: '[23m', smul: '[4m', rmul: '[24m', blink: '[5m', rev: '[7m' },
    ...{ smso: '[7m', rmso: '[27m', invis: '[8m', smxx: '[9m', rmxx: '[29m', op: '[39;49m', sgr0: '(B\x1b[m' },
    ...{ el: '[K', el1: '[1K', ed: '[J', home: '[H', sc: '7', rc: '8', cuu1: '[A', cuf1: '[C', il1: '[L', dl1: '[M' },
    ...{ cuu: '[#A', cud: '[#B', cuf: '[#C', cub: '[#D', ech: '[#X', dch: '[#P', ich: '[#@', il: '[#L', dl: '[#M' },
    ...{
      cup: '[#;#H',
      hpa: '[#G',
      vpa: '[#d',
      csr: '[#;#r',
      civis: '[?25l',
      cnorm: '[?12l\x1b[?25h',
      cvvis: '[?12;25h',
    },
    ...{
      smcup: '[?1049h\x1b[22;0;0t',
      rmcup: '[?1049l\x1b[23;0;0t',
      smam: '[?7h',
      rmam: '[?7l',
      reset: 'c',
      init: '[!p',
    },
    ...{ kcuu1: 'OA', kcud1: 'OB', kcuf1: 'OC', kcub1: 'OD', smkx: '[?1h\x1b=', rmkx: '[?1l\x1b>', dch1: '[P' },
  }),
);
const COUNTED_FROM_ONE = new Set(['cup', 'hpa', 'vpa', 'csr']);
const PLAIN = new Map(
  Object.entries({ bel: '\x07', cr: '\r', cub1: '\b', cud1: '\n', ht: '\t', clear: CLEAR_SCREEN + CLEAR_SCROLLBACK }),
);

const colour = (base: number, index: number): string =>
  `\x1b[${index < 8 ? base + index : index < 16 ? base + 52 + index : `${base + 8};5;${index}`}m`;

function measure(name: string, type: string, { env, terminal }: ProcessContext): number | undefined {
  if (name === 'cols') return Number(env.get('COLUMNS')) || (terminal?.columns ?? 80);
  if (name === 'lines') return Number(env.get('LINES')) || (terminal?.rows ?? 24);
  if (name === 'colors') return type === 'dumb' ? -1 : type.includes('256') ? 256 : 8;
  return name === 'it' ? 8 : undefined;
}

/** Takes the parameters that it needs from `words`. */
function sequence(name: string, words: string[]): string {
  const parameter = (): number => (/^\d+$/.test(words[0] ?? '') ? Number(words.shift()) : 0);
  if (name === 'setaf' || name === 'setab') return colour(name === 'setaf' ? 30 : 40, parameter());
  const template = SEQUENCES.get(name)?.replace(/#/g, () => String(parameter() + Number(COUNTED_FROM_ONE.has(name))));
  const text = template ? `\x1b${template}` : PLAIN.get(name);
  if (text === undefined) throw new CommandError(`unknown terminfo capability '${name}'`, UNKNOWN_CAPABILITY);
  return text;
}

export const tput = defineCommand({
  name: 'tput',
  summary: "Print the terminal's size, or a sequence that controls it",
  usage: 'CAPABILITY [PARAMETER]...',
  description: `Numbers: cols lines colors. Text: setaf N, setab N, bold dim sitm smul rev, and sgr0 to undo them.
Cursor: cup ROW COLUMN, cuu cud cuf cub N, sc rc civis cnorm. Screen: clear el ed smcup rmcup.`,
  options: {
    type: { short: 'T', long: [], value: 'TYPE', help: 'use TYPE instead of $TERM: dumb, or one of the xterm family' },
    fromInput: { short: 'S', long: [], help: 'read the capabilities from standard input' },
  },
  examples: [
    ['echo "$(tput setaf 2)done$(tput sgr0)"', 'print in green'],
    ['tput cols', 'print the width of the terminal'],
  ],
  failureStatus: 2,
  async run(ctx) {
    const type = ctx.options.type ?? (ctx.env.get('TERM') || 'xterm-256color');
    if (!/^(dumb$|xterm|screen|tmux|vt\d|linux$|ansi$)/.test(type))
      throw new CommandError(`unknown terminal "${type}"`, UNKNOWN_TERMINAL);
    const words = ctx.options.fromInput ? ((await ctx.stdin.text()).match(/\S+/g) ?? []) : ctx.args;
    if (words.length === 0 && !ctx.options.fromInput) throw new UsageError('missing capability');
    for (let name = words.shift(); name !== undefined; name = words.shift()) {
      const number = measure(name, type, ctx);
      const text = number === undefined ? sequence(name, words) : `${number}\n`;
      if (type === 'dumb' && text[0] === '\x1b') return 1;
      await ctx.stdout.write(text);
    }
  },
});
