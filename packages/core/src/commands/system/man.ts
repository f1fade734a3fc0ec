import type { ProcessContext } from '../../command/context.ts';
import { defineCommand, type Manual } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { optionHelp, optionLabel, usageLines } from '../../command/help.ts';
import { compileRegex } from '../../pattern/regex.ts';

const NOT_FOUND = 16;
const INDENT = ' '.repeat(7);
const WIDEST_PAGE = 120;

/** Breaks long lines at spaces. What is carried over keeps the indentation of its line. */
function wrap(text: string, indent: string, width: number): string {
  const fill = (line: string): string[] => {
    const lead = indent + line.slice(0, line.length - line.trimStart().length);
    const pieces = line.match(new RegExp(`\\S.{0,${Math.max(width - lead.length - 1, 10)}}(?= |$)|\\S+`, 'g')) ?? [''];
    return pieces.map((piece) => (lead + piece).trimEnd());
  };
  return text.split('\n').flatMap(fill).join('\n');
}

function page(manual: Manual, width: number, bold: (text: string) => string): string {
  const paragraph = (text: string): string => wrap(text, INDENT, width);
  const items = (rows: readonly (readonly [string, string])[]): string =>
    rows.map(([term, meaning]) => `${bold(paragraph(term))}\n${wrap(meaning, INDENT + INDENT, width)}`).join('\n\n');
  const options = Object.entries(manual.options ?? {});
  const sections = [
    ['NAME', paragraph(`${manual.name} - ${manual.summary}`)],
    ['SYNOPSIS', paragraph(usageLines(manual).join('\n'))],
    ['DESCRIPTION', paragraph(manual.description ?? '')],
    ['OPTIONS', items(options.map(([key, spec]) => [optionLabel(key, spec), optionHelp(spec)]))],
    ['EXAMPLES', items(manual.examples ?? [])],
  ];
  const shown = sections.filter(([, body]) => body !== '').map(([title, body]) => `${bold(title)}\n${body}\n`);
  return [`${manual.name.toUpperCase()}(1)\n`, ...shown].join('\n');
}

async function listMatching(ctx: ProcessContext, words: string[], inSummaries: boolean): Promise<number> {
  const { commands } = ctx.system;
  const manuals = await ctx.task.wait(
    Promise.all((inSummaries ? commands.names() : words).map((name) => commands.load(name))),
  );
  const listed = new Set<Manual>();
  for (const word of words) {
    const regex = inSummaries ? compileRegex(word, { syntax: 'extended', ignoreCase: true }) : undefined;
    const found = manuals
      .filter((manual) => manual !== undefined)
      .filter(({ name, summary }) => (regex ? regex.test(name) || regex.test(summary) : name === word));
    if (found.length === 0) await ctx.stderr.write(`${word}: nothing appropriate.\n`);
    for (const manual of found) listed.add(manual);
  }
  await ctx.stdout.write([...listed].map(({ name, summary }) => `${`${name} (1)`.padEnd(20)} - ${summary}\n`).join(''));
  return listed.size > 0 ? 0 : NOT_FOUND;
}

export const man = defineCommand({
  name: 'man',
  summary: "Show a command's manual",
  usage: '[SECTION] NAME...',
  description: 'For a part of the shell itself, such as cd, use "help NAME".',
  options: {
    apropos: { short: 'k', help: 'list the commands whose name or summary matches' },
    whatis: { short: 'f', help: 'print only the summary' },
  },
  examples: [
    ['man grep', 'read about grep'],
    ['man -k archive', 'find commands for archives'],
  ],
  async run(ctx) {
    const { args, options, stdout, stderr } = ctx;
    if (args.length === 0) {
      await stderr.write("What manual page do you want?\nFor example, try 'man man'.\n");
      return 1;
    }
    if (options.apropos || options.whatis) return listMatching(ctx, args, options.apropos);
    const width = Math.min(
      Number.parseInt(ctx.env.get('MANWIDTH') ?? '', 10) || (stdout.terminal?.columns ?? 80),
      WIDEST_PAGE,
    );
    const bold = (text: string): string => (stdout.terminal ? `\x1b[1m${text}\x1b[0m` : text);
    let status = 0;
    for (const name of args.length > 1 && args[0] === '1' ? args.slice(1) : args) {
      const manual = await ctx.system.commands.load(name);
      await (manual ? stdout.write(page(manual, width, bold)) : stderr.write(`No manual entry for ${name}\n`));
      if (!manual) status = NOT_FOUND;
    }
    return status;
  },
});

export const apropos = defineCommand({
  name: 'apropos',
  summary: 'List the commands whose name or summary matches',
  usage: 'REGEX...',
  options: {},
  examples: [['apropos sort', 'find commands that sort']],
  run: (ctx) => listMatching(ctx, operandsOf(ctx), true),
});

export const whatis = defineCommand({
  name: 'whatis',
  summary: 'Say in one line what a command does',
  usage: 'NAME...',
  options: {},
  examples: [['whatis tr', 'print the summary of tr']],
  run: (ctx) => listMatching(ctx, operandsOf(ctx), false),
});

function operandsOf({ args }: { args: string[] }): string[] {
  if (args.length === 0) throw new UsageError('missing operand');
  return args;
}
