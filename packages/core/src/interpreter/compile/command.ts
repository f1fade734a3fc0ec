import { andThen, andThenWith, ensure, type MaybePromise } from '../../io/maybe.ts';
import { printCommand } from '../../syntax/print.ts';
import type { Command, FunctionDefinition, Group, If, Word, WordPart } from '../../syntax/tree.ts';
import { innerParts } from '../../syntax/walk.ts';
import { SPECIAL_BUILTINS } from '../dispatch.ts';
import { lazily } from '../expand/pieces.ts';
import type { Process, Run } from '../process.ts';
import { compileRedirects } from '../redirect.ts';
import { finalCommandOf, runInChild } from '../subshell.ts';
import { afterCommand } from '../trap-actions.ts';
import { Exit } from '../unwinding.ts';
import { EXPORTED, READONLY } from '../variables/store.ts';
import { compileCase } from './case.ts';
import { asCondition, type Compiler } from './compiler.ts';
import { compileArithmeticCommand, compileConditional } from './conditional.ts';
import { compileArithmeticFor, compileFor, compileWhile } from './loops.ts';
import { compileSimple } from './simple.ts';

export function compileCommand(node: Command, compiler: Compiler): Run {
  const run = node.type === 'simple' ? compileSimple(node) : withRedirects(node, compileCompound(node, compiler));
  return node.type === 'conditional' || wordsOf(node).some((word) => word.parts.some(substitutesProcess))
    ? closingSubstitutions(run)
    : run;
}

function compileCompound(node: Exclude<Command, { type: 'simple' }>, compiler: Compiler): Run {
  switch (node.type) {
    case 'group':
      return compiler.list(node.body);
    case 'subshell':
      return compileSubshell(node, compiler);
    case 'if':
      return compileIf(node, compiler);
    case 'while':
    case 'until':
      return compileWhile(node, compiler);
    case 'for':
    case 'select':
      return compileFor(node, compiler);
    case 'arithmetic-for':
      return compileArithmeticFor(node, compiler);
    case 'case':
      return compileCase(node, compiler);
    case 'arithmetic':
      return compileArithmeticCommand(node);
    case 'conditional':
      return compileConditional(node);
    case 'function':
      return compileDefinition(node, compiler);
    default: {
      const run = compiler.command(node.body);
      return async (shell) =>
        afterCommand(shell, (await shell.task.wait(import('./coprocess.ts'))).startCoprocess(shell, node, run));
    }
  }
}

function withRedirects(node: Command, run: Run): Run {
  if (node.redirects.length === 0 || node.type === 'subshell') return run;
  const redirected = compileRedirects(node.redirects);
  return (shell) => {
    shell.line = node.line;
    return redirected(shell, run, shell.endsWith(node), () => afterCommand(shell, 1));
  };
}

function compileSubshell(node: Group, compiler: Compiler): Run {
  const body = compiler.list(node.body);
  const redirected = compileRedirects(node.redirects);
  const finalCommand = finalCommandOf(node.body);
  const inside: Run = (child) => {
    child.finalCommand = finalCommand;
    child.loopDepth = 0;
    child.jobs = [];
    return redirected(child, body, true);
  };
  return (shell) => {
    shell.line = node.line;
    if (!shell.endsWith(node)) {
      if (!shell.traps.running?.size) shell.command = node;
      const status = andThen(shell.checkpoint(), () => runInChild(shell, inside, () => printCommand(node)));
      return andThen(status, (settled) => afterCommand(shell, settled));
    }
    shell.subshellDepth++;
    return inside(shell);
  };
}

function compileIf({ branches, otherwise }: If, compiler: Compiler): Run {
  const succeed: Run = (shell) => {
    shell.status = 0;
    return 0;
  };
  return branches.reduceRight(
    (orElse: Run, branch): Run => {
      const [condition, body] = [asCondition(compiler.list(branch.condition)), compiler.list(branch.body)];
      const choose = (shell: Process, status: number): MaybePromise<number> =>
        shell.jump ? status : status === 0 ? body(shell) : orElse(shell);
      return (shell) => andThenWith(condition(shell), shell, choose);
    },
    otherwise ? compiler.list(otherwise) : succeed,
  );
}

function compileDefinition({ name: word, body, line }: FunctionDefinition, compiler: Compiler): Run {
  const run = lazily(() => compiler.command(body));
  const name = word.text;
  return (shell) => {
    const flags = (shell.functions.get(name)?.flags ?? 0) | (shell.options.allexport ? EXPORTED : 0);
    shell.line = line;
    if (shell.options.posix && SPECIAL_BUILTINS.has(name)) {
      shell.report(`\`${name}': is a special builtin`);
      throw new Exit(2);
    }
    const fault = /[$'"\\`]/.test(name)
      ? `\`${name}': not a valid identifier`
      : flags & READONLY
        ? `${name}: readonly function`
        : '';
    const source = shell.frame?.source ?? (shell.input === 'c' && !shell.interactive ? 'environment' : 'main');
    if (fault) shell.report(fault);
    else shell.functions.set(name, { name, body, run, source, line, flags });
    if (flags & EXPORTED) shell.variables.environment = undefined;
    shell.status = fault ? 1 : 0;
    return shell.status;
  };
}

function wordsOf(node: Command): readonly Word[] {
  const targets = node.redirects.map(({ target }) => target);
  if (node.type === 'simple') return [...targets, ...node.words, ...node.assignments.map(({ word }) => word)];
  return node.type === 'for'
    ? [...targets, ...(node.words ?? [])]
    : node.type === 'case'
      ? [...targets, node.subject]
      : targets;
}

const substitutesProcess = (part: WordPart): boolean =>
  part.type === 'process-substitution' || innerParts(part).some(substitutesProcess);

function closingSubstitutions(run: Run): Run {
  return (shell) => {
    const { substitutions, descriptors } = shell;
    const open = substitutions.length;
    return ensure(
      () => run(shell),
      () => {
        while (substitutions.length > open) descriptors.set(substitutions.pop() ?? 0, undefined);
      },
    );
  };
}
