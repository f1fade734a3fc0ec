import { CommandError } from '../../../command/errors.ts';
import { FileStream } from '../../../fs/file-stream.ts';
import { isSameFile, type Stat } from '../../../fs/file-system.ts';
import { byteLength, hasEscapedBytes } from '../../../io/encoding.ts';
import { asSystemError, SystemError } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';
import { isByteLocale, splitIntoBytes } from '../../../io/locale.ts';
import type { Stream } from '../../../io/stream.ts';
import type { LineMatcher } from '../line-matcher.ts';
import { LineSearch, type Selection } from '../line-search.ts';
import type { GrepContext } from './options.ts';
import { Printer } from './printer.ts';

const statOf = (stream: Stream): Stat | undefined => (stream instanceof FileStream ? stream.handle.stat() : undefined);

function contextLength(text = '0'): number {
  if (!/^\s*\+?\d+$/.test(text)) throw new CommandError(`${text}: invalid context length argument`);
  return Number(text);
}

function maxCount(text = '-1'): number {
  if (!/^\s*[-+]?\d+$/.test(text)) throw new CommandError('invalid max count');
  return Number(text) < 0 ? Infinity : Number(text);
}

function binaryRule({ text, skipBinary, binaryFiles }: GrepContext['options']): string {
  const rule = text ? 'text' : skipBinary ? 'without-match' : (binaryFiles ?? 'binary');
  if (!['binary', 'text', 'without-match'].includes(rule)) throw new CommandError('unknown binary-files type');
  return rule;
}

/** Searches one input after another, and keeps what decides the exit status. */
export class Searcher {
  matched = false;
  troubled = false;
  readonly selection: Selection;
  private readonly printer: Printer;
  private readonly binaryRule: string;
  /** Only whether there is a match matters. */
  private readonly yesOrNo: boolean;
  private readonly showsLines: boolean;

  constructor(
    private readonly ctx: GrepContext,
    private readonly matcher: LineMatcher,
    /** Gives the text that a file stands for. */
    private readonly decode = (input: Input): Input => input,
  ) {
    const { options } = ctx;
    this.printer = new Printer(ctx, matcher);
    this.binaryRule = binaryRule(options);
    this.yesOrNo = options.quiet || options.filesWithMatches || options.filesWithoutMatch;
    this.showsLines = !this.yesOrNo && !options.count;
    this.selection = {
      invert: options.invertMatch,
      maxCount: Math.min(maxCount(options.maxCount), this.yesOrNo ? 1 : Infinity),
      before: contextLength(options.beforeContext ?? options.context),
      after: contextLength(options.afterContext ?? options.context),
    };
  }

  async complain(name: string, message: string): Promise<void> {
    this.troubled = true;
    if (!this.ctx.options.noMessages) await this.ctx.warn(`${name}: ${message}`);
  }

  /** Searches a file, or with no path standard input. */
  async search(path: string | undefined, name: string, showName: boolean): Promise<void> {
    const { ctx, printer } = this;
    const search = new LineSearch(this.matcher, this.selection, ctx.task, this.showsLines ? printer : undefined);
    let input: Input | undefined;
    try {
      input = path === undefined ? ctx.stdin : await ctx.fs.openRead(path);
      const stat = statOf(input.stream);
      if (stat && this.isOutput(stat)) throw new SystemError('EINVAL', name, 'input file is also the output');
      printer.startFile(showName ? name : undefined, stat?.size);
      if (await this.scan(this.decode(input), search)) await ctx.warn(`${name}: binary file matches`);
    } catch (error) {
      const { code, message } = asSystemError(error);
      await this.complain(name, message);
      if (code !== 'EISDIR') return;
      printer.startFile(showName ? name : undefined, undefined);
    } finally {
      if (input) ctx.fs.close(input);
    }
    this.matched ||= search.count > 0;
    const summary = this.summary(name, search.count);
    if (summary) await ctx.stdout.write(summary);
  }

  private isOutput(stat: Stat): boolean {
    const output = this.showsLines && this.selection.maxCount > 1 && statOf(this.ctx.stdout.stream);
    return Boolean(output && isSameFile(stat, output));
  }

  /** Tells whether a match was not shown because it is binary. */
  private async scan(input: Input, search: LineSearch): Promise<boolean> {
    const { printer, binaryRule } = this;
    const { terminator } = this.matcher;
    const { stream } = input;
    const bytes = isByteLocale(this.ctx.env);
    let end = input === this.ctx.stdin && stream instanceof FileStream ? stream.position : undefined;
    let textMatches: number | undefined;
    for await (let block of input.blocks(terminator)) {
      if (binaryRule !== 'text' && terminator === '\n' && block.includes('\0')) {
        if (binaryRule === 'without-match') {
          search.count = 0;
          return false;
        }
        textMatches ??= search.count;
        search.format = undefined;
        block = block.replaceAll('\0', '\n');
      }
      printer.textOnly = !bytes && this.showsLines && binaryRule !== 'text' && hasEscapedBytes(block);
      const output = await search.feed(bytes ? splitIntoBytes(block) : block);
      if (output) await this.ctx.stdout.write(output);
      if (this.showsLines && search.count > (textMatches ?? Infinity)) return true;
      if (end !== undefined && this.ctx.options.maxCount) {
        // The next reader of standard input goes on after the last selected line.
        end += byteLength(block);
        if (search.done && stream instanceof FileStream) stream.seek(end - byteLength(search.unused));
      }
      if (search.done) break;
    }
    return printer.heldBack && binaryRule === 'binary';
  }

  private summary(name: string, count: number): string {
    const { options } = this.ctx;
    if (options.quiet) return '';
    if (this.yesOrNo) return count > 0 === options.filesWithMatches ? this.printer.listed(name) : '';
    return options.count ? this.printer.counted(count) : '';
  }
}
