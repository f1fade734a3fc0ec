import { defaultToHead, fitsAny, formatRef, LIST_OPTIONS, listRefs } from '../history/ref-list.ts';
import { defineSubcommand, wholeNumber } from '../subcommand.ts';

export const forEachRef = defineSubcommand({
  name: 'for-each-ref',
  summary: 'List refs in a format of your own',
  usage: '[PATTERN]...',
  options: { count: { value: 'N', help: 'list at most N' }, ...LIST_OPTIONS },
  rewrite: defaultToHead,
  async run({ repo, options, operands, printer }) {
    const patterns = operands.flatMap((pattern) => [pattern, pattern.replace(/\/?$/, '/*')]);
    const refs = (await listRefs(repo, ['refs/'], options)).filter(({ name }) => fitsAny(patterns, name));
    for (const ref of refs.slice(0, wholeNumber(options.count, Infinity)))
      await printer.out(`${await formatRef(repo, ref, options.format ?? '%(objectname) %(objecttype)\t%(refname)')}\n`);
  },
});
