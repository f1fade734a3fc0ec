import { CommandError, UsageError } from '../../command/errors.ts';
import { parseScript } from '../../syntax/parser.ts';
import type { List } from '../../syntax/tree.ts';
import { currentWiring } from '../explain/descriptors.ts';
import { Explainer } from '../explain/explainer.ts';
import { Rehearsal } from '../explain/rehearsal.ts';
import { Report } from '../explain/report.ts';
import { asSyntaxError, parserOptions } from '../parse-late.ts';
import type { Process } from '../process.ts';
import { SYNTAX_ERROR_STATUS } from '../script.ts';
import { defineBuiltin, print } from './define.ts';

export const explain = defineBuiltin({
  name: 'explain',
  summary: 'Show what a command would do, without doing it',
  usage: "'command'",
  description: `Shows each expansion, the final arguments, what the options mean and where each descriptor points.
Nothing runs, so a substitution gives ‹output›, and later commands feel only the assignments of earlier ones.`,
  options: {},
  examples: [["explain 'ls -l ~/{a,b}*.txt 2>&1 | wc -l'", 'follow a pipeline step by step']],
  async run(shell, { args }) {
    if (args.length === 0) throw new UsageError('');
    const source = args.join(' ');
    const script = parse(shell, source);
    const report = new Report(shell.descriptors.at(1).terminal !== undefined);
    const rehearsal = new Rehearsal(shell);
    try {
      await new Explainer(rehearsal, report, source, currentWiring(shell)).list(script);
    } finally {
      rehearsal.end();
    }
    return print(shell, report.text);
  },
});

function parse(shell: Process, source: string): List {
  try {
    return parseScript(source, parserOptions(shell));
  } catch (error) {
    throw new CommandError(asSyntaxError(shell, error).message, SYNTAX_ERROR_STATUS);
  }
}
