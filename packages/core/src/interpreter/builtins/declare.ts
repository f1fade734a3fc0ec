import { CommandError } from '../../command/errors.ts';
import type { GivenOption, OptionSpec } from '../../command/options.ts';
import { quoteAssignedValue } from '../../format/quote.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import { printFunction } from '../../syntax/print.ts';
import type { ArrayArguments, Builtin, Process, ShellFunction } from '../process.ts';
import { ownValue } from '../variables/access.ts';
import { ATTRIBUTE_LETTERS, attributeLetters, printAssignment, printDeclaration } from '../variables/print.ts';
import { ARRAY, EXPORTED, READONLY, TRACED } from '../variables/store.ts';
import { declare as declareOne, type Request } from './declaration.ts';
import { defineBuiltin, forEachOperand, printLines } from './define.ts';

const flag = (short: string, help: string): OptionSpec => ({ short, long: [], plus: true, help });

/** By letter, which for an attribute is also its key in `ATTRIBUTE_LETTERS`. */
const OPTIONS = {
  a: flag('a', 'make an indexed array'),
  A: flag('A', 'make an associative array'),
  c: flag('c', 'capitalize on assignment'),
  f: flag('f', 'act on functions'),
  F: flag('F', 'print only the names of functions'),
  g: flag('g', 'act on the global variable, even in a function'),
  i: flag('i', 'evaluate assignments as arithmetic'),
  I: flag('I', 'start a local with the value and attributes of the variable that it hides'),
  l: flag('l', 'convert to lower case on assignment'),
  n: flag('n', 'make a reference to another variable'),
  p: flag('p', 'print the attributes and value'),
  r: flag('r', 'make read-only'),
  t: flag('t', 'let a function inherit the DEBUG and RETURN traps'),
  u: flag('u', 'convert to upper case on assignment'),
  x: flag('x', 'export to programs'),
};

function attributesIn(given: readonly GivenOption[], plus: boolean): number {
  let flags = 0;
  for (const option of given) if (option.plus === plus) flags |= ATTRIBUTE_LETTERS.get(option.key) ?? 0;
  return flags;
}

function declareAll(
  shell: Process,
  args: readonly string[],
  argv: readonly string[],
  arrays: ArrayArguments | undefined,
  request: Request,
): MaybePromise<number> {
  const first = argv.length - args.length;
  return forEachOperand(shell, argv[0], args, (text, index) =>
    declareOne(shell, text, arrays?.get(first + index), request),
  );
}

function listVariables(shell: Process, wanted: number, depth?: number, keyword?: string): MaybePromise<number> {
  const describe = (name: string): string => {
    const line = printDeclaration(shell, name);
    return keyword ? line.replace(/^declare -([aA]?)\S*/, (_, kind) => keyword + (kind && ` -${kind}`)) : line;
  };
  const isListed = (name: string): boolean => {
    const { flags = 0, depth: own } = shell.variables.get(name) ?? {};
    const [kind, attributes] = [wanted & ARRAY, wanted & ~ARRAY];
    return (!kind || (flags & kind) !== 0) && (!attributes || (flags & attributes) !== 0) && (depth ?? own) === own;
  };
  return printLines(shell, shell.variables.names().filter(isListed).map(describe));
}

/** As `set` prints them. */
export function listEverything(shell: Process): MaybePromise<number> {
  const variables = shell.variables.names().filter((name) => ownValue(shell, name) !== undefined);
  const functions = shell.options.posix
    ? []
    : shell.functions.entries().map(([name, { body }]) => printFunction(name, body));
  return printLines(shell, [
    ...variables.map((name) => printAssignment(shell, name, quoteAssignedValue)),
    ...functions,
  ]);
}

function showVariables(shell: Process, name: string, args: readonly string[], depth?: number): MaybePromise<number> {
  return forEachOperand(shell, name, args, (variable) => {
    const own = shell.variables.get(variable)?.depth;
    if (own === undefined || (depth ?? own) !== own) throw new CommandError(`${variable}: not found`);
    return printLines(shell, [printDeclaration(shell, variable)]);
  });
}

const declarationOf = ({ name, flags }: ShellFunction): string => `declare -f${attributeLetters(flags)} ${name}`;

const describeFunction = (defined: ShellFunction, withAttributes: boolean): string =>
  printFunction(defined.name, defined.body) + (withAttributes && defined.flags ? `\n${declarationOf(defined)}` : '');

function listFunctions(shell: Process, wanted: number, namesOnly: boolean): MaybePromise<number> {
  const listed = shell.functions.entries().filter(([, { flags }]) => !wanted || flags & wanted);
  return printLines(
    shell,
    listed.map(([, defined]) => (namesOnly ? declarationOf(defined) : describeFunction(defined, true))),
  );
}

function markFunction(shell: Process, defined: ShellFunction, on: number, off: number): void {
  if (defined.flags & off & READONLY) throw new CommandError(`${defined.name}: readonly function`);
  shell.functions.set(defined.name, {
    ...defined,
    flags: (defined.flags | on) & ~off & (EXPORTED | READONLY | TRACED),
  });
  shell.variables.environment = undefined;
}

function declareFunctions(
  shell: Process,
  name: string,
  args: readonly string[],
  { on, off }: Request,
  namesOnly: boolean,
  prints: boolean,
): MaybePromise<number> {
  if (args.length === 0) return listFunctions(shell, on, namesOnly);
  return forEachOperand(shell, name, args, (operand) => {
    const defined = shell.functions.get(operand);
    if (!defined && operand.includes('=')) throw new CommandError("cannot use `-f' to make functions");
    if (!defined && prints) throw new CommandError(`${operand}: not found`);
    if (!defined) return false;
    if ((on || off) && !prints) return markFunction(shell, defined, on, off);
    const brief = shell.shopt.extdebug ? `${operand} ${defined.line} ${defined.source}` : operand;
    return printLines(shell, [
      namesOnly ? (prints ? declarationOf(defined) : brief) : describeFunction(defined, prints),
    ]);
  });
}

function declaration(name: string, summary: string, usage: string): Builtin {
  return defineBuiltin({
    name,
    summary,
    usage,
    options: OPTIONS,
    run(shell, { options, given, args }, argv, arrays) {
      const { functionDepth } = shell.variables;
      const localDepth = name === 'local' ? functionDepth : undefined;
      if (localDepth === 0) throw new CommandError('can only be used in a function');
      const scope = functionDepth > 0 && !options.g ? 'local' : 'global';
      const request: Request = {
        on: attributesIn(given, false),
        off: attributesIn(given, true),
        scope,
        inherits: !!options.I,
      };
      if (options.f || options.F) return declareFunctions(shell, name, args, request, !!options.F, !!options.p);
      if (args.length === 0)
        return options.p || request.on || localDepth
          ? listVariables(shell, request.on, localDepth)
          : listEverything(shell);
      if (options.p) return showVariables(shell, name, args, localDepth);
      if (!localDepth || !args.includes('-')) return declareAll(shell, args, argv, arrays, request);
      if (shell.frame) shell.frame.options ??= shell.options;
      return declareAll(
        shell,
        args.filter((operand) => operand !== '-'),
        argv,
        arrays,
        request,
      );
    },
  });
}

export const declare = declaration(
  'declare',
  'Set variables and their attributes',
  '[-aAfFgiIlnrtux] [name[=value] ...] or declare -p [-aAfFilnrtux] [name ...]',
);
export const typeset = declaration(
  'typeset',
  'Another name for declare',
  '[-aAfFgiIlnrtux] name[=value] ... or typeset -p [-aAfFilnrtux] [name ...]',
);
export const local = declaration(
  'local',
  'Make variables that last only as long as the function',
  '[option] name[=value] ...',
);

function marking(name: string, attribute: number, summary: string, usage: string): Builtin {
  const { a, A, f, p } = OPTIONS;
  return defineBuiltin({
    name,
    summary,
    usage,
    options: {
      a,
      A,
      f,
      p,
      n: flag('n', attribute === EXPORTED ? 'stop exporting' : 'assign without making read-only'),
    },
    run(shell, { options, given, args }, argv, arrays) {
      const kind = attributesIn(given, false) & ARRAY;
      const [on, off] = options.n ? [kind, attribute & EXPORTED] : [kind | attribute, 0];
      if (args.length === 0)
        return options.f
          ? listFunctions(shell, attribute, false)
          : listVariables(shell, kind | attribute, undefined, shell.options.posix ? name : undefined);
      if (!options.f) return declareAll(shell, args, argv, arrays, { on, off, scope: 'visible' });
      return forEachOperand(shell, name, args, (operand) => {
        const defined = shell.functions.get(operand);
        if (!defined) throw new CommandError(`${operand}: not a function`);
        markFunction(shell, defined, on, off);
      });
    },
  });
}

export const exportNames = marking(
  'export',
  EXPORTED,
  'Pass variables on to programs',
  '[-fn] [name[=value] ...] or export -p',
);
export const readonly = marking(
  'readonly',
  READONLY,
  'Keep variables from being changed',
  '[-aAf] [name[=value] ...] or readonly -p',
);
