import { byteLength } from '../../../io/encoding.ts';
import type { Line, LineFormat } from '../line-search.ts';
import type { Finder, Hit } from './finder.ts';
import { type RgContext, wholeNumber } from './options.ts';

const COLORS = { name: '\x1b[35m', number: '\x1b[32m', match: '\x1b[1m\x1b[31m', plain: '' };
const RESET = '\x1b[0m';

/** Lays out the lines that rg shows, for one file after another. */
export class Printer implements LineFormat {
  readonly verbatim = false;
  readonly numbers: boolean;
  readonly offsets: boolean;
  private readonly options: RgContext['options'];
  private readonly colored: boolean;
  private readonly headings: boolean;
  private readonly showsNumbers: boolean;
  private readonly showsColumns: boolean;
  private readonly maxColumns: number;
  private readonly separator: string;
  private name?: string;
  private started = false;
  private startedFile = false;

  constructor(
    { options, stdout, env }: RgContext,
    private readonly finder: Finder,
    onlyStdin: boolean,
  ) {
    const { color = options.pretty ? 'always' : 'auto', vimgrep, pretty } = options;
    const onTerminal = stdout.terminal !== undefined;
    const plainTerminal = env.has('NO_COLOR') || env.get('TERM') === 'dumb';
    this.options = options;
    this.colored = color === 'auto' ? onTerminal && !plainTerminal && !vimgrep : color !== 'never';
    this.headings = !options.noHeading && !vimgrep && (options.heading || pretty || onTerminal);
    this.showsColumns = options.column || vimgrep;
    this.showsNumbers =
      !options.noLineNumber && (options.lineNumber || this.showsColumns || pretty || (onTerminal && !onlyStdin));
    this.numbers = this.showsNumbers || options.multiline;
    this.offsets = options.byteOffset;
    this.maxColumns = wholeNumber(options.maxColumns, 0) || Infinity;
    const hasContext = [options.context, options.beforeContext, options.afterContext].some((text) => Number(text) > 0);
    this.separator = hasContext && !options.noContextSeparator ? `${options.contextSeparator ?? '--'}\n` : '';
  }

  /** `name` is given if it is to be shown. */
  startFile(name: string | undefined): void {
    this.name = name;
    this.startedFile = false;
  }

  /** A file name, and `mark` unless NUL was asked for. */
  named(name: string | undefined, mark: string): string {
    return name === undefined ? '' : this.paint('name', name) + (this.options.null ? '\0' : mark);
  }

  show(line: Line): string {
    const { options } = this;
    const lead = this.lead(line);
    const needsHits = this.colored || this.showsColumns || options.onlyMatching || options.replace !== undefined;
    const hits = needsHits && line.selected !== options.invertMatch ? this.finder.hitsIn(line) : [];
    if (options.onlyMatching && hits.length > 0) return lead + hits.map((hit) => this.onlyHit(line, hit)).join('');
    const body = this.body(line, hits);
    if (options.vimgrep && hits.length > 0) return lead + hits.map((hit) => this.head(line, hit) + body).join('');
    return lead + (this.isReplaced(hits[0]) ? '' : this.head(line, hits[0])) + body;
  }

  private lead({ afterGap }: Line): string {
    const { started, startedFile } = this;
    this.started = this.startedFile = true;
    if (this.headings && !startedFile) return (started ? '\n' : '') + this.named(this.name, '\n');
    return afterGap && started ? this.separator : '';
  }

  /** Whether this is a later part of a match whose replacement has been shown already. */
  private isReplaced(hit: Hit | undefined): boolean {
    return this.options.replace !== undefined && hit?.continued === true;
  }

  private paint(color: keyof typeof COLORS, text: string): string {
    return this.colored && text ? RESET + COLORS[color] + text + RESET : text;
  }

  private head({ selected, number, offset, text }: Line, hit: Hit | undefined): string {
    const mark = selected ? ':' : '-';
    const { onlyMatching, vimgrep } = this.options;
    const before = hit && (this.showsColumns || this.offsets) ? byteLength(text.slice(0, hit.start)) : 0;
    let head = this.headings ? '' : this.named(this.name, mark);
    if (this.showsNumbers) head += this.paint('number', String(number)) + mark;
    if (this.showsColumns && hit) head += this.paint('plain', String(before + 1)) + mark;
    if (this.offsets) head += this.paint('plain', String(offset + (onlyMatching || vimgrep ? before : 0))) + mark;
    return head;
  }

  private onlyHit(line: Line, hit: Hit): string {
    return this.isReplaced(hit) ? '' : this.head(line, hit) + this.hitText(line, hit) + this.finder.terminator;
  }

  private body(line: Line, hits: readonly Hit[]): string {
    const { text, selected } = line;
    if (this.maxColumns < Infinity && byteLength(text) >= this.maxColumns) {
      return `[Omitted long ${selected ? 'matching' : 'context'} line]\n`;
    }
    let body = '';
    let position = 0;
    for (const hit of hits) {
      body += text.slice(position, hit.start) + this.hitText(line, hit);
      position = hit.end;
    }
    body += text.slice(position);
    if (this.options.trim) body = body.replace(/^[ \t]+/, '');
    return this.options.replace !== undefined && hits.at(-1)?.continues ? body : body + this.finder.terminator;
  }

  private hitText({ text }: Line, hit: Hit): string {
    if (this.isReplaced(hit)) return '';
    const replaced = this.options.replace?.replace(/\$(?:\$|(\w+)|\{(\w+)\})/g, (_, bare?: string, braced?: string) => {
      const group = bare ?? braced;
      if (group === undefined) return '$';
      return hit.match.group(this.finder.regex.groupNames.get(group) ?? Number(group)) ?? '';
    });
    return this.paint('match', replaced ?? text.slice(hit.start, hit.end));
  }
}
