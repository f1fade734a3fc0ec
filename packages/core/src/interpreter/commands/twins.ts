// Builtins that are programs too, so that `xargs echo` and `find -exec test` work.
import type { Command } from '../../command/define.ts';
import { InformationRequest } from '../../command/options.ts';
import * as cd from '../builtins/cd.ts';
import * as printing from '../builtins/echo.ts';
import * as flow from '../builtins/flow.ts';
import * as formatting from '../builtins/printf.ts';
import * as signals from '../builtins/signals.ts';
import * as tests from '../builtins/test.ts';
import type { Builtin } from '../process.ts';
import { processOf } from '../programs.ts';

function twinOf(builtin: Builtin, example: readonly [string, string]): Command {
  const { name, summary, usage, description } = builtin;
  return {
    name,
    summary,
    usage,
    description,
    examples: [example],
    usageStatus: 1,
    run(context) {
      const [first, ...others] = context.args;
      if (name !== 'test' && others.length === 0 && (first === '--help' || first === '--version'))
        throw new InformationRequest(first === '--help' ? 'help' : 'version');
      const shell = processOf(context);
      if (name === 'pwd') shell.setOption('physical', true);
      return builtin.run(shell, [name, ...context.args]);
    },
  };
}

export const bracket = twinOf(tests.bracket, ['[ -d docs ] && echo yes', 'act if a folder exists']);
export const echo = twinOf(printing.echo, ['echo hello', 'print a word']);
export const fail = twinOf(flow.fail, ['false || echo failed', 'show what follows a failure']);
export const kill = twinOf(signals.kill, ['sleep 60 & kill $!', 'end a background job']);
export const printf = twinOf(formatting.printf, ["printf '%03d\\n' 7", 'pad a number with zeros']);
export const pwd = twinOf(cd.pwd, ['pwd', 'show where you are']);
export const succeed = twinOf(flow.succeed, ['true && echo worked', 'show what follows a success']);
export const test = twinOf(tests.test, ['test 2 -gt 1 && echo yes', 'compare two numbers']);
