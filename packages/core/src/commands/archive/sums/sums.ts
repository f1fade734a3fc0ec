import { type Command, defineCommand } from '../../../command/define.ts';
import { UsageError } from '../../../command/errors.ts';
import { longNames } from '../../../command/options.ts';
import { ALGORITHMS } from './algorithms.ts';
import { checkSums, LIST_OPTIONS, writeSums } from './list.ts';

const ONLY_FOR_CHECKING = ['ignoreMissing', 'quiet', 'status', 'warn', 'strict'] as const;

function defineSum(key: keyof typeof ALGORITHMS, name = `${key}sum`): Command {
  const algorithm = ALGORITHMS[key];
  return defineCommand({
    name,
    summary: `Print or check ${algorithm.tag} checksums`,
    usage: '[FILE]...',
    options: {
      ...LIST_OPTIONS,
      tag: { help: 'write lines in the BSD style' },
      binary: { short: 'b', group: 'mode', help: 'put * before each name' },
      text: { short: 't', group: 'mode', help: 'put a space there (the default)' },
    },
    examples: [[`${name} *.txt > sums; ${name} -c sums`, 'make a list, and check the files against it']],
    run(ctx) {
      const { options } = ctx;
      if (options.check && options.tag)
        throw new UsageError('the --tag option is meaningless when verifying checksums');
      if (options.check) return checkSums(ctx, [algorithm]);
      const stray = ONLY_FOR_CHECKING.find((option) => options[option]);
      if (stray)
        throw new UsageError(
          `the --${longNames(stray, LIST_OPTIONS[stray])[0]} option is meaningful only when verifying checksums`,
        );
      return writeSums(ctx, algorithm, options.tag ? 'tag' : options.binary ? 'binary' : 'text');
    },
  });
}

export const md5sum = defineSum('md5');
export const sha1sum = defineSum('sha1');
export const sha224sum = defineSum('sha224');
export const sha256sum = defineSum('sha256');
export const sha384sum = defineSum('sha384');
export const sha512sum = defineSum('sha512');
export const b2sum = defineSum('blake2b', 'b2sum');

export const shasum = defineCommand({
  name: 'shasum',
  summary: 'Print or check SHA checksums',
  usage: '[FILE]...',
  options: {
    algorithm: {
      short: 'a',
      value: 'BITS',
      choices: ['1', '224', '256', '384', '512'],
      help: 'use this SHA instead of SHA-1',
    },
    ...LIST_OPTIONS,
    tag: { help: 'write lines in the BSD style' },
  },
  examples: [['shasum -a 256 notes.txt', 'the same as sha256sum']],
  run(ctx) {
    const { algorithm, check, tag } = ctx.options;
    const chosen = ALGORITHMS[`sha${algorithm ?? '1'}`];
    if (!check) return writeSums(ctx, chosen, tag ? 'tag' : 'text');
    return checkSums(
      ctx,
      algorithm ? [chosen] : Object.values(ALGORITHMS).filter((each) => each.tag.startsWith('SHA')),
    );
  },
});
