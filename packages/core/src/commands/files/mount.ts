import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { allVolumes } from './volumes.ts';

export const mount = defineCommand({
  name: 'mount',
  summary: 'List the mounted filesystems',
  description: 'Only the program that hosts the shell can mount one.',
  options: {},
  examples: [['mount', 'see which folders come from outside, and which are read-only']],
  run(ctx) {
    if (ctx.args.length > 0) throw new CommandError('only the host of this shell can mount a filesystem', 32);
    const lines = allVolumes(ctx).map(
      ({ kind, point, readOnly }) => `${kind} on ${point} type ${kind} (${readOnly ? 'ro' : 'rw'})\n`,
    );
    return ctx.stdout.write(lines.join(''));
  },
});
