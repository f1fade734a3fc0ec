// The worker's side: it keeps a copy of the shell's files, and runs one block at a time on it.
import { defineCommand } from '../../command/define.ts';
import { ProgramFiles } from '../../command/program-files.ts';
import { type Catalog, Registry } from '../../command/registry.ts';
import { type Placement, placeAll } from '../../fs/changes.ts';
import { Content } from '../../fs/content.ts';
import { MemoryFileSystem } from '../../fs/memory.ts';
import { ReadOnlyFileSystem } from '../../fs/read-only.ts';
import { Vfs } from '../../fs/vfs.ts';
import { lateEvaluator, loadEvaluator } from '../../interpreter/late-evaluator.ts';
import { type Machine, Process } from '../../interpreter/process.ts';
import { startShell } from '../../interpreter/startup.ts';
import { Killed, messageOf, SystemError } from '../../io/errors.ts';
import { SIGKILL } from '../../io/signals.ts';
import { Value } from '../../snapshots/reader.ts';
import { settingsFromJson, settingsToJson } from '../../snapshots/settings-json.ts';
import { type BlockEnd, runBlock } from '../run/block.ts';
import {
  contentOf,
  type FromWorker,
  type Job,
  type JobResult,
  mapContent,
  type Pages,
  pagesOf,
  type SentContent,
  type ToWorker,
  withHoles,
} from './protocol.ts';

/** Stands where the shell has a mount. */
class AbsentMount extends ReadOnlyFileSystem {
  constructor(private readonly giveBack: () => never) {
    super();
  }

  get kind(): never {
    return this.giveBack();
  }

  readonly stat = (): never => this.giveBack();
  readonly list = this.stat;
  readonly readLink = this.stat;
  readonly open = this.stat;
}

export class BlockServer {
  private memory = new MemoryFileSystem();
  private readonly ids = new WeakMap<Content, number>();
  private readonly loading = new Map<number, ((pages: Pages | undefined, problem?: string) => void)[]>();

  constructor(
    private readonly catalog: Catalog,
    private readonly post: (message: FromWorker) => void,
  ) {}

  receive(message: ToWorker): void {
    if (message.type === 'job') {
      this.run(message.job).then(this.post, (error) => this.post({ type: 'broke', reason: messageOf(error) }));
      return;
    }
    for (const settle of this.loading.get(message.id) ?? []) settle(message.pages, message.problem);
    this.loading.delete(message.id);
  }

  /** Nothing that a block does here is seen outside, so one that is given back can start again in the shell's thread. */
  private async run(job: Job): Promise<FromWorker> {
    await loadEvaluator();
    if (job.isFresh) this.memory = new MemoryFileSystem(job.limits);
    placeAll(
      this.memory,
      job.files.map(({ path, after }): Placement => [path, mapContent(after, this.receiveContent)]),
    );
    const stop = new AbortController();
    const machine = this.machineFor(job, () => {
      stop.abort();
      throw new Killed(SIGKILL);
    });
    const blank = new Process(machine);
    startShell(blank, new Map());
    const settings = settingsFromJson(new Value(job.settings), blank);
    this.post({ type: 'started' });
    const start = { script: job.script, settings, files: this.memory.snapshot(), mounted: [] };
    const end = await runBlock(machine, start, stop.signal);
    return stop.signal.aborted ? { type: 'given-back' } : { type: 'ended', result: this.resultOf(end) };
  }

  private machineFor(job: Job, giveBack: () => never): Machine {
    const { user, hostname, limits } = job;
    const shipped = new Set(job.shippedCommands);
    const commands = new Registry(this.catalog, (name) => shipped.has(name));
    for (const name of job.hostCommands) commands.add(defineCommand({ name, summary: '', run: giveBack }));
    // Running is not the only use of a command: `man` reads it too.
    const load = commands.load.bind(commands);
    commands.load = (name) => (commands.isAdded(name) ? giveBack() : load(name));
    const vfs = new Vfs(this.memory);
    vfs.mounts.table.set('/usr/bin', new ProgramFiles(commands));
    for (const point of job.mountPoints) vfs.mounts.table.set(point, new AbsentMount(giveBack));
    const network = job.hasNetwork ? new Proxy({} as NonNullable<Machine['network']>, { get: giveBack }) : undefined;
    return { user, hostname, limits, commands, vfs, evaluator: lateEvaluator, network };
  }

  private readonly receiveContent = ({ id = 0, size, pages }: SentContent): Content => {
    const content = pages ? contentOf(pages) : Content.lazy(size, () => this.load(id));
    this.ids.set(content, id);
    return content;
  };

  private load(id: number): Promise<Uint8Array[]> {
    return new Promise((resolve, reject) => {
      const settle = (pages: Pages | undefined, problem?: string): void =>
        pages ? resolve(withHoles(pages)) : reject(new SystemError('EIO', undefined, problem));
      if (!this.loading.has(id)) this.post({ type: 'load', id });
      this.loading.set(id, [...(this.loading.get(id) ?? []), settle]);
    });
  }

  private resultOf({ status, output, args, limit, settings, variables, functions, files }: BlockEnd): JobResult {
    const send = (content: Content): SentContent => {
      const id = this.ids.get(content);
      return { id, size: content.size, pages: id === undefined ? pagesOf(content) : undefined };
    };
    return {
      status,
      output,
      args,
      limit: limit && { name: limit.limit, max: limit.max },
      settings: settingsToJson(settings),
      variables: [...variables.keys()],
      functions: [...functions.keys()],
      files: files.map(({ path, before, after }) => ({
        path,
        before: mapContent(before, send),
        after: mapContent(after, send),
      })),
    };
  }
}
