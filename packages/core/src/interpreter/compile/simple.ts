import { quoteIfNeeded, singleQuote } from '../../format/quote.ts';
import { andThen, andThenWith, ensure, forEachInOrder, type MaybePromise, recover } from '../../io/maybe.ts';
import { expandBraces } from '../../syntax/braces.ts';
import type { Argument, SimpleCommand } from '../../syntax/tree.ts';
import { dispatch, findBuiltin, SPECIAL_BUILTINS } from '../dispatch.ts';
import { lazily } from '../expand/pieces.ts';
import { compileKeyReference } from '../expand/reference.ts';
import { addField, compileFields, compileText, type Expander, expandAll } from '../expand/word.ts';
import type { Process, Run } from '../process.ts';
import { compileRedirects } from '../redirect.ts';
import { statusAfter } from '../subshell.ts';
import { trace } from '../trace.ts';
import { asCommand } from '../trap-actions.ts';
import { Abandon } from '../unwinding.ts';
import { isAssociative } from '../variables/access.ts';
import { type ArrayItem, OUTLASTS } from '../variables/store.ts';
import { compileArrayLiteral, compileAssignment, compileBinding } from './assignments.ts';

/** A command's words, with the array literals among them. */
type Argv = string[] & { arrays?: Map<number, readonly ArrayItem[]> };
type Invoke = (shell: Process, argv: Argv) => MaybePromise<number>;

const DECLARATIONS = new Set(['alias', 'declare', 'export', 'local', 'readonly', 'typeset']);
const EVALUATING = new Set(['.', 'eval', 'source']);
const MOST_BRACES_IN_DECLARATION = 100_000;

export function compileSimple(node: SimpleCommand): Run {
  return asCommand(
    node,
    node.words.length === 0 ? compileWithoutWords(node) : allowingKeywords(node, compileWithWords(node)),
  );
}

/** With `set -k`, an assignment counts wherever it stands among the words. */
function allowingKeywords(node: SimpleCommand, run: Run): Run {
  const late = node.words.flatMap(({ assignment }) => assignment ?? []);
  if (late.length === 0 || DECLARATIONS.has(node.words[0].text)) return run;
  const words = node.words.filter(({ assignment }) => !assignment);
  const withKeywords = lazily(() => compileWithWords({ ...node, words, assignments: [...node.assignments, ...late] }));
  return (shell) => (shell.options.keyword && words.length > 0 ? withKeywords(shell) : run(shell));
}

function compileWithoutWords({ assignments, redirects }: SimpleCommand): Run {
  const steps = assignments.map(compileAssignment);
  const redirected = redirects.length > 0 ? compileRedirects(redirects) : undefined;
  const lastStatus: Run = (shell) => shell.substitutionStatus;
  const finish: Run = (shell) => {
    shell.lastArgument = '';
    return redirected ? redirected(shell, lastStatus) : shell.substitutionStatus;
  };
  const assignAll = steps.length === 1 ? steps[0] : (shell: Process) => forEachInOrder(steps, (step) => step(shell));
  return (shell) => andThenWith(assignAll(shell), shell, finish);
}

function compileWithWords(node: SimpleCommand): Run {
  const declares = DECLARATIONS.has(node.words[0].text);
  const expanders = node.words.map((word) =>
    node.words[0].text === 'unset' ? compileReference(word) : compileArgument(word, declares),
  );
  const invoke = compileInvocation(node);
  let withoutWords: Run | undefined;
  const proceed: Invoke = (shell, argv) => {
    if (argv.length > 0) return invoke(shell, argv);
    withoutWords ??= compileWithoutWords(node);
    return withoutWords(shell);
  };
  return (shell) => andThenWith(expandAll(shell, expanders), shell, proceed);
}

/** After `declare` and its like, a word in the shape of an assignment is expanded as one. */
function compileArgument(word: Argument, declares: boolean): Expander {
  const { assignment } = word;
  if (!assignment) return compileFields(word);
  const { name, subscript, append, value } = assignment;
  if (declares && 'elements' in value) {
    const expand = compileArrayLiteral(value);
    return (shell, argv: Argv) =>
      andThen(
        expand(shell, argv.some((argument) => /^-\w*A/.test(argument)) || isAssociative(shell, name)),
        (items) => {
          argv.arrays ??= new Map();
          argv.arrays.set(argv.length, items);
          argv.push(`${name}${subscript ? `[${subscript.text}]` : ''}${append ? '+' : ''}=`);
        },
      );
  }
  const isOneWord = 'elements' in value || (declares && !hasBraces(word));
  if (!isOneWord) return compileFields(word);
  const text = compileText(word, 'assignment');
  return (shell, argv) => andThenWith(text(shell), argv, addField);
}

function compileReference(word: Argument): Expander {
  const [asKey, asFields] = [compileKeyReference(word), compileFields(word)];
  return (shell, argv) => {
    const reference = asKey(shell);
    return reference === undefined ? asFields(shell, argv) : andThenWith(reference, argv, addField);
  };
}

function hasBraces({ text }: Argument): boolean {
  try {
    return expandBraces(text, MOST_BRACES_IN_DECLARATION).length > 1;
  } catch {
    return true;
  }
}

function compileInvocation(node: SimpleCommand): Invoke {
  const call: Invoke = (shell, argv) => {
    const status = dispatch(shell, argv, argv.arrays, shell.endsWith(node));
    return typeof status === 'number'
      ? noteLastArgument(shell, argv, status)
      : status.then(noteLastArgument.bind(undefined, shell, argv));
  };
  const redirected = node.redirects.length > 0 ? compileRedirects(node.redirects) : undefined;
  const redirect = (shell: Process, argv: Argv, run: Invoke): MaybePromise<number> => {
    if (shell.options.xtrace) return andThen(traceWords(shell, argv), () => redirectUntraced(shell, argv, run));
    return redirectUntraced(shell, argv, run);
  };
  const redirectUntraced = (shell: Process, argv: Argv, run: Invoke): MaybePromise<number> => {
    if (!redirected) return run(shell, argv);
    const start = (): MaybePromise<number> =>
      redirected(shell, () => run(shell, argv), isExec(shell, argv) || shell.endsWith(node));
    return findBuiltin(shell, argv[0]) || shell.functions.get(argv[0])
      ? start()
      : recover(start, (error) => failAlone(shell, error));
  };
  if (node.assignments.length === 0)
    return (shell, argv) => (redirected || shell.options.xtrace ? redirect(shell, argv, call) : call(shell, argv));

  const bindings = node.assignments.map(compileBinding);
  return (shell, argv) => {
    const { variables } = shell;
    variables.pushScope('command');
    const bound = ensure(
      () =>
        andThen(
          forEachInOrder(bindings, (bind) => bind(shell)),
          () => variables.innermost(),
        ),
      () => variables.popScope(),
    );
    // The redirections do not see the assignments.
    return andThen(bound, (values) =>
      redirect(shell, argv, () => {
        const extraFlags = shell.options.posix && SPECIAL_BUILTINS.has(argv[0]) ? OUTLASTS : 0;
        variables.pushScope(shell.functions.get(argv[0]) ? 'call' : EVALUATING.has(argv[0]) ? 'eval' : 'command');
        for (const [name, { value, flags }] of values) variables.declare(name, 'command', value, flags | extraFlags);
        return ensure(
          () => call(shell, argv),
          () => variables.popScope(),
        );
      }),
    );
  };
}

/** bash expands a program's redirections after the fork, so a fault in them ends only that program. */
function failAlone(shell: Process, error: unknown): number {
  if (error instanceof Abandon) return statusAfter(shell, error);
  throw error;
}

function noteLastArgument(shell: Process, argv: Argv, status: number): number {
  shell.lastArgument = argv.arrays?.has(argv.length - 1)
    ? argv[argv.length - 1].replace(/\+?=$/, '')
    : argv[argv.length - 1];
  return status;
}

const isExec = (shell: Process, argv: Argv): boolean =>
  argv[argv[0] === 'command' ? 1 : 0] === 'exec' && !shell.functions.get(argv[0]);

function traceWords(shell: Process, argv: Argv): MaybePromise<void> {
  const printItem = ({ key, value }: ArrayItem): string =>
    (key === undefined ? '' : `[${singleQuote(key)}]=`) + singleQuote(value);
  const arrays = [...(argv.arrays ?? [])].map(([index, items]) => `${argv[index]}(${items.map(printItem).join(' ')})`);
  const words = argv.map((word, i) => quoteIfNeeded(argv.arrays?.has(i) ? word.replace(/\+?=$/, '') : word));
  return forEachInOrder([...arrays, words.join(' ')], (line) => trace(shell, line));
}
