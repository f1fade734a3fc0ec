// `trap` and `kill`
import { CommandError, UsageError } from '../../command/errors.ts';
import { singleQuote } from '../../format/quote.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import { KILLED_STATUS, parseSignal, SIGCONT, SIGHUP, SIGNAL_NAMES, SIGTERM } from '../../io/signals.ts';
import { findJob } from '../jobs.ts';
import type { Builtin, Process } from '../process.ts';
import { defineBuiltin, forEachOperand, print, printLines } from './define.ts';

const EVENTS = ['DEBUG', 'ERR', 'RETURN'];

const invalidSignal = (text: string): CommandError => new CommandError(`${text}: invalid signal specification`);

function listSignals(shell: Process): MaybePromise<number> {
  const cells = SIGNAL_NAMES.flatMap((name, number) =>
    name && number > 0 ? `${String(number).padStart(2)}) SIG${name}` : [],
  );
  return print(shell, `${cells.map((cell, i) => cell + (i % 5 === 4 ? '\n' : '\t')).join('')}\n`);
}

function trapName(text: string): string {
  const name = EVENTS.find((event) => event === text.toUpperCase()) ?? SIGNAL_NAMES[parseSignal(text) ?? -1];
  if (name === undefined) throw invalidSignal(text);
  return name;
}

function describeTrap({ traps, options }: Process, name: string): string[] {
  const action = traps.listed?.get(name) ?? traps.get(name);
  const prefix = name === 'EXIT' || EVENTS.includes(name) || options.posix ? '' : 'SIG';
  return action === undefined ? [] : [`trap -- ${singleQuote(action)} ${prefix}${name}`];
}

export const trap = defineBuiltin({
  name: 'trap',
  summary: 'Run a command when a signal arrives or the shell exits',
  usage: '[-lp] [[arg] signal_spec ...]',
  description:
    "Besides signals there are EXIT, ERR, DEBUG and RETURN. The action '' ignores a signal, and - restores it.",
  options: {
    list: { short: 'l', long: [], help: 'list the signals' },
    print: { short: 'p', long: [], help: 'print the traps that are set' },
  },
  examples: [['trap \'rm -f "$scratch"\' EXIT', 'clean up however the script ends']],
  run(shell, { options, args }) {
    if (options.list) return listSignals(shell);
    if (args.length === 0)
      return printLines(
        shell,
        [...SIGNAL_NAMES, ...EVENTS].flatMap((name) => describeTrap(shell, name)),
      );
    if (options.print)
      return forEachOperand(shell, 'trap', args, (text) => printLines(shell, describeTrap(shell, trapName(text))));
    const isSignal = parseSignal(args[0]) !== undefined || EVENTS.includes(args[0].toUpperCase());
    const onlySignals = isSignal && (args.length === 1 || /^\d+$/.test(args[0]));
    if (args.length === 1 && !onlySignals) throw new UsageError('');
    const action = onlySignals || args[0] === '-' ? undefined : args[0];
    shell.traps.listed = undefined;
    return forEachOperand(shell, 'trap', args.slice(onlySignals ? 0 : 1), (text) => {
      shell.traps.set(trapName(text), action);
      shell.task.ignoresBrokenPipe = shell.traps.get('PIPE') !== undefined;
    });
  },
});

function translateSignals(shell: Process, operands: readonly string[]): MaybePromise<number> {
  if (operands.length === 0)
    return shell.options.posix
      ? printLines(shell, [SIGNAL_NAMES.slice(1).filter(Boolean).join(' ')])
      : listSignals(shell);
  return forEachOperand(shell, 'kill', operands, (text) => {
    const isNumber = /^\d+$/.test(text);
    const number = parseSignal(isNumber && Number(text) > KILLED_STATUS ? `${Number(text) - KILLED_STATUS}` : text);
    if (number === undefined) throw invalidSignal(text);
    return printLines(shell, [isNumber ? SIGNAL_NAMES[number] : `${number}`]);
  });
}

function send(shell: Process, target: string, signal: number): void {
  if (target[0] === '%') {
    const job = findJob(shell, target);
    if (job.isStopped && (signal === SIGTERM || signal === SIGHUP)) job.signal(SIGCONT);
    job.signal(signal);
    return;
  }
  if (!/^-?\d+$/.test(target)) throw new CommandError(`${target}: arguments must be process or job IDs`);
  const pid = Number(target);
  const process = shell.table.get(pid === 0 || pid === -1 ? shell.shellPid : Math.abs(pid));
  if (!process) throw new CommandError(`(${target}) - No such process`);
  if (pid > 0) process.signal(signal);
  else process.signalTree(signal);
}

export const kill: Builtin = {
  name: 'kill',
  summary: 'Send a signal to processes or jobs',
  usage: '[-s sigspec | -n signum | -sigspec] pid | jobspec ... or kill -l [sigspec]',
  options: {
    signal: { short: 'sn', long: [], value: 'sigspec', help: 'send this signal instead of TERM' },
    list: { short: 'lL', long: [], help: 'list the signals, or translate names and numbers' },
  },
  run(shell, [, ...words]) {
    if (words[0] === '-l' || words[0] === '-L') return translateSignals(shell, words.slice(1));
    const option = words[0]?.[0] === '-' && words[0] !== '--' ? words.shift() : undefined;
    const name = option === '-s' || option === '-n' ? words.shift() : option?.replace(/^-(?:s(?=[A-Z])|n(?=\d))?/, '');
    if (option && name === undefined) throw new CommandError(`${option}: option requires an argument`);
    const signal = name === undefined ? SIGTERM : parseSignal(name);
    if (signal === undefined) throw invalidSignal(name ?? '');
    if (words[0] === '--') words.shift();
    if (words.length === 0) throw new UsageError('');
    return forEachOperand(shell, 'kill', words, (target) => send(shell, target, signal));
  },
};
