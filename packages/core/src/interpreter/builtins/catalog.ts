import type { CommandLoader } from '../../command/registry.ts';
import type { Builtin } from '../process.ts';
import * as aliases from './alias.ts';
import { cd, pwd } from './cd.ts';
import * as command from './command.ts';
import { declare, exportNames, local, readonly, typeset } from './declare.ts';
import { echo } from './echo.ts';
import { dot, evalText, letArithmetic, source } from './eval.ts';
import * as flow from './flow.ts';
import { read } from './read.ts';
import { set, shopt } from './set.ts';
import { bracket, test } from './test.ts';
import { unset } from './unset.ts';

/** What nearly every script needs. The rest loads on first use. */
const AT_HAND: readonly Builtin[] = [
  ...Object.values({ ...aliases, ...command, ...flow }),
  ...[
    bracket,
    cd,
    declare,
    dot,
    echo,
    evalText,
    exportNames,
    letArithmetic,
    local,
    pwd,
    read,
    readonly,
    set,
    shopt,
    source,
    test,
    typeset,
    unset,
  ],
];

const ON_DEMAND: Readonly<Record<string, CommandLoader>> = {
  bg: () => import('./jobs.ts'),
  bind: () => import('./bind.ts'),
  caller: () => import('./process-state.ts'),
  compgen: () => import('./complete.ts'),
  complete: () => import('./complete.ts'),
  compopt: () => import('./complete.ts'),
  dirs: () => import('./directory-stack.ts'),
  disown: () => import('./jobs.ts'),
  enable: () => import('./type.ts'),
  explain: () => import('./explain.ts'),
  fc: () => import('./fc.ts'),
  fg: () => import('./jobs.ts'),
  getopts: () => import('./getopts.ts'),
  hash: () => import('./type.ts'),
  help: () => import('./help.ts'),
  history: () => import('./history.ts'),
  jobs: () => import('./jobs.ts'),
  kill: () => import('./signals.ts'),
  mapfile: () => import('./mapfile.ts'),
  popd: () => import('./directory-stack.ts'),
  printf: () => import('./printf.ts'),
  pushd: () => import('./directory-stack.ts'),
  readarray: () => import('./mapfile.ts'),
  suspend: () => import('./process-state.ts'),
  times: () => import('./process-state.ts'),
  trap: () => import('./signals.ts'),
  type: () => import('./type.ts'),
  ulimit: () => import('./ulimit.ts'),
  umask: () => import('./process-state.ts'),
  wait: () => import('./wait.ts'),
};

export const builtins: ReadonlyMap<string, Builtin | CommandLoader> = new Map<string, Builtin | CommandLoader>([
  ...AT_HAND.map((builtin) => [builtin.name, builtin] as const),
  ...Object.entries(ON_DEMAND),
]);
