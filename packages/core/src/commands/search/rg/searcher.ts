import { byteLength } from '../../../io/encoding.ts';
import type { Input } from '../../../io/input.ts';
import { type Line, type LineFormat, LineSearch, type Selection } from '../line-search.ts';
import type { Finder } from './finder.ts';
import { liberty, type RgContext, wholeNumber } from './options.ts';
import type { Printer } from './printer.ts';
import { jsonEvent, jsonLine, jsonText, Totals } from './totals.ts';

export interface Source {
  readonly name: string;
  readonly showsName: boolean;
  /** Found in a directory, as opposed to named by the user. */
  readonly discovered: boolean;
}

/** Searches one input after another, and prints what each gives. */
export class Searcher {
  readonly totals = new Totals();
  private readonly selection: Selection;
  private readonly showsLines: boolean;
  private readonly countsMatches: boolean;
  private readonly keepsTotals: boolean;

  constructor(
    private readonly ctx: RgContext,
    private readonly finder: Finder,
    private readonly printer: Printer,
  ) {
    const { options } = ctx;
    const yesOrNo = options.quiet || options.filesWithMatches || options.filesWithoutMatch;
    const context = (text: string | undefined): number =>
      options.passthru ? Infinity : wholeNumber(text ?? options.context, 0);
    this.showsLines = !yesOrNo && !options.count && !options.countMatches;
    this.keepsTotals = options.stats || options.json;
    this.countsMatches =
      !options.invertMatch && (options.countMatches || (options.count && (options.onlyMatching || options.multiline)));
    this.selection = {
      invert: options.invertMatch,
      maxCount: Math.min(wholeNumber(options.maxCount, Infinity), yesOrNo && !this.keepsTotals ? 1 : Infinity),
      before: context(options.beforeContext),
      after: context(options.afterContext),
    };
  }

  /** Tells whether the input counts as a success. */
  async search(input: Input, source: Source): Promise<boolean> {
    const { ctx, finder, printer } = this;
    const { options } = ctx;
    const { name } = source;
    const totals = new Totals();
    const search = new LineSearch(finder, this.selection, ctx.task, this.formatFor(name, totals));
    const shownName = source.showsName ? name : undefined;
    const write = async (text: string): Promise<void> => {
      if (this.keepsTotals) totals.bytesPrinted += byteLength(text);
      await ctx.stdout.write(text);
    };
    printer.startFile(shownName);
    if (options.passthru) search.showEverything();
    let binaryOffset: number | undefined;
    let textMatches = Infinity;
    for await (const block of this.blocksOf(input)) {
      const nul = options.text || options.nullData ? -1 : block.indexOf('\0');
      if (nul >= 0 && binaryOffset === undefined) {
        if (source.discovered && !options.binary && liberty(ctx) < 3) break;
        binaryOffset = totals.bytesSearched + byteLength(block.slice(0, nul));
        if (this.showsLines && !options.json) [search.format, textMatches] = [undefined, search.count];
      }
      totals.bytesSearched += byteLength(block);
      const output = await search.feed(block);
      if (output && options.json && totals.bytesPrinted === 0)
        await write(jsonEvent('begin', { path: jsonText(name) }));
      if (output) await write(output);
      if (search.done || search.count > textMatches) break;
    }
    Object.assign(totals, { searches: 1, searchesWithMatch: Math.sign(search.count), matchedLines: search.count });
    if (search.count > textMatches) {
      const notice = `binary file matches (found "\\0" byte around offset ${binaryOffset})\n`;
      await write(printer.named(shownName, ': ') + notice);
    }
    const summary = this.summary(source, totals, binaryOffset);
    if (summary) await ctx.stdout.write(summary);
    this.totals.add(totals);
    return search.count > 0 !== options.filesWithoutMatch;
  }

  private async *blocksOf(input: Input): AsyncGenerator<string> {
    const { finder } = this;
    let first = true;
    for await (const read of finder.load ? [await input.text()] : input.blocks(finder.terminator)) {
      const block = first ? read.replace(/^\ufeff/, '') : read;
      first = false;
      finder.load?.(block);
      if (block) yield block;
    }
  }

  private formatFor(name: string, totals: Totals): LineFormat | undefined {
    const { finder, printer, showsLines } = this;
    const { json, invertMatch } = this.ctx.options;
    if (!this.keepsTotals && !this.countsMatches) return showsLines ? printer : undefined;
    const show = (line: Line): string => {
      const hits = line.selected && !invertMatch ? finder.hitsIn(line) : [];
      totals.matches += hits.filter(({ continued }) => !continued).length;
      if (!showsLines) return '';
      return json ? jsonLine(name, line, hits) : printer.show(line);
    };
    return { verbatim: false, numbers: true, offsets: true, show };
  }

  private summary({ name, showsName }: Source, totals: Totals, binaryOffset: number | undefined): string {
    const { options } = this.ctx;
    if (options.quiet) return '';
    if (options.filesWithMatches || options.filesWithoutMatch) {
      return totals.matchedLines > 0 === options.filesWithMatches ? this.printer.named(name, '\n') : '';
    }
    if (!this.showsLines) {
      const count = this.countsMatches ? totals.matches : totals.matchedLines;
      return count > 0 || options.includeZero
        ? `${this.printer.named(showsName ? name : undefined, ':')}${count}\n`
        : '';
    }
    if (!options.json || totals.bytesPrinted === 0) return '';
    return jsonEvent('end', { path: jsonText(name), binary_offset: binaryOffset ?? null, stats: totals });
  }
}
