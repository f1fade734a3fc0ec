import type { Command, Manual } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { optionLabel } from '../../command/help.ts';
import { InformationRequest, type OptionStyle, parseOptions } from '../../command/options.ts';
import { quoteIfNeeded } from '../../format/quote.ts';
import { basename } from '../../fs/path.ts';
import { findBuiltin } from '../dispatch.ts';
import { manualOf } from '../manuals.ts';
import type { Process } from '../process.ts';
import { findOnPath } from '../search-path.ts';
import type { Report, Row } from './report.ts';

const MOST_ARGUMENTS_SHOWN = 24;

/** Tells what a command's name finds, and what it makes of its arguments. */
export async function explainInvocation(
  shell: Process,
  report: Report,
  [name, ...args]: readonly string[],
): Promise<void> {
  const isFunction = shell.functions.get(name) !== undefined;
  const isBuiltin = !isFunction && findBuiltin(shell, name) !== undefined;
  const path = isFunction || isBuiltin ? undefined : (await findOnPath(shell, name))?.path;
  const manual = isBuiltin || /^(\/usr)?\/bin\//.test(path ?? '') ? await manualOf(shell, basename(name)) : undefined;
  const kind = isFunction ? 'a function' : isBuiltin ? 'a shell builtin' : path ? `the program ${path}` : 'not found';
  report.add(
    `${quoteIfNeeded(name)} is ${kind}${manual ? `: ${manual.summary.replace(/^./, (first) => first.toLowerCase())}` : ''}`,
  );
  const rows = args.slice(0, MOST_ARGUMENTS_SHOWN).map((arg, i): Row => [`${i + 1}`, quoteIfNeeded(arg)]);
  report.table('Arguments', args.length > rows.length ? [...rows, ['...', `${args.length} in all`]] : rows);
  if (manual) report.table('Options', optionRows(manual, args, isBuiltin));
}

function optionRows(manual: Manual & Partial<Command>, args: readonly string[], isBuiltin: boolean): Row[] {
  const { options } = manual;
  if (!options) return [];
  const style: OptionStyle = isBuiltin ? 'builtin' : manual.optionsFirst ? 'leading' : 'gnu';
  try {
    return parseOptions(options, manual.rewrite?.([...args]) ?? args, style).given.map(({ key, value, plus }) => {
      const spec = options[key];
      const label = optionLabel(key, isBuiltin ? { ...spec, long: [] } : spec);
      const help = spec.value ? `${spec.help} (given ${quoteIfNeeded(value)})` : spec.help;
      return plus ? [label.replace('-', '+'), `the opposite of: ${help}`] : [label, help];
    });
  } catch (error) {
    if (error instanceof InformationRequest)
      return [[`--${error.topic}`, `print the ${error.topic}, and do nothing else`]];
    if (error instanceof UsageError) return [['error', error.message]];
    throw error;
  }
}
