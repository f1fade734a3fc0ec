// Builtins that show or set a fact about the process.
import { CommandError, UsageError } from '../../command/errors.ts';
import { applyMode, permissionLetters } from '../../fs/mode.ts';
import { SIGSTOP } from '../../io/signals.ts';
import { formatSeconds } from '../compile/timing.ts';
import { callStack } from '../variables/computed.ts';
import { defineBuiltin, printLines } from './define.ts';

const PERMISSIONS = 0o777;

function parseMask(text: string, current: number): number {
  if (/^\d/.test(text)) {
    if (!/^0*[0-7]{1,4}$/.test(text)) throw new CommandError(`${text}: octal number out of range`);
    return Number.parseInt(text, 8) & PERMISSIONS;
  }
  for (const clause of text.split(',')) {
    const [, operator, wrong] = /^[ugoa]*(.?)[rwx]*(.?)/s.exec(clause) ?? [];
    if (!/[-+=]/.test(operator)) throw new CommandError(`\`${operator}': invalid symbolic mode operator`);
    if (wrong) throw new CommandError(`\`${wrong}': invalid symbolic mode character`);
  }
  return ~(applyMode(text, ~current & PERMISSIONS, { umask: 0, directory: false }) ?? 0) & PERMISSIONS;
}

export const umask = defineBuiltin({
  name: 'umask',
  summary: 'Show or set the permissions that new files do not get',
  usage: '[-p] [-S] [mode]',
  options: {
    reusable: { short: 'p', long: [], help: 'print as a command' },
    symbolic: { short: 'S', long: [], help: 'print with letters' },
  },
  run(shell, { options: { reusable, symbolic }, args: [mode] }) {
    if (mode !== undefined) shell.umask = parseMask(mode, shell.umask);
    if (mode !== undefined && !symbolic) return 0;
    const letters = permissionLetters(~shell.umask & PERMISSIONS);
    const clauses = [...'ugo'].map((who, i) => `${who}=${letters.slice(i * 3, i * 3 + 3).replaceAll('-', '')}`);
    const prefix = reusable && mode === undefined ? `umask ${symbolic ? '-S ' : ''}` : '';
    return printLines(shell, [prefix + (symbolic ? clauses.join(',') : shell.umask.toString(8).padStart(4, '0'))]);
  },
});

export const times = defineBuiltin({
  name: 'times',
  summary: 'Show the processor time used, which here is always zero',
  usage: '',
  options: {},
  run(shell) {
    const line = `${formatSeconds(0, 3, true)} ${formatSeconds(0, 3, true)}`;
    return printLines(shell, [line, line]);
  },
});

export const caller = defineBuiltin({
  name: 'caller',
  summary: 'Show where the current function was called from',
  usage: '[expr]',
  options: {},
  run(shell, { args: [depth] }) {
    if (depth !== undefined && !/^\d+$/.test(depth)) throw new UsageError(`${depth}: invalid number`);
    const frame = callStack(shell)[Number(depth ?? 0)];
    if (!frame || (depth !== undefined && !frame.caller)) return 1;
    return printLines(shell, [
      `${frame.callLine} ${depth === undefined ? '' : `${frame.caller?.name} `}${frame.caller?.source ?? 'NULL'}`,
    ]);
  },
});

export const suspend = defineBuiltin({
  name: 'suspend',
  summary: 'Stop this shell until it gets SIGCONT',
  usage: '[-f]',
  options: { force: { short: 'f', long: [], help: 'even without job control' } },
  run(shell, { options }) {
    if (!shell.parent) throw new CommandError('cannot suspend a login shell');
    if (!shell.options.monitor && !options.force) throw new CommandError('cannot suspend: no job control');
    shell.signal(SIGSTOP);
    return 0;
  },
});
