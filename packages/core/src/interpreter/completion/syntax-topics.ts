import type { Manual } from '../../command/define.ts';

/** What `help` says about the parts of the language that are not builtins. Here, `usage` is the whole form. */
export const SYNTAX_TOPICS: readonly Manual[] = [
  ['%', 'job_spec [&]', 'Resume a job, as fg or bg does'],
  ['(( ... ))', '(( expression ))', 'Do arithmetic, and succeed unless the result is 0'],
  [
    '[[ ... ]]',
    '[[ expression ]]',
    'Test a condition, with no splitting or globs; == matches patterns and =~ regular expressions',
  ],
  [
    'case',
    'case WORD in [PATTERN [| PATTERN]...) COMMANDS ;;]... esac',
    'Run the commands of the first pattern that matches',
  ],
  [
    'coproc',
    'coproc [NAME] command [redirections]',
    'Run a command in the background, with pipes to and from it in the array NAME',
  ],
  ['for', 'for NAME [in WORDS ... ] ; do COMMANDS; done', 'Run commands once for each word'],
  ['for ((', 'for (( exp1; exp2; exp3 )); do COMMANDS; done', 'Loop as in C'],
  [
    'function',
    'function name { COMMANDS ; } or name () { COMMANDS ; }',
    'Define a function, whose arguments are $1 and on',
  ],
  [
    'if',
    'if COMMANDS; then COMMANDS; [ elif COMMANDS; then COMMANDS; ]... [ else COMMANDS; ] fi',
    'Run the branch of the first condition that succeeds',
  ],
  ['select', 'select NAME [in WORDS ... ;] do COMMANDS; done', 'Show a menu, and run commands for each choice'],
  ['time', 'time [-p] pipeline', 'Report how long a pipeline takes'],
  ['until', 'until COMMANDS; do COMMANDS-2; done', 'Repeat commands while a condition fails'],
  ['while', 'while COMMANDS; do COMMANDS-2; done', 'Repeat commands while a condition succeeds'],
  ['{ ... }', '{ COMMANDS ; }', 'Group commands, so that they share redirections'],
].map(([name, usage, summary]) => ({ name, usage, summary }));
