import type { Manual } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { optionHelp, optionLabel } from '../../command/help.ts';
import { compileGlob, hasGlob } from '../../pattern/glob.ts';
import { namesFor } from '../completion/actions.ts';
import { SYNTAX_TOPICS } from '../completion/syntax-topics.ts';
import { manualOf } from '../manuals.ts';
import type { Process } from '../process.ts';
import { getText } from '../variables/access.ts';
import { defineBuiltin, print } from './define.ts';

const INTRODUCTION = `This is bash 5.2, in a sandbox with its own files.
Type \`help NAME' to read about one of the builtins below. A star marks one that is disabled.
Type \`ls /bin' to list the other commands, and \`man NAME' to read about one.
Type \`explain "COMMAND"' to see what a command would do, and \`bind -P' to list the keys.
`;
const DEFAULT_COLUMNS = 80;
const NARROWEST_FOR_TWO_COLUMNS = 60;

export const help = defineBuiltin({
  name: 'help',
  summary: 'Describe the builtins and the syntax',
  usage: '[-dms] [pattern ...]',
  options: {
    description: { short: 'd', help: 'print only what each does' },
    manual: { short: 'm', help: 'print in the form of a manual page' },
    synopsis: { short: 's', help: 'print only how each is called' },
  },
  examples: [['help read', 'list the options of read']],
  async run(shell, { options, args }) {
    const names = await namesFor(shell, ['helptopic'], '');
    if (args.length === 0) return print(shell, `${INTRODUCTION}\n${overview(shell, await topics(shell, names))}`);
    const found = await topics(
      shell,
      args.flatMap((pattern) => matching(names, pattern)),
    );
    const last = args[args.length - 1];
    if (found.length === 0) {
      const advice = shell.machine.commands.has(last) ? `man ${last}` : 'help';
      throw new CommandError(`no help topics match \`${last}'.  Try \`${advice}'.`);
    }
    const heading = hasGlob(args[0], false)
      ? `Shell commands matching keyword${args.length > 1 ? 's' : ''} \`${args.join(', ')}'\n\n`
      : '';
    const texts = found.map((topic) => {
      const { name, summary } = topic;
      if (options.description) return `${name} - ${summary}.\n`;
      if (options.manual)
        return `NAME\n    ${name} - ${summary}.\n\nSYNOPSIS\n    ${synopsis(topic)}\n\nDESCRIPTION\n${details(topic)}`;
      return `${name}: ${synopsis(topic)}\n${options.synopsis ? '' : details(topic)}`;
    });
    return print(shell, heading + texts.join(''));
  },
});

/** A name or a pattern, and failing that the start of a name. */
function matching(names: readonly string[], pattern: string): string[] {
  const glob = compileGlob(pattern);
  const whole = names.filter((name) => name === pattern || glob.matches(name));
  return whole.length > 0 ? whole : names.filter((name) => name.startsWith(pattern));
}

async function topics(shell: Process, names: readonly string[]): Promise<Manual[]> {
  const loading = names.map((name) => SYNTAX_TOPICS.find((topic) => topic.name === name) ?? manualOf(shell, name));
  return (await shell.task.wait(Promise.all(loading))).filter((manual) => manual !== undefined);
}

const synopsis = (topic: Manual): string =>
  SYNTAX_TOPICS.includes(topic) ? `${topic.usage}` : `${topic.name} ${topic.usage ?? ''}`.trimEnd();

function details({ summary, description, options = {}, examples = [] }: Manual): string {
  const rows = Object.entries(options).map(([key, spec]) => [
    optionLabel(key, { ...spec, long: [] }),
    optionHelp(spec),
  ]);
  const width = Math.max(0, ...rows.map(([label]) => label.length));
  const sections = [
    `${summary}.`,
    description,
    rows.length > 0 && `Options:\n${rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`).join('\n')}`,
    examples.length > 0 &&
      `Examples:\n${examples.map(([command, effect]) => `  ${command}\n      ${effect}`).join('\n')}`,
  ];
  return `${sections
    .filter(Boolean)
    .join('\n\n')
    .replace(/^(?=.)/gm, '    ')}\n`;
}

function overview(shell: Process, all: readonly Manual[]): string {
  const columns = Number(getText(shell, 'COLUMNS')) || DEFAULT_COLUMNS;
  const count = columns < NARROWEST_FOR_TWO_COLUMNS ? 1 : 2;
  const width = Math.max(8, Math.min(Math.floor(columns / count), 128));
  const cells = all.map((topic) => {
    const text = (shell.disabledBuiltins?.has(topic.name) ? '*' : ' ') + synopsis(topic);
    return text.length < width ? text : `${text.slice(0, width - 2)}>`;
  });
  const height = Math.ceil(cells.length / count);
  return cells
    .slice(0, height)
    .map((cell, row) => `${(cell.padEnd(width) + (cells[height + row] ?? '')).trimEnd()}\n`)
    .join('');
}
