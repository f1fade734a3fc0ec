import { CommandError } from '../../command/errors.ts';
import type { Process, ResourceLimit } from '../process.ts';
import { defineBuiltin, printLines } from './define.ts';

/** By option letter: the name, the unit and the starting value. */
const RESOURCES = new Map<string, [name: string, unit: string, initial?: (shell: Process) => number]>([
  ['R', ['real-time non-blocking time', 'microseconds']],
  ['c', ['core file size', 'blocks', () => 0]],
  ['d', ['data seg size', 'kbytes']],
  ['e', ['scheduling priority', '', () => 0]],
  ['f', ['file size', 'blocks']],
  ['i', ['pending signals', '']],
  ['l', ['max locked memory', 'kbytes']],
  ['m', ['max memory size', 'kbytes']],
  ['n', ['open files', '', ({ limits }) => limits.descriptors]],
  ['p', ['pipe size', '512 bytes', () => 8]],
  ['q', ['POSIX message queues', 'bytes']],
  ['r', ['real-time priority', '', () => 0]],
  ['s', ['stack size', 'kbytes', () => 8192]],
  ['t', ['cpu time', 'seconds']],
  ['u', ['max user processes', '', ({ limits }) => limits.processes]],
  ['v', ['virtual memory', 'kbytes']],
  ['x', ['file locks', '']],
]);

function limitOf(shell: Process, letter: string): ResourceLimit {
  const initial = RESOURCES.get(letter)?.[2]?.(shell) ?? Infinity;
  return (
    shell.resourceLimits?.get(letter) ?? { soft: initial, hard: letter === 'c' || letter === 's' ? Infinity : initial }
  );
}

function change(shell: Process, letter: string, text: string, soft: boolean, hard: boolean): void {
  const old = limitOf(shell, letter);
  const value =
    text === 'unlimited'
      ? Infinity
      : text === 'soft' || text === 'hard'
        ? old[text]
        : /^\d+$/.test(text)
          ? Number(text)
          : undefined;
  if (value === undefined) throw new CommandError(`${text}: invalid number`);
  const changed = { soft: soft ? value : old.soft, hard: hard ? value : old.hard };
  const problem =
    changed.soft > changed.hard ? 'Invalid argument' : changed.hard > old.hard ? 'Operation not permitted' : '';
  if (problem) throw new CommandError(`${RESOURCES.get(letter)?.[0]}: cannot modify limit: ${problem}`);
  shell.resourceLimits = new Map(shell.resourceLimits).set(letter, changed);
}

export const ulimit = defineBuiltin({
  name: 'ulimit',
  summary: 'Show or set resource limits',
  usage: '[-SHacdefilmnpqrstuvxR] [limit]',
  description:
    "The values are kept and inherited, but only the one for open files is enforced. The host sets the sandbox's own limits.",
  options: {
    soft: { short: 'S', long: [], help: 'the soft limit' },
    hard: { short: 'H', long: [], help: 'the hard limit' },
    all: { short: 'a', long: [], help: 'show every limit' },
    ...Object.fromEntries([...RESOURCES].map(([short, [help]]) => [short, { short, long: [], help }])),
  },
  run(shell, { options: { soft, hard, all }, given, args: [value] }) {
    const chosen = all ? [...RESOURCES.keys()] : given.map(({ key }) => key).filter((key) => RESOURCES.has(key));
    const letters = chosen.length > 0 ? chosen : ['f'];
    if (value !== undefined && !all) change(shell, letters.pop() ?? 'f', value, soft || !hard, hard || !soft);
    const line = (letter: string): string => {
      const [name = '', unit] = RESOURCES.get(letter) ?? [];
      const amount = limitOf(shell, letter)[hard && !soft ? 'hard' : 'soft'];
      const label = chosen.length > 1 ? `${name.padEnd(20)} ${`(${unit && `${unit}, `}-${letter}) `.padStart(20)}` : '';
      return label + (amount === Infinity ? 'unlimited' : amount);
    };
    return printLines(shell, letters.map(line));
  },
});
