import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '@sandbox-shell/core';
import { has } from '@sandbox-shell/lessons/markup';
import { readHostFile } from '../host-files.ts';
import { shellFlags } from '../settings/flags.ts';
import { makeShell, readSettings, type ShellSettings } from '../settings/settings.ts';
import { defineSubcommand } from '../subcommand.ts';
import { readDocument } from './document.ts';
import { ExampleChecker } from './examples.ts';
import type { Bench, Fault } from './findings.ts';
import { checkLesson } from './lessons.ts';
import { SourceFile } from './source-file.ts';

const DOCUMENT = /\.(?:md|mdx|markdown|x?html?)$/i;
const DEFAULT_TIMEOUT_MS = 60_000;

interface Choices {
  readonly update: boolean;
  readonly continue: boolean;
  readonly root?: string;
}

interface Totals {
  examples: number;
  steps: number;
  faults: number;
  updated: number;
}

export const checkCommand = defineSubcommand({
  name: 'sandbox-shell check',
  summary: 'Run the examples and prove the lessons in Markdown and HTML',
  usage: 'FILE|FOLDER...',
  description:
    'A transcript must print what it shows, and a script must end with status 0.\n' +
    'Each step of a lesson must fail before its solution, and pass after it.',
  options: {
    update: { short: 'u', help: 'rewrite the output that transcripts show' },
    continue: { help: 'start each bare transcript where the one before it ended' },
    root: { value: 'FOLDER', help: 'the folder for a data-src that starts with /' },
    ...shellFlags,
  },
  examples: [['sandbox-shell check README.md docs', 'check a file, and all documents in a folder']],
  async run(options, args) {
    if (args.length === 0) throw new UsageError('missing file operand');
    const settings = await readSettings(options);
    const files = args.flatMap(documentsAt).map((file) => new SourceFile(file));
    const totals: Totals = { examples: 0, steps: 0, faults: 0, updated: 0 };
    for (const file of files) await checkFile(file, benchFor(file, settings, options), options, totals);
    process.stdout.write(summaryOf(totals, files.length));
    return totals.faults > 0 ? 1 : 0;
  },
});

function documentsAt(place: string): string[] {
  if (!fs.statSync(place, { throwIfNoEntry: false })?.isDirectory()) return [place];
  return fs
    .readdirSync(place, { withFileTypes: true })
    .filter((entry) => (entry.isDirectory() ? !/^(?:\.|node_modules$)/.test(entry.name) : DOCUMENT.test(entry.name)))
    .map(({ name }) => path.join(place, name))
    .sort()
    .flatMap(documentsAt);
}

function benchFor(file: SourceFile, settings: ShellSettings, { root }: Choices): Bench {
  return {
    timeoutMs: settings.limits?.timeMs ?? DEFAULT_TIMEOUT_MS,
    newShell: (options) => makeShell(settings, options),
    async load(url) {
      if (/^(?:\w+:|\/\/)/.test(url)) throw new Error(`check reads only local files, not ${url}`);
      if (url.startsWith('/') && root === undefined) throw new Error(`give --root, to say where ${url} is`);
      const name = decodeURIComponent(url.replace(/[?#].*/, ''));
      return readHostFile(path.join(url.startsWith('/') ? (root ?? '') : path.dirname(file.path), name));
    },
  };
}

async function checkFile(file: SourceFile, bench: Bench, choices: Choices, totals: Totals): Promise<void> {
  const contents = readDocument(file.text, file.isMarkdown, choices.continue);
  const checker = new ExampleChecker(contents, bench);
  const faults: Fault[] = [];
  for (const example of contents.examples) faults.push(...(await checker.check(example)));
  totals.examples += contents.examples.filter((example) => !has(example, 'shared')).length;
  for (const lesson of contents.lessons) {
    const steps = await checkLesson(lesson, bench);
    totals.steps += steps.length;
    faults.push(...steps.flat());
  }
  const edits = faults.flatMap(({ edit }) => (choices.update && edit && !file.obstacleTo(edit) ? [edit] : []));
  if (edits.length > 0) file.save(edits);
  totals.updated += edits.length;
  // A broken setup fails every example that stands on it, in the same words.
  const reports = new Set<string>();
  for (const { line, message, details = '', edit } of faults.sort((a, b) => a.line - b.line)) {
    const obstacle = choices.update && edit && file.obstacleTo(edit);
    if (edit && edits.includes(edit)) process.stdout.write(`${file.path}:${line}: updated\n`);
    else
      reports.add(
        `${file.path}:${line}: ${message}${obstacle ? ` (not updated: ${obstacle})` : ''}\n${indent(details)}`,
      );
  }
  totals.faults += reports.size;
  process.stdout.write([...reports].join(''));
}

const indent = (text: string): string => (text ? `${text.trimEnd().replace(/^/gm, '    ')}\n` : '');
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function summaryOf({ examples, steps, faults, updated }: Totals, files: number): string {
  const checked = `${counted(examples, 'example')} and ${counted(steps, 'lesson step')} in ${counted(files, 'file')}`;
  return `${checked}: ${faults > 0 ? counted(faults, 'fault') : 'no faults'}${updated > 0 ? `, ${updated} updated` : ''}\n`;
}
