// The variables whose values the shell works out when they are read.

import { USER_ID } from '../../fs/file-system.ts';
import { printCommand } from '../../syntax/print.ts';
import type { Command } from '../../syntax/tree.ts';
import { enabledNames } from '../options.ts';
import type { Frame, Process } from '../process.ts';
import { AssociativeArray } from './associative-array.ts';
import { IndexedArray } from './indexed-array.ts';
import { ASSOCIATIVE, INDEXED, INTEGER, READONLY, type Value } from './store.ts';

interface Computed {
  readonly flags?: number;
  get(shell: Process): Value | undefined;
  /** Without it, an assignment has no effect. */
  set?(shell: Process, value: string, key: string): void;
}

export function callStack(shell: Process): Frame[] {
  const frames: Frame[] = [];
  for (let frame = shell.frame; frame; frame = frame.caller) frames.push(frame);
  return frames;
}

const list = (get: (shell: Process) => readonly (string | number)[]): Computed => ({
  flags: INDEXED,
  get: (shell) => IndexedArray.of(get(shell).map(String)),
});

const debuggedFrames = (shell: Process): Frame[] =>
  callStack(shell).filter(({ kind }) => shell.shopt.extdebug || kind === 'main');

/** bash's generator, so that a seeded `$RANDOM` gives the numbers that it gives there. */
function nextRandom(shell: Process): number {
  const scramble = (seed: number): number => ((seed >> 16) ^ seed) & 0x7fff;
  const seed = shell.randomSeed ?? Math.floor(Math.random() * 0x7fffffff);
  shell.randomSeed = ((seed || 123_459_876) * 16_807) % 0x7fffffff;
  return scramble(shell.randomSeed);
}

/** A loop or `case` shows only its heading. */
function describeCommand(command: Command): string {
  const text = printCommand(command);
  return ['for', 'select', 'case'].includes(command.type) ? text.replace(/;?\n.*/s, '') : text;
}

const functionNames = list((shell) => callStack(shell).map(({ name }) => name));

export const COMPUTED_VARIABLES: ReadonlyMap<string, Computed> = new Map(
  Object.entries<Computed>({
    _: { get: (shell) => shell.lastArgument },
    BASHOPTS: { flags: READONLY, get: (shell) => enabledNames(shell.shopt).sort().join(':') },
    BASHPID: { flags: INTEGER, get: (shell) => shell.pid },
    BASH_ALIASES: {
      flags: ASSOCIATIVE,
      get: (shell) => AssociativeArray.of(shell.aliases.entries()),
      set: (shell, value, key) => shell.aliases.set(key, value),
    },
    BASH_ARGC: list((shell) => debuggedFrames(shell).map(({ args }) => args.length)),
    BASH_ARGV: list((shell) => debuggedFrames(shell).flatMap(({ args }) => args.toReversed())),
    BASH_ARGV0: {
      get: (shell) => shell.name,
      set(shell, value) {
        shell.name = value;
      },
    },
    BASH_CMDS: {
      flags: ASSOCIATIVE,
      get: (shell) => AssociativeArray.of([...(shell.hashed?.programs ?? [])].map(([name, { path }]) => [name, path])),
    },
    BASH_COMMAND: { get: ({ command }) => (command ? describeCommand(command) : '') },
    BASH_LINENO: list((shell) => callStack(shell).map(({ callLine }) => callLine)),
    BASH_SOURCE: list((shell) => callStack(shell).map(({ source }) => source)),
    BASH_SUBSHELL: { get: (shell) => shell.subshellDepth },
    DIRSTACK: list((shell) => [shell.logicalCwd, ...shell.directoryStack]),
    EPOCHREALTIME: { get: () => ((performance.timeOrigin + performance.now()) / 1000).toFixed(6) },
    EPOCHSECONDS: { get: () => Math.floor(Date.now() / 1000) },
    FUNCNAME: {
      flags: INDEXED,
      get: (shell) => (shell.variables.functionDepth > 0 ? functionNames.get(shell) : undefined),
    },
    GROUPS: list(() => [USER_ID]),
    HISTCMD: { flags: INTEGER, get: (shell) => shell.history.next - 1 },
    LINENO: { get: (shell) => shell.line },
    PIPESTATUS: list(({ pipeStatus }) => [pipeStatus].flat()),
    RANDOM: {
      flags: INTEGER,
      get: nextRandom,
      set(shell, value) {
        shell.randomSeed = Number(value) >>> 0;
      },
    },
    SECONDS: {
      flags: INTEGER,
      get: (shell) => Math.floor((Date.now() - shell.startedMs) / 1000),
      set(shell, value) {
        shell.startedMs = Date.now() - Number(value) * 1000;
      },
    },
    SHELLOPTS: { flags: READONLY, get: (shell) => enabledNames(shell.options).join(':') },
    SRANDOM: { flags: INTEGER, get: () => crypto.getRandomValues(new Uint32Array(1))[0] },
  }),
);
