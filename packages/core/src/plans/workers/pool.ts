// The shell's side of the workers. One pool serves all the plans of all the shells in a thread.
import { CommandError } from '../../command/errors.ts';
import type { Process } from '../../interpreter/process.ts';
import { LimitError } from '../../io/errors.ts';
import { Value } from '../../snapshots/reader.ts';
import { settingsFromJson, settingsToJson } from '../../snapshots/settings-json.ts';
import type { BlockEnd, BlockStart } from '../run/block.ts';
import { FileCopy } from './file-copy.ts';
import type { FromWorker, Job, JobResult, WorkerPort, WorkerSource } from './protocol.ts';

/** More than there are cores on a small machine, because many blocks mostly wait. */
const LEAST_AT_ONCE = 4;
const MOST_AT_ONCE = 8;
const MOST_WORKERS = 16;
const IDLE_MS = 30_000;

type Answer = Extract<FromWorker, { type: 'given-back' | 'broke' | 'ended' }>;

class BlockWorker {
  readonly files = new FileCopy();
  readonly port: WorkerPort;
  expiry?: ReturnType<typeof setTimeout>;
  /** Whether the block of its latest job has begun to run. */
  hasStarted = false;
  private answer?: (answer: Answer) => void;

  constructor(source: WorkerSource, onBreak: () => void) {
    this.port = source.start({
      message: (message) => this.receive(message),
      broke: (reason) => {
        this.receive({ type: 'broke', reason });
        onBreak();
      },
    });
  }

  ask(job: Job, signal: AbortSignal): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason);
      signal.addEventListener('abort', abort);
      this.answer = (answer) => {
        signal.removeEventListener('abort', abort);
        resolve(answer);
      };
      this.hasStarted = false;
      this.port.postMessage({ type: 'job', job });
    });
  }

  private receive(message: FromWorker): void {
    if (message.type === 'started') this.hasStarted = true;
    else if (message.type === 'load') void this.files.load(message.id).then((reply) => this.port.postMessage(reply));
    else this.answer?.(message);
  }
}

export class WorkerPool {
  /** How many blocks one plan runs at once. */
  readonly width: number;
  private readonly all = new Set<BlockWorker>();
  private idle: BlockWorker[] = [];

  constructor(private readonly source: WorkerSource) {
    this.width = Math.min(Math.max(source.cores, LEAST_AT_ONCE), MOST_AT_ONCE);
  }

  /** Gives nothing if the block must run in the shell's own thread: it needs the host, or no worker can be had. */
  async run(shell: Process, start: BlockStart, signal: AbortSignal): Promise<BlockEnd | undefined> {
    signal.throwIfAborted();
    const worker = this.take();
    if (!worker) return undefined;
    let isSound = false;
    try {
      const answer = await worker.ask(jobFor(shell, start, worker.files), signal);
      isSound = answer.type !== 'broke';
      if (answer.type === 'ended') return endOf(answer.result, shell, worker.files);
      // What has ended a worker, such as running out of memory, would end the shell too.
      if (answer.type === 'broke' && worker.hasStarted) throw new CommandError(`its worker failed: ${answer.reason}`);
      return undefined;
    } finally {
      if (isSound) this.release(worker);
      else this.discard(worker);
    }
  }

  private take(): BlockWorker | undefined {
    const worker = this.idle.pop() ?? this.start();
    clearTimeout(worker?.expiry);
    worker?.port.ref?.();
    return worker;
  }

  private start(): BlockWorker | undefined {
    if (this.all.size >= MOST_WORKERS) return undefined;
    try {
      const worker: BlockWorker = new BlockWorker(this.source, () => this.discard(worker));
      this.all.add(worker);
      return worker;
    } catch {
      return undefined;
    }
  }

  /** It stays warm for a while, without keeping Node alive. */
  private release(worker: BlockWorker): void {
    worker.port.unref?.();
    worker.expiry = setTimeout(() => this.discard(worker), IDLE_MS);
    (worker.expiry as { unref?(): void }).unref?.();
    this.idle.push(worker);
  }

  private discard(worker: BlockWorker): void {
    clearTimeout(worker.expiry);
    this.idle = this.idle.filter((other) => other !== worker);
    if (this.all.delete(worker)) worker.port.terminate();
  }
}

function jobFor({ machine }: Process, { script, settings, files }: BlockStart, copy: FileCopy): Job {
  const { user, hostname, limits, commands, vfs, network } = machine;
  const names = commands.names();
  return {
    user,
    hostname,
    limits,
    shippedCommands: names.filter((name) => !commands.isAdded(name)),
    hostCommands: names.filter((name) => commands.isAdded(name)),
    mountPoints: [...vfs.mounts.table.keys()].filter((point) => point !== '/usr/bin'),
    hasNetwork: network !== undefined,
    script,
    settings: settingsToJson(settings),
    ...copy.update(vfs.memory, files),
  };
}

function endOf(result: JobResult, shell: Process, copy: FileCopy): BlockEnd {
  const { limit } = result;
  const settings = settingsFromJson(new Value(result.settings), shell);
  return {
    ...result,
    limit: limit && new LimitError(limit.name, limit.max),
    settings,
    variables: new Map(result.variables.map((name) => [name, settings.variables.get(name)])),
    functions: new Map(result.functions.map((name) => [name, settings.functions.get(name)])),
    files: copy.receive(result.files),
    mounted: [],
  };
}
