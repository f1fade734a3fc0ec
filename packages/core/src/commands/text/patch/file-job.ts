import { splitAfter } from '../../../format/lines.ts';
import { quoteNameIfNeeded } from '../../../format/quote.ts';
import { parseInteger } from '../arguments.ts';
import { type Hunk, reverseHunk, versionOf } from './hunks.ts';
import type { Context } from './options.ts';
import { type FilePatch, reversePatch } from './parse.ts';
import { formatRejects } from './rejects.ts';
import { mostContext, type Placement, Target } from './target.ts';
import type { Workspace } from './workspace.ts';

export const countHunks = (failed: number, all: number): string =>
  `${failed} out of ${all} hunk${all === 1 ? '' : 's'}`;

const looseKey = (line: string): string => line.replace(/[ \t]+/g, ' ').replace(/ ?\n?$/, '');

/** Applies one diff to one file. */
export class FileJob {
  private readonly rejected: Hunk[] = [];
  private skipping = false;
  private mismatched = false;

  constructor(
    private readonly ctx: Context,
    private readonly space: Workspace,
    private patch: FilePatch,
    private readonly source: string,
    private readonly destination: string,
  ) {}

  /** Tells whether all went well. */
  async run(): Promise<boolean> {
    const { ctx, space, source } = this;
    const stat = await space.probe(source);
    if (this.patch.isBinary)
      return this.refuse(`File ${quoteNameIfNeeded(source)}: git binary diffs are not supported.\n`);
    if (stat && stat.type !== 'file') {
      return this.refuse(`File ${quoteNameIfNeeded(source)} is not a regular file -- refusing to patch\n`);
    }
    const original = stat ? await space.read(source) : '';
    await this.checkExistence(original !== '', stat !== undefined);
    if (this.skipping) return this.refuse('');
    if (stat && ctx.options.output === undefined && !(await ctx.fs.may('write', space.path(source)))) {
      await space.say(`File ${quoteNameIfNeeded(source)} is read-only; trying to patch anyway\n`);
    }
    await this.announce();
    if (ctx.options.verbose) await space.say('Using Plan A...\n');
    const target = new Target(splitAfter(original), ctx.options.ignoreWhitespace ? looseKey : (line) => line, ctx.task);
    for (let i = 0; i < this.patch.hunks.length; i++) await this.applyHunk(target, i, original);
    const saved = this.skipping || (await this.save(original, target.finish(), stat?.mode));
    if (this.rejected.length > 0) await this.saveRejects();
    return saved && this.rejected.length === 0;
  }

  private async refuse(reason: string): Promise<false> {
    const { length } = this.patch.hunks;
    await this.space.say(length > 0 ? `${reason}${countHunks(length, length)} ignored\n` : reason);
    return false;
  }

  private async tell(progress: string): Promise<void> {
    if (!this.ctx.options.quiet) await this.space.say(progress);
  }

  private announce(): Promise<void> {
    const { dryRun, output = this.destination } = this.ctx.options;
    const how = { rename: 'renamed', copy: 'copied', none: 'read' }[this.patch.move ?? 'none'];
    const origin = output === this.source ? '' : ` (${how} from ${this.source})`;
    const note = this.patch.hasReturns ? '(Stripping trailing CRs from patch; use --binary to disable.)\n' : '';
    return this.tell(`${note}${dryRun ? 'checking' : 'patching'} file ${quoteNameIfNeeded(output)}${origin}\n`);
  }

  private async checkExistence(hasContent: boolean, exists: boolean): Promise<void> {
    const { before, after } = this.patch;
    if (!(before.absent && hasContent) && !(after.absent && !exists)) return;
    const [action, state] = hasContent ? ['create', 'already exists'] : ['delete', 'does not exist'];
    const subject = `The next patch${this.ctx.options.reverse ? ', when reversed,' : ''}`;
    await this.offerToReverse(
      `${subject} would ${action} the file ${quoteNameIfNeeded(this.source)},\nwhich ${state}!`,
    );
  }

  private async offerToReverse(problem: string): Promise<void> {
    const { forward, force, batch, reverse, quiet } = this.ctx.options;
    const { space } = this;
    if (!quiet || !(forward || force || batch)) await space.say(problem);
    if (forward) {
      this.skipping = true;
      return this.tell('  Skipping patch.\n');
    }
    if (force) return this.tell('  Applying it anyway.\n');
    if (batch) await this.tell(reverse ? '  Ignoring -R.\n' : '  Assuming -R.\n');
    if (batch || (await space.ask(reverse ? '  Ignore -R? [n] ' : '  Assume -R? [n] ')).startsWith('y')) {
      this.patch = reversePatch(this.patch);
      this.mismatched = true;
      return;
    }
    this.skipping = !(await space.ask('Apply anyway? [n] ')).startsWith('y');
    if (this.skipping) await this.tell('Skipping patch.\n');
  }

  /** A first hunk that fits only the other way round suggests that the patch was applied before. */
  private async place(target: Target, index: number): Promise<Placement | undefined> {
    const { force, reverse, fuzz: limit = '2' } = this.ctx.options;
    const mostFuzz = Math.min(parseInteger(limit, '**** invalid fuzz factor'), mostContext(this.patch.hunks[index]));
    let mayReverse = index === 0 && !force && !this.mismatched;
    for (let fuzz = 0; fuzz <= mostFuzz && !this.skipping; fuzz++) {
      const hunk = this.patch.hunks[index];
      const placement = await target.locate(hunk, fuzz);
      if (placement) return placement;
      if (!mayReverse || !(await target.locate(reverseHunk(hunk), fuzz))) continue;
      await this.offerToReverse(`${reverse ? 'Unreversed' : 'Reversed (or previously applied)'} patch detected!`);
      mayReverse = false;
      fuzz--;
    }
  }

  private async applyHunk(target: Target, index: number, original: string): Promise<void> {
    const placement = await this.place(target, index);
    const hunk = this.patch.hunks[index];
    const { growth } = target;
    if (!placement || (this.patch.before.absent && original !== '')) {
      this.rejected.push({ ...hunk, oldOffset: hunk.oldOffset + growth, newOffset: hunk.newOffset + growth });
      this.mismatched = true;
      const endsDiffer = /^.*\r\n/.test(original) !== Boolean(versionOf(hunk, '+')[0]?.endsWith('\r\n'));
      const reason = endsDiffer ? ' (different line endings)' : '';
      if (!this.skipping) await this.tell(`Hunk #${index + 1} FAILED at ${hunk.oldOffset + growth + 1}${reason}.\n`);
      return;
    }
    target.apply(hunk, placement);
    const { drift } = target;
    if (drift !== 0 || placement.fuzz > 0) this.mismatched = true;
    else if (!this.ctx.options.verbose) return;
    const fuzz = placement.fuzz > 0 ? ` with fuzz ${placement.fuzz}` : '';
    const offset = drift === 0 ? '' : ` (offset ${drift} line${drift === 1 ? '' : 's'})`;
    await this.tell(`Hunk #${index + 1} succeeded at ${placement.start + growth + 1}${fuzz}${offset}.\n`);
  }

  private async save(original: string, text: string, mode: number | undefined): Promise<boolean> {
    const { space, source, destination, patch } = this;
    const { output, backup, noBackupIfMismatch, removeEmptyFiles } = this.ctx.options;
    if (output !== undefined) return space.collect(output, text).then(() => true);
    if (backup || (this.mismatched && !noBackupIfMismatch)) await space.backUp(destination, original, mode);
    if (text === '' && (patch.after.absent || removeEmptyFiles)) {
      if (mode !== undefined) await space.remove(source);
      return true;
    }
    if (patch.hunks.length === 0 || this.rejected.length < patch.hunks.length || source !== destination) {
      await space.replace(destination, text, patch.after.mode ?? mode);
    }
    if (patch.move === 'rename' && source !== destination) await space.remove(source);
    if (patch.after.absent)
      await space.say(`Not deleting file ${quoteNameIfNeeded(source)} as content differs from patch\n`);
    return !patch.after.absent;
  }

  private async saveRejects(): Promise<void> {
    const { dryRun, strip, output = this.destination, rejectFile = `${output}.rej` } = this.ctx.options;
    const saves = !dryRun && rejectFile !== '-';
    const count = countHunks(this.rejected.length, this.patch.hunks.length);
    const note = saves ? ` -- saving rejects to file ${quoteNameIfNeeded(rejectFile)}` : '';
    await this.space.say(`${count} ${this.skipping ? 'ignored' : 'FAILED'}${note}\n`);
    if (saves) await this.space.collect(rejectFile, formatRejects(this.patch, this.rejected, strip));
  }
}
