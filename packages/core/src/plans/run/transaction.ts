// The changes of a plan's blocks, held apart from the shell until all of them are committed.
import { CommandError } from '../../command/errors.ts';
import { quoteName } from '../../format/quote.ts';
import { changesBetween, type PathChange } from '../../fs/changes.ts';
import type { MemorySnapshot } from '../../fs/memory.ts';
import type { Process } from '../../interpreter/process.ts';
import { EXPORTED, READONLY } from '../../interpreter/variables/store.ts';
import { forkSettings, type Settings } from '../../snapshots/state.ts';
import { BAD_PLAN_STATUS } from '../directive.ts';
import type { Order } from '../order.ts';
import type { Block } from '../parse.ts';
import { type BlockEnd, type BlockStart, settingsForPlan } from './block.ts';
import { applyDefinitions, applyFiles, type Changes, findClash, setVariable } from './changes.ts';
import { combine, writeMounts } from './mounts.ts';

const allFiles = ({ files, mounted }: Changes): PathChange[] => [...files, ...mounted];

export class Transaction {
  private readonly settings: Settings;
  private readonly files: MemorySnapshot;
  private readonly startedMs = Date.now();
  private readonly ends = new Map<Block, BlockEnd>();

  /** `shell` is the process of the `plan` command. */
  constructor(
    readonly shell: Process,
    readonly order: Order,
    private readonly args: readonly string[],
  ) {
    this.settings = settingsForPlan(shell);
    this.files = shell.vfs.memory.snapshot();
    for (const name of order.plan.baked.keys())
      if ((this.settings.variables.get(name)?.flags ?? 0) & READONLY)
        throw new CommandError(`cannot bake ${name}: readonly variable`, BAD_PLAN_STATUS);
  }

  isReady(block: Block): boolean {
    return [...(this.order.waits.get(block)?.keys() ?? [])].every((needed) => this.ends.has(needed));
  }

  /** The starting state, with the changes of the blocks before this one. */
  startOf(block: Block): BlockStart {
    const { file, setup, baked } = this.order.plan;
    const ends = this.endsOf((other) => this.order.precedes(other, block));
    const base = setup && this.ends.get(setup);
    const settings = forkSettings(base?.settings ?? this.settings);
    for (const end of ends) applyDefinitions(settings, end);
    for (const [name, value] of baked)
      setVariable(settings.variables, name, { value, flags: (settings.variables.get(name)?.flags ?? 0) & EXPORTED });
    return {
      script: {
        name: file,
        args: base?.args ?? this.args,
        startedMs: this.startedMs,
        line: block.line,
        text: block.text,
      },
      settings,
      files: this.filesAfter(ends),
      mounted: combine(ends.flatMap(({ mounted }) => mounted)),
    };
  }

  /** Takes the changes of a block that has succeeded. */
  add(block: Block, end: BlockEnd): void {
    for (const other of this.order.sequence) {
      const theirs = this.order.areOrdered(block, other) ? undefined : this.ends.get(other);
      const path = theirs && findClash(allFiles(end), allFiles(theirs));
      if (!path) continue;
      const [first, second] = [block, other].sort((a, b) => a.line - b.line);
      throw new CommandError(
        `${first.name} and ${second.name} both write ${quoteName(path)}, and neither needs the other`,
      );
    }
    this.ends.set(block, end);
  }

  /** Of two unordered blocks that set one variable, the later wins, as it does in bash. */
  changes(): Changes {
    const ends = this.endsOf(() => true);
    return {
      files: changesBetween(this.files, this.filesAfter(ends)),
      mounted: combine(ends.flatMap(({ mounted }) => mounted)),
      variables: new Map(ends.flatMap(({ variables }) => [...variables])),
      functions: new Map(ends.flatMap(({ functions }) => [...functions])),
    };
  }

  /**
   * The files in memory change in one step that nothing can interrupt. So no other process sees half of them, and
   * storage, which saves whole snapshots, never holds half of them either.
   */
  async commit(changes: Changes): Promise<void> {
    const { vfs, task } = this.shell;
    const finish = (): void => {
      if (task.stopReason) throw task.stopReason;
      const path = findClash(changes.files, changesBetween(this.files, vfs.memory.snapshot()));
      if (path) throw new CommandError(`something else changed ${quoteName(path)} while the plan ran`);
      applyFiles(vfs.memory, changes.files);
      const caller = callerOf(this.shell);
      if (caller) applyDefinitions(caller, changes);
    };
    return changes.mounted.length > 0 ? writeMounts(vfs, changes.mounted, finish) : finish();
  }

  private endsOf(isWanted: (block: Block) => boolean): BlockEnd[] {
    return this.order.sequence.filter(isWanted).flatMap((block) => this.ends.get(block) ?? []);
  }

  private filesAfter(ends: readonly BlockEnd[]): MemorySnapshot {
    const memory = this.shell.vfs.memory.fork();
    memory.restore(this.files);
    for (const { files } of ends) applyFiles(memory, files);
    return memory.snapshot();
  }
}

/** The shell that runs this command itself, as it would a builtin: not in a subshell, a pipeline or another program. */
function callerOf(process: Process): Process | undefined {
  const parent = process.parent as Process | undefined;
  const isDirect = parent && !parent.argv && parent.command === process.command;
  return isDirect && !process.finalCommand && !process.inBackground ? parent : undefined;
}
