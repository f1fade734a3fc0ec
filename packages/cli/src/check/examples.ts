// Runs the examples of a document, and compares what they print with what they show.
import { unifiedDiff } from '@sandbox-shell/core/format/diff/unified';
import { Task } from '@sandbox-shell/core/io/task';
import { type Example, ExampleRunner, readExample } from '@sandbox-shell/lessons/example';
import { attribute, codeBlockIn, has, MarkupError, textOf } from '@sandbox-shell/lessons/markup';
import { applySetup, readSetup } from '@sandbox-shell/lessons/setup';
import {
  commandsOf,
  isTranscript,
  outputMatches,
  parseTranscript,
  shownLines,
} from '@sandbox-shell/lessons/transcript';
import { type Contents, lineOf, type SourceNode } from './document.ts';
import { type Bench, type Fault, faultOf, loadSeeds } from './findings.ts';
import { UnattendedTerminal } from './terminal.ts';

const MAX_OUTPUT = 1_000_000;
const SHOWN_LINES = 10;

interface Outcome {
  /** Of each command of a transcript, or of the whole script. */
  readonly outputs: readonly string[];
  readonly exitCode: number;
}

export class ExampleChecker {
  private readonly runner: ExampleRunner;
  private readonly terminals = new Map<string, UnattendedTerminal>();

  constructor(
    private readonly contents: Contents,
    private readonly bench: Bench,
  ) {
    this.runner = new ExampleRunner(bench.newShell(), bench.load);
  }

  async check(node: SourceNode): Promise<Fault[]> {
    try {
      const example = readExample(node, this.contents.examples);
      const outcome = await (example.terminal
        ? this.runInTerminal(example, example.terminal)
        : this.runInFork(example));
      if (isTranscript(example.code)) return await compare(codeBlockIn(node) as SourceNode, outcome.outputs);
      const expected = attribute(node, 'status') ?? '0';
      if (String(outcome.exitCode) === expected) return [];
      const details = shownLines(outcome.outputs.join('')).slice(-SHOWN_LINES).join('\n');
      return [
        { line: lineOf(node), message: `the script ended with status ${outcome.exitCode}, not ${expected}`, details },
      ];
    } catch (error) {
      return [faultOf(error, node)];
    }
  }

  private async runInFork({ node, code }: Example): Promise<Outcome> {
    const outputs = isTranscript(code) ? [] : [''];
    const flooded = new AbortController();
    const { exitCode, limit } = await this.runner.run(node, this.contents.examples, {
      timeoutMs: this.bench.timeoutMs,
      signal: flooded.signal,
      onCommand: () => void outputs.push(''),
      onOutput: (text) => {
        outputs[outputs.length - 1] += text;
        if (outputs[outputs.length - 1].length > MAX_OUTPUT) flooded.abort();
      },
    });
    if (flooded.signal.aborted) throw new Error('the example prints without end. Mark it data-no-run if it should');
    if (limit?.name === 'timeMs') throw new Error(`the example did not end within ${limit.max / 1000} s`);
    if (limit) throw new Error(`the example reached the limit ${limit.name}`);
    return { outputs, exitCode };
  }

  private async runInTerminal({ node, code, setup }: Example, id: string): Promise<Outcome> {
    const element = this.contents.terminals.find((terminal) => attribute(terminal, 'id') === id);
    if (!element) throw new MarkupError(node, `there is no <sandbox-shell id="${id}">`);
    const terminal = this.terminals.get(id) ?? (await this.openTerminal(element));
    this.terminals.set(id, terminal);
    await applySetup(terminal.shell, setup, this.bench);
    const ended = [];
    for (const command of commandsOf(code)) ended.push(await terminal.run(command));
    return { outputs: ended.map(({ output }) => output), exitCode: ended.at(-1)?.exitCode ?? 0 };
  }

  private async openTerminal(element: SourceNode): Promise<UnattendedTerminal> {
    if (has(element, 'src')) throw new MarkupError(element, 'check reads data-file children, but not src');
    const [cwd, user, hostname] = ['cwd', 'user', 'hostname'].map((name) => attribute(element, name));
    const files = await loadSeeds(readSetup(element).files, this.bench);
    const terminal = new UnattendedTerminal(this.bench.newShell({ files, cwd, user, hostname }), this.bench.timeoutMs);
    await terminal.start();
    return terminal;
  }
}

async function compare(block: SourceNode, outputs: readonly string[]): Promise<Fault[]> {
  const text = textOf(block);
  const { startTag, endTag, endLine = 0 } = block.location ?? {};
  // HTML drops a newline that directly follows `<pre>`, so the count starts from the other end where it can.
  const top = (endTag ? endTag.startLine - text.split('\n').length + 1 : (startTag?.endLine ?? endLine)) - 1;
  const faults: Fault[] = [];
  for (const [index, { command, output, line, outputLine }] of parseTranscript(text).entries()) {
    const lines = shownLines(outputs[index] ?? '');
    if (outputMatches(output, lines)) continue;
    const [shown, printed] = [output, lines].map((side) => side.map((each) => `${each.trimEnd()}\n`).join(''));
    faults.push({
      line: top + line + 1,
      message: `the output differs: $ ${command.split('\n')[0]}`,
      details: `--- shown\n+++ printed\n${await unifiedDiff(shown, printed, new Task())}`,
      edit: { block, first: top + line, last: top + outputLine - 1, count: output.length, lines },
    });
  }
  return faults;
}
