// Saved plans: each is the plan's own text, in UTF-8, as ~/.plans/NAME.sh.
import type { ProcessContext } from '../command/context.ts';
import { CommandError } from '../command/errors.ts';
import { openInput } from '../command/inputs.ts';
import { quoteValue } from '../format/quote.ts';
import { basename, joinPath } from '../fs/path.ts';
import { homeOf } from '../interpreter/expand/tilde.ts';
import { processOf, readScript } from '../interpreter/programs.ts';
import { checkLimit } from '../io/errors.ts';
import { decodeSavedText } from '../io/saved-text.ts';
import { isName } from './directive.ts';
import { Order } from './order.ts';
import { parsePlan } from './parse.ts';

const EXTENSION = '.sh';
const NEW_PLAN = `#@ block first
echo one > one.txt

#@ block second needs first
cat one.txt
`;

/** The name under which a file is saved if none is given. */
export const nameAfter = (file: string): string => basename(file).replace(/(?<=.)\.[^.]*$/, '');

export class Library {
  private readonly home: string;
  private readonly folder: string;

  constructor(private readonly ctx: ProcessContext) {
    this.home = homeOf(processOf(ctx));
    this.folder = joinPath(this.home, '.plans');
  }

  /** The text of standard input for `-`, or of a file, or else of a saved plan. */
  async read(operand: string): Promise<string> {
    const { ctx } = this;
    if (operand === '-') return decodeSavedText(await (await openInput(ctx, operand)).bytes());
    const type = (await ctx.fs.probe(operand))?.type;
    const isFile = !isName(operand) || (type !== undefined && type !== 'directory');
    return readScript(processOf(ctx), isFile ? operand : await this.find(operand, 'no file or saved plan'));
  }

  async readSaved(name: string): Promise<string> {
    return this.read(await this.find(name, 'no saved plan'));
  }

  /** Refuses a plan that could not run. */
  check(file: string, source: string): Order {
    checkLimit(this.ctx.system.limits, 'scriptLength', source.length);
    return new Order(parsePlan(file, source), { cwd: this.ctx.cwd, home: this.home });
  }

  async names(): Promise<string[]> {
    const { fs } = this.ctx;
    const files = (await fs.exists(this.folder)) ? await fs.list(this.folder) : [];
    return files.filter((file) => file.endsWith(EXTENSION) && isName(file)).map(nameAfter);
  }

  pathOf(name: string): string {
    if (!isName(name))
      throw new CommandError(`${quoteValue(name)} cannot name a plan: use letters, digits, _, . and -`);
    return joinPath(this.folder, name + EXTENSION);
  }

  async requireVacant(name: string): Promise<void> {
    if (await this.ctx.fs.exists(this.pathOf(name)))
      throw new CommandError(`there is a plan called ${name} already; --force replaces it`);
  }

  async save(name: string, source: string): Promise<void> {
    const path = this.pathOf(name);
    await this.ctx.fs.mkdir(this.folder, { parents: true });
    await this.ctx.fs.writeFile(path, source);
  }

  async remove(name: string): Promise<void> {
    await this.ctx.fs.remove(await this.find(name, 'no saved plan'));
  }

  /** The editor gets a copy, so that a saved plan is never left broken. */
  async edit(name: string): Promise<void> {
    const { ctx } = this;
    const saved = (await ctx.fs.exists(this.pathOf(name))) ? await this.readSaved(name) : undefined;
    const draft = `/tmp/${name}.${Math.random().toString(36).slice(2, 8)}${EXTENSION}`;
    await ctx.fs.writeFile(draft, saved ?? NEW_PLAN);
    const editor = await ctx.spawn(['sh', '-c', `\${VISUAL:-\${EDITOR:-nano}} ${draft}`]);
    try {
      if ((await ctx.task.wait(editor.exited)) !== 0) throw new CommandError('the editor failed');
      const source = await this.read(draft);
      this.check(name, source);
      if (source !== (saved ?? NEW_PLAN)) await this.save(name, source);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      throw new CommandError(`${error.message}; the edits are in ${draft}`, error.status);
    }
    await ctx.fs.remove(draft);
  }

  private async find(name: string, absence: string): Promise<string> {
    const path = this.pathOf(name);
    if (await this.ctx.fs.exists(path)) return path;
    throw new CommandError(`${absence} is called ${quoteValue(name)}`);
  }
}
