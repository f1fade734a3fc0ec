import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { openInput } from '../../command/inputs.ts';
import type { OptionTable } from '../../command/options.ts';
import { asSystemError } from '../../io/errors.ts';
import { isByteLocale } from '../../io/locale.ts';
import { compileSteps } from './actions.ts';
import { editInPlace, fatal } from './in-place.ts';
import { Machine } from './machine.ts';
import { parseScript } from './parser.ts';
import { IO_FAILURE, Reader } from './reader.ts';
import type { ScriptPiece } from './scanner.ts';
import type { Statement } from './tree.ts';
import { SharedWriter, Writer } from './writer.ts';

const UNREADABLE_INPUT = 2;

const OPTIONS = {
  quiet: { short: 'n', long: ['quiet', 'silent'], help: 'print only what the script asks for' },
  expression: { short: 'e', value: 'SCRIPT', repeat: true, help: 'add SCRIPT to the commands' },
  file: { short: 'f', value: 'FILE', repeat: true, help: 'add the content of FILE to the commands' },
  regexpExtended: { short: 'Er', help: 'use extended regular expressions' },
  inPlace: { short: 'i', value: 'SUFFIX', implied: '', help: 'edit the files, and keep backups if SUFFIX is given' },
  followSymlinks: { help: 'with -i, edit what a link points to instead of replacing the link' },
  separate: { short: 's', help: 'treat each file as a stream of its own' },
  nullData: { short: 'z', long: ['null-data', 'zero-terminated'], help: 'lines end with NUL instead of newline' },
  lineLength: { short: 'l', value: 'N', help: 'fold the output of the l command at N columns' },
  unbuffered: { short: 'u', help: 'take no more from a pipe than is used' },
  binary: { short: 'b', help: 'keep carriage returns, as is always done' },
  posix: { help: 'turn off the GNU commands, addresses and regex operators' },
  sandbox: { help: 'refuse the e, r and w commands' },
} as const satisfies OptionTable;

type SedContext = CommandContext<typeof OPTIONS>;

const DESCRIPTION = `A command may follow an address, or two with a comma between: N, FIRST~STEP, $, /REGEX/, and
as the second +N or ~N. A ! after them selects the other lines.

  s/REGEX/TEXT/FLAGS  substitute; the flags are g, N, i, m, p, e and w FILE
  y/ABC/XYZ/          replace characters
  p P l = F           print the line, its first part, its escaped form, its number, its file
  d D z               delete the line, its first part, its text
  a i c TEXT          append, insert, change
  n N                 read the next line, or add it to this one
  h H g G x           copy or add to the hold space, copy or add from it, exchange
  r R w W FILE        read a file, read one line, write, write the first part
  :LABEL b t T        mark a place; jump always, after a substitution, after none
  e [COMMAND]         run a command, or the line
  q Q [STATUS]        quit, with or without printing
  { }                 group commands`;

async function readScript(ctx: SedContext): Promise<{ pieces: ScriptPiece[]; operands: string[] }> {
  const pieces: ScriptPiece[] = [];
  for (const { key, value } of ctx.given) {
    if (key === 'expression') pieces.push({ text: value });
    if (key !== 'file') continue;
    const input = await Promise.resolve(openInput(ctx, value)).catch(fatal(`couldn't open file ${value}`));
    const text = (await input.text()).replace(/^\ufeff/, '');
    pieces.push({ text: text.replace(/\r\n/g, '\n'), file: value });
  }
  if (pieces.length > 0) return { pieces, operands: ctx.args };
  if (ctx.args.length === 0) throw new UsageError('no script given');
  return { pieces: [{ text: ctx.args[0] }], operands: ctx.args.slice(1) };
}

/** Every file that the script may write is emptied before the first line is read. */
async function openOutputs(machine: Machine, statements: readonly Statement[]): Promise<void> {
  const { ctx, writers, settings } = machine;
  for (const { action } of statements) {
    const file = action.name === 'w' || action.name === 'W' || action.name === 's' ? action.file : undefined;
    if (file === undefined || writers.has(file)) continue;
    if (file === '/dev/stdout') writers.set(file, new SharedWriter(machine.stdout, settings.terminator));
    else {
      const opening =
        file === '/dev/stderr' ? ctx.stderr : ctx.fs.openWrite(file).catch(fatal(`couldn't open file ${file}`));
      writers.set(file, new Writer(await opening, settings.terminator));
    }
  }
}

async function run(ctx: SedContext): Promise<number> {
  const { options, fs } = ctx;
  const { posix, sandbox, inPlace, lineLength = '70' } = options;
  const { pieces, operands } = await readScript(ctx);
  const statements = parseScript(pieces, {
    extended: options.regexpExtended,
    posix,
    sandbox,
    bytes: isByteLocale(ctx.env),
  });
  if (!/^\d+$/.test(lineLength)) throw new CommandError(`invalid line length: ${lineLength}`);
  if (inPlace !== undefined && operands.length === 0) throw new CommandError('no input files', IO_FAILURE);
  const terminator = options.nullData ? '\0' : '\n';
  const machine = new Machine(ctx, {
    quiet: options.quiet || pieces[0].text.startsWith('#n'),
    terminator,
    lineLength: Number(lineLength),
    posix: posix || ctx.env.has('POSIXLY_CORRECT'),
  });
  await openOutputs(machine, statements);

  let status = 0;
  const onUnreadable = (name: string, message: string): Promise<void> => {
    status = UNREADABLE_INPUT;
    return ctx.warn(`can't read ${name}: ${message}`);
  };
  const edit = async (names: string[], writer: Writer): Promise<void> => {
    const reader = new Reader(ctx, names, terminator, onUnreadable);
    await machine.run(compileSteps(machine, statements), reader, writer);
    reader.close(options.unbuffered);
  };
  const editFile = async (name: string, suffix: string): Promise<void> => {
    try {
      // A file that cannot be read must not be replaced by an empty one.
      if ((await fs.stat(name)).type === 'file') fs.close(await fs.openRead(name));
    } catch (error) {
      return onUnreadable(name, asSystemError(error).message);
    }
    const path = options.followSymlinks ? await fs.realPath(name) : name;
    const source = name === '-' ? './-' : name;
    await editInPlace(ctx, path, suffix, (output) => edit([source], new Writer(output, terminator)));
  };

  const names = operands.length > 0 ? operands : ['-'];
  for (const group of options.separate || inPlace !== undefined ? names.map((name) => [name]) : [names]) {
    await (inPlace === undefined ? edit(group, machine.stdout) : editFile(group[0], inPlace));
    if (machine.exitStatus !== undefined) break;
  }
  return status || (machine.exitStatus ?? 0);
}

export const sed = defineCommand({
  name: 'sed',
  summary: 'Edit a stream of lines',
  usage: 'SCRIPT [FILE]...',
  description: DESCRIPTION,
  options: OPTIONS,
  examples: [
    ["sed 's/colour/color/g' notes.txt", 'replace every match'],
    ["sed -n '10,20p' notes.txt", 'print lines 10 to 20'],
    ["sed -i.bak '/^#/d' app.conf", 'delete the comments from a file, and keep a backup'],
  ],
  run,
});
