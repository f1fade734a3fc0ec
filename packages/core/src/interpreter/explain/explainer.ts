import { quoteIfNeeded } from '../../format/quote.ts';
import { isIdentifier } from '../../syntax/names.ts';
import { printCommand } from '../../syntax/print.ts';
import type { Assignment, Command, For, List, Pipeline, SimpleCommand } from '../../syntax/tree.ts';
import { compileAssignment } from '../compile/assignments.ts';
import { compileArithmetic, compileText } from '../expand/word.ts';
import type { Process } from '../process.ts';
import { getValue, valuesOf } from '../variables/access.ts';
import { assign } from '../variables/assign.ts';
import { rewire, TERMINAL, type Wiring, wiringRows } from './descriptors.ts';
import { explainWord } from './expansion.ts';
import { explainInvocation } from './invocation.ts';
import { type Rehearsal, UNKNOWN_OUTPUT } from './rehearsal.ts';
import { type Report, showWords } from './report.ts';

const DECLARATIONS = ['declare', 'export', 'local', 'readonly', 'typeset'];
const CONNECTIVES = { '&&': '&& goes on only if that succeeded:', '||': '|| goes on only if that failed:' };

/** Walks a script, and tells what each command would do. Assignments take effect, for the commands after them. */
export class Explainer {
  private readonly shell: Process;

  constructor(
    private readonly rehearsal: Rehearsal,
    private readonly report: Report,
    private readonly source: string,
    private readonly ownWiring: Wiring,
  ) {
    this.shell = rehearsal.shell;
  }

  async list(list: List, wiring = this.ownWiring): Promise<void> {
    for (const { first, rest, background } of list) {
      const explain = async (): Promise<void> => {
        await this.pipeline(first, wiring);
        for (const { operator, pipeline } of rest) {
          this.report.add(CONNECTIVES[operator]);
          await this.pipeline(pipeline, wiring);
        }
      };
      await (background
        ? this.report.under('& runs this in the background:', () => this.rehearsal.inSubshell(explain))
        : explain());
    }
  }

  private section(heading: string, list: List, wiring: Wiring): Promise<void> {
    return this.report.under(heading, () => this.list(list, wiring));
  }

  private async pipeline({ commands, negated, timed }: Pipeline, wiring: Wiring): Promise<void> {
    if (timed) this.report.add('time reports how long this takes:');
    if (negated) this.report.add('! turns success into failure, and failure into success:');
    if (commands.length === 1) return this.command(commands[0], wiring);
    await this.report.under(`A pipeline: these ${commands.length} commands run at the same time`, async () => {
      for (const [i, command] of commands.entries()) {
        const piped = new Map(wiring);
        if (i > 0) piped.set(0, 'the pipe from the command before');
        if (i < commands.length - 1) piped.set(1, 'the pipe to the next command');
        await this.rehearsal.inSubshell(() => this.command(command, piped));
      }
    });
  }

  private command(command: Command, wiring: Wiring): Promise<void> {
    const { rehearsal, report } = this;
    const [heading, ...hidden] = printCommand(command).split('\n');
    return report.about(hidden.length > 0 ? `${heading.trim()} ...` : heading, async () => {
      const failure = await rehearsal.failureOf(() =>
        command.type === 'simple' ? this.simple(command, wiring) : this.compound(command, wiring),
      );
      if (failure?.includes(UNKNOWN_OUTPUT)) report.add("The rest depends on a command's output.");
      else if (failure !== undefined) report.add(`This fails: ${failure}`);
      await this.substitutions(wiring);
    });
  }

  private async substitutions(wiring: Wiring): Promise<void> {
    const captured = new Map(wiring).set(1, 'the substitution');
    for (const body of new Set(this.rehearsal.skipped.splice(0))) {
      await this.rehearsal.inSubshell(() => this.section('Substituted, in a subshell:', body, captured));
    }
  }

  private async simple({ words, assignments, redirects }: SimpleCommand, before: Wiring): Promise<void> {
    const { shell, report } = this;
    const typedName = words[0] && this.source.slice(words[0].start, words[0].end);
    const alias = shell.shopt.expand_aliases && typedName ? shell.aliases.get(typedName) : undefined;
    if (alias !== undefined) report.add(`${typedName} is an alias for ${quoteIfNeeded(alias)}`);
    const declares = DECLARATIONS.includes(words[0]?.text);
    let argv: string[] = [];
    for (const word of words) {
      const isAssignment = word.assignment && (declares || 'elements' in word.assignment.value);
      argv = argv.concat(
        word.assignment && isAssignment ? await this.assign(word.assignment) : await explainWord(shell, report, word),
      );
    }
    const wiring = await rewire(shell, report, before, redirects);
    const assignAll = async (): Promise<void> => {
      for (const each of assignments)
        report.add(`Sets ${await this.assign(each, quoteIfNeeded)}${argv.length > 0 ? ' for this command only' : ''}`);
    };
    await (argv.length > 0 ? this.rehearsal.inSubshell(assignAll) : assignAll());
    if (argv.length > 0) await explainInvocation(shell, report, argv);
    if (wiring !== this.ownWiring) report.table('Descriptors', wiringRows(wiring));
    else if (argv.length > 0)
      report.add(`Its input and output are ${wiring.get(1) === TERMINAL ? TERMINAL : "the shell's own"}`);
  }

  /** Gives `name=value`, as it is afterwards. */
  private async assign(assignment: Assignment, quote: (text: string) => string = String): Promise<string> {
    await compileAssignment(assignment)(this.shell);
    const value = getValue(this.shell, assignment.name);
    return `${assignment.name}=${typeof value === 'object' ? `(${showWords(valuesOf(value))})` : quote(String(value ?? ''))}`;
  }

  private async compound(command: Exclude<Command, SimpleCommand>, before: Wiring): Promise<void> {
    const { shell, report } = this;
    const wiring = await rewire(shell, report, before, command.redirects);
    switch (command.type) {
      case 'group':
        return this.section('Runs these in this shell:', command.body, wiring);
      case 'subshell':
        return this.rehearsal.inSubshell(() =>
          this.section('Runs these in a copy of the shell:', command.body, wiring),
        );
      case 'if':
        for (const [i, { condition, body }] of command.branches.entries()) {
          await this.section(i === 0 ? 'If this succeeds:' : 'Or else, if this succeeds:', condition, wiring);
          await this.section('Then:', body, wiring);
        }
        return command.otherwise && this.section('Or else:', command.otherwise, wiring);
      case 'while':
      case 'until':
        await this.section(
          `For as long as this ${command.type === 'while' ? 'succeeds' : 'fails'}:`,
          command.condition,
          wiring,
        );
        return this.section('Repeats:', command.body, wiring);
      case 'for':
      case 'select':
        return this.loop(command, wiring);
      case 'arithmetic-for':
        if (command.initial.text.trim()) await compileArithmetic(command.initial)(shell);
        return this.section(
          `Repeats while ((${command.condition.text})) is not 0. The first time:`,
          command.body,
          wiring,
        );
      case 'case':
        report.add(`Compares ${quoteIfNeeded(await compileText(command.subject)(shell))} with each pattern in turn`);
        for (const { patterns, body } of command.clauses)
          await this.section(`If it matches ${patterns.map(({ text }) => text).join(' or ')}:`, body, wiring);
        return;
      case 'arithmetic': {
        const value = await compileArithmetic(command.expression)(shell);
        return report.add(`Is ${value}, so it ${Number(value) === 0 ? 'fails' : 'succeeds'}`);
      }
      case 'conditional':
        return report.add('Tests a condition. Its words are expanded, but neither split nor globbed');
      case 'function':
        return report.add(`Defines the function ${command.name.text}, and runs none of it`);
      case 'coproc':
        return report.under(`Runs this in the background, with pipes in \${${command.name}[@]}:`, () =>
          this.command(command.body, wiring),
        );
    }
  }

  private async loop({ type, name, words, body }: For, wiring: Wiring): Promise<void> {
    const { shell, report } = this;
    if (!isIdentifier(name)) throw shell.failure(`\`${name}': not a valid identifier`);
    let values = words ? [] : shell.args;
    for (const word of words ?? []) values = values.concat(await explainWord(shell, report, word));
    await this.substitutions(wiring);
    report.add(`Sets ${name} to ${type === 'for' ? 'each of' : 'a choice from'}: ${showWords(values)}`);
    if (values.length === 0) return;
    assign(shell, name, values[0]);
    await this.section(`With ${name}=${quoteIfNeeded(values[0])}:`, body, wiring);
  }
}
