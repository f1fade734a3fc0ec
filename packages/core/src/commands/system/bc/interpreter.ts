import type { ProcessContext } from '../../../command/context.ts';
import { checkLimit } from '../../../io/errors.ts';
import type { MaybePromise } from '../../../io/maybe.ts';
import {
  add,
  type Decimal,
  digitCount,
  divide,
  integer,
  multiply,
  negate,
  parseDecimal,
  RuntimeError,
  raise,
  remainder,
  showDecimal,
  squareRoot,
  subtract,
  wholePart,
  ZERO,
} from './decimal.ts';
import { callLibrary, libraryArity } from './math-library.ts';
import { type Definition, type Expression, type Local, type Place, Quit, type Statement } from './parser.ts';
import { type NumberArray, Variables } from './variables.ts';

/** How a statement ended, if not by reaching its end. A number is that of `return`. */
type Outcome = 'break' | 'continue' | Decimal | undefined;

type Operation = (a: Decimal, b: Decimal, scale: number) => Decimal;

const comparing =
  (holds: (difference: bigint) => boolean): Operation =>
  (a, b) =>
    integer(holds(subtract(a, b).units));

const OPERATIONS: Record<string, Operation> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': remainder,
  '^': raise,
  '<': comparing((difference) => difference < 0),
  '<=': comparing((difference) => difference <= 0),
  '>': comparing((difference) => difference > 0),
  '>=': comparing((difference) => difference >= 0),
  '==': comparing((difference) => difference === 0n),
  '!=': comparing((difference) => difference !== 0n),
  '&&': (_, b) => integer(b.units !== 0n),
  '||': (_, b) => integer(b.units !== 0n),
};

const BUILTINS = new Map<string, (value: Decimal, scale: number) => Decimal>([
  ['sqrt', squareRoot],
  ['length', (value) => integer(digitCount(value))],
  ['scale', (value) => integer(value.scale)],
]);

const LARGEST_INDEX = 2 ** 24 - 1;
const DEEPEST_CALL = 100_000;
const LIBRARY_SCALE = 20;

export class Interpreter {
  private readonly variables = new Variables();
  private readonly functions = new Map<string, Definition>();
  private running = '(main)';
  private depth = 0;
  private column = 0;

  /** `lineLength` counts the backslash and newline that continue a line. With 0, lines are never broken. */
  constructor(
    private readonly ctx: ProcessContext,
    private readonly hasLibrary: boolean,
    private readonly lineLength: number,
  ) {
    if (hasLibrary) this.variables.set('scale', integer(LIBRARY_SCALE));
  }

  async run(statement: Statement): Promise<void> {
    try {
      await this.execute(statement);
    } catch (error) {
      if (!(error instanceof RuntimeError)) throw error;
      await this.complain('error', error.message);
      this.running = '(main)';
    }
  }

  private complain(kind: string, message: string): MaybePromise<void> {
    return this.ctx.stderr.write(`Runtime ${kind} (func=${this.running}): ${message}\n`);
  }

  private write(text: string): MaybePromise<void> {
    let output = '';
    for (const character of text) {
      this.column = character === '\n' ? 0 : this.column + 1;
      if (this.column === this.lineLength - 1) {
        output += '\\\n';
        this.column = 1;
      }
      output += character;
    }
    return this.ctx.stdout.write(output);
  }

  private show(value: Decimal): string {
    this.variables.set('last', value);
    return showDecimal(value, this.variables.setting('obase'));
  }

  private async holds(test: Expression): Promise<boolean> {
    return (await this.evaluate(test)).units !== 0n;
  }

  private async execute(node: Statement): Promise<Outcome> {
    const pause = this.ctx.task.tick();
    if (pause) await pause;
    switch (node.type) {
      case 'block':
        for (const statement of node.body) {
          const outcome = await this.execute(statement);
          if (outcome) return outcome;
        }
        return;
      case 'expression': {
        const { expression } = node;
        const value = await this.evaluate(expression);
        const silent =
          expression.type === 'assign' || (expression.type === 'call' && this.functions.get(expression.name)?.isVoid);
        if (!silent) await this.write(`${this.show(value)}\n`);
        return;
      }
      case 'print':
        for (const item of node.items)
          await this.write(typeof item === 'string' ? item : this.show(await this.evaluate(item)));
        return;
      case 'if':
        return (await this.holds(node.test)) ? this.execute(node.body) : node.otherwise && this.execute(node.otherwise);
      case 'loop':
        if (node.start) await this.evaluate(node.start);
        while (!node.test || (await this.holds(node.test))) {
          const outcome = await this.execute(node.body);
          if (outcome === 'break') return;
          if (typeof outcome === 'object') return outcome;
          if (node.step) await this.evaluate(node.step);
        }
        return;
      case 'define':
        this.functions.set(node.name, node);
        return;
      case 'return':
        return node.value ? this.evaluate(node.value) : ZERO;
      case 'halt':
        throw new Quit();
      default:
        return node.type;
    }
  }

  private async evaluate(node: Expression): Promise<Decimal> {
    switch (node.type) {
      case 'number':
        return parseDecimal(node.text, this.variables.setting('ibase'));
      case 'place':
        return this.load(node.name, node.index && (await this.indexOf(node)));
      case 'group':
        return this.evaluate(node.operand);
      case 'negate':
        return negate(await this.evaluate(node.operand));
      case 'not':
        return integer(!(await this.holds(node.operand)));
      case 'binary':
        return this.chain(node);
      case 'assign':
      case 'step':
        return this.change(node);
      case 'call':
        return this.call(node.name, node.args);
      case 'array':
        throw new RuntimeError(`Parameter type mismatch, parameter ${node.name}.`);
    }
  }

  /** A loop, because `paste -sd+ | bc` makes a sum that is too deep for recursion. */
  private async chain(node: Expression): Promise<Decimal> {
    const links: { operator: string; right: Expression }[] = [];
    let first = node;
    for (; first.type === 'binary'; first = first.left) links.push(first);
    let value = await this.evaluate(first);
    for (const { operator, right } of links.reverse()) {
      const decided = operator === (value.units === 0n ? '&&' : '||');
      value = decided ? integer(operator === '||') : await this.operate(operator, value, await this.evaluate(right));
    }
    return value;
  }

  private async operate(operator: string, left: Decimal, right: Decimal): Promise<Decimal> {
    if (operator === '^' && right.scale > 0) await this.complain('warning', 'non-zero scale in exponent');
    const pause = this.ctx.task.tick();
    if (pause) await pause;
    return OPERATIONS[operator](left, right, this.variables.setting('scale'));
  }

  private async indexOf({ name, index }: Place): Promise<number | undefined> {
    const position = index && wholePart(await this.evaluate(index));
    if (position && (position < 0 || position > LARGEST_INDEX))
      throw new RuntimeError(`Array ${name} subscript out of bounds.`);
    return position;
  }

  private load(name: string, index: number | undefined): Decimal {
    return index === undefined ? this.variables.get(name) : (this.variables.array(name).get(index) ?? ZERO);
  }

  private async change(node: Expression & { type: 'assign' | 'step' }): Promise<Decimal> {
    const { name } = node.place;
    const index = await this.indexOf(node.place);
    const before = this.load(name, index);
    let after = node.type === 'step' ? add(before, integer(node.by)) : await this.evaluate(node.value);
    if (node.type === 'assign' && node.operator) after = await this.operate(node.operator, before, after);
    if (index !== undefined)
      checkLimit(this.ctx.task.limits, 'arrayLength', this.variables.array(name).set(index, after).size);
    const warning = index === undefined && this.variables.set(name, after);
    if (warning) await this.complain('warning', warning);
    return node.type === 'step' && !node.prefix ? before : after;
  }

  private async call(name: string, args: readonly Expression[]): Promise<Decimal> {
    const [definition, builtin] = [this.functions.get(name), BUILTINS.get(name)];
    const arity =
      definition?.parameters.length ??
      (builtin ? 1 : name === 'read' ? 0 : this.hasLibrary ? libraryArity(name) : undefined);
    if (arity === undefined) throw new RuntimeError(`Function ${name} not defined.`);
    if (arity !== args.length) throw new RuntimeError('Parameter number mismatch');
    if (definition) return this.callDefined(definition, args);
    if (name === 'read') return this.read();
    const values: Decimal[] = [];
    for (const arg of args) values.push(await this.evaluate(arg));
    const scale = this.variables.setting('scale');
    return builtin ? builtin(values[0], scale) : callLibrary(name, values, scale, this.ctx.task);
  }

  private async read(): Promise<Decimal> {
    const [, sign, digits] =
      /^\s*(-?)([\dA-Z]+\.?[\dA-Z]*|\.[\dA-Z]+)/.exec((await this.ctx.stdin.readLine()) ?? '') ?? [];
    if (!digits) throw new RuntimeError('read() found no number');
    const value = parseDecimal(digits, this.variables.setting('ibase'));
    return sign ? negate(value) : value;
  }

  private async argument({ name, kind }: Local, node: Expression): Promise<Decimal | NumberArray> {
    if (kind === 'number') return this.evaluate(node);
    if (node.type !== 'array') throw new RuntimeError(`Parameter type mismatch, parameter ${name}.`);
    const array = this.variables.array(node.name);
    return kind === 'reference' ? array : new Map(array);
  }

  private async callDefined(
    { name, parameters, autos, body }: Definition,
    args: readonly Expression[],
  ): Promise<Decimal> {
    // The first await also empties the JavaScript stack, so that recursion can go deep.
    await this.ctx.task.tick();
    if (this.depth >= DEEPEST_CALL) throw new RuntimeError('function calls are nested too deeply');
    const values: (Decimal | NumberArray)[] = [];
    for (const [i, parameter] of parameters.entries()) values.push(await this.argument(parameter, args[i]));
    const undo = [...parameters, ...autos].map((local, i) =>
      this.variables.shadow(local.name, values[i] ?? (local.kind === 'number' ? ZERO : new Map())),
    );
    const caller = this.running;
    this.running = name;
    this.depth++;
    try {
      const outcome = await this.execute(body);
      this.running = caller;
      return typeof outcome === 'object' ? outcome : ZERO;
    } finally {
      this.depth--;
      for (const restore of undo.reverse()) restore();
    }
  }
}
