import { defineCommand } from '../../../command/define.ts';
import { SystemError } from '../../../io/errors.ts';
import { Input } from '../../../io/input.ts';
import { IterableStream } from '../../../io/stream.ts';
import type { Task } from '../../../io/task.ts';
import { ByteReader, CorruptData } from '../../archive/byte-reader.ts';
import { decompress, startsWithGzip } from '../../archive/gzip-format.ts';
import { runGrep } from './grep.ts';
import { GREP_OPTIONS, spellOut } from './options.ts';

async function* plainBytes(input: Input, task: Task): AsyncGenerator<Uint8Array> {
  const reader = new ByteReader(input);
  try {
    yield* (await startsWithGzip(reader)) ? decompress(reader, task) : reader;
  } catch (error) {
    throw error instanceof CorruptData ? new SystemError('EINVAL', undefined, error.message) : error;
  }
}

export const zgrep = defineCommand({
  name: 'zgrep',
  summary: 'Like grep, for files that may be compressed with gzip',
  usage: 'PATTERNS [FILE]...',
  options: GREP_OPTIONS,
  examples: [['zgrep -c error app.log app.log.1.gz', 'count the errors in a new log and an old one']],
  failureStatus: 2,
  rewrite: spellOut,
  run: (ctx) => runGrep(ctx, (input) => new Input(new IterableStream(plainBytes(input, ctx.task)), ctx.task)),
});
