import type { ProcessContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import { asSystemError } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';
import { MOST_DIGITS } from './decimal.ts';
import { Interpreter } from './interpreter.ts';
import { BcSyntaxError, parseLines, Quit, Unfinished } from './parser.ts';

const USUAL_LINE_LENGTH = 70;

/** Runs each line as soon as it is complete. A syntax error costs only the lines that it is in. */
async function runInput(ctx: ProcessContext, interpreter: Interpreter, input: Input, name: string): Promise<void> {
  let pending = '';
  let number = 0;
  for (let line = await input.readLine(); line !== null; line = await input.readLine()) {
    pending += line.endsWith('\n') ? line : `${line}\n`;
    number++;
    try {
      await interpreter.run(parseLines(pending));
    } catch (error) {
      if (error instanceof Unfinished) continue;
      if (!(error instanceof BcSyntaxError)) throw error;
      await ctx.stderr.write(`${name} ${number}: ${error.message}\n`);
    }
    pending = '';
  }
  if (pending) await ctx.stderr.write(`${name} ${number + 1}: syntax error\n`);
}

export const bc = defineCommand({
  name: 'bc',
  summary: 'Calculate with numbers of any size',
  usage: '[FILE]...',
  description: `Runs each FILE and then standard input, in the language of GNU bc. "scale" is the number of decimals that a
division keeps, and "ibase" and "obase" are the bases of input and output. A number has at most ${MOST_DIGITS} digits.
Long lines break at BC_LINE_LENGTH; 0 turns that off.`,
  options: {
    mathlib: {
      short: 'l',
      help: 'set scale to 20, and define s, c, a, l, e and j: sine, cosine, arctangent, logarithm, exponential and Bessel',
    },
    quiet: { short: 'q', help: 'print no greeting (the default)' },
  },
  examples: [
    ["echo 'scale=2; 10/3' | bc", 'print 3.33'],
    ["echo '4*a(1)' | bc -l", 'print pi'],
  ],
  async run(ctx) {
    const asked = Number.parseInt(ctx.env.get('BC_LINE_LENGTH') ?? '', 10);
    const interpreter = new Interpreter(
      ctx,
      ctx.options.mathlib,
      asked === 0 || asked >= 3 ? asked : USUAL_LINE_LENGTH,
    );
    try {
      for (const name of ctx.args) {
        const input = await ctx.fs.openRead(name).catch((error) => {
          throw new CommandError(`File ${name} is unavailable: ${asSystemError(error).message}`);
        });
        await runInput(ctx, interpreter, input, name);
      }
      await runInput(ctx, interpreter, ctx.stdin, '(standard_in)');
    } catch (error) {
      if (!(error instanceof Quit)) throw error;
    }
  },
});
