import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { answerHelp } from '../../command/options.ts';
import { quoteValue } from '../../format/quote.ts';
import type { Terminal, TerminalMode } from '../../io/terminal.ts';

const SPEED = 38_400;

const MODES = new Map<string, Partial<TerminalMode>>([
  ['echo', { echo: true }],
  ['-echo', { echo: false }],
  ...['raw', 'cbreak', '-icanon', '-cooked'].map((name) => [name, { raw: true }] as const),
  ...['-raw', '-cbreak', 'icanon', 'cooked'].map((name) => [name, { raw: false }] as const),
  ['sane', { echo: true, raw: false }],
]);

const flagsOf = ({ mode }: Terminal): string[] => [mode.raw ? '-icanon' : 'icanon', mode.echo ? 'echo' : '-echo'];

function report(word: string, terminal: Terminal): string | undefined {
  const { rows, columns } = terminal;
  if (word === 'size') return `${rows} ${columns}`;
  if (word === 'speed') return `${SPEED}`;
  if (word === '-g' || word === '--save') return flagsOf(terminal).join(':');
  if (word !== '-a' && word !== '--all') return undefined;
  return `speed ${SPEED} baud; rows ${rows}; columns ${columns}; line = 0;\n${flagsOf(terminal).join(' ')}`;
}

export const stty = defineCommand({
  name: 'stty',
  summary: "Print or change the terminal's settings",
  usage: '[-F DEVICE] [SETTING]...',
  description: `Settings: [-]echo, [-]icanon, [-]raw, [-]cbreak, cooked, sane, and what -g printed. They last until the next prompt.
Reports: size, speed, -a for all settings, and -g for a form that stty can read back.`,
  examples: [
    ['stty size', 'print the rows and columns'],
    ['stty -echo; read secret; stty echo', 'read a line without showing it'],
  ],
  async run({ args, stdin, stdout, fs }) {
    answerHelp(args);
    const device = args[0] === '-F' ? args.splice(0, 2)[1] : undefined;
    const { terminal } = device === undefined ? stdin : await fs.openRead(device);
    if (!terminal) throw new CommandError(`${device ?? "'standard input'"}: Inappropriate ioctl for device`);
    // `min 1 time 0` is how a raw terminal always reads here.
    const words =
      args
        .join(' ')
        .replace(/\b(min 1|time 0)\b/g, '')
        .match(/[^ :]+/g) ?? [];
    const unknown = words.find((word) => !MODES.has(word) && report(word, terminal) === undefined);
    if (unknown) throw new UsageError(`invalid argument ${quoteValue(unknown)}`);
    for (const word of args.length > 0 ? words : ['-a']) {
      const change = MODES.get(word);
      if (change) terminal.setMode(change);
      else await stdout.write(`${report(word, terminal)}\n`);
    }
  },
});
