import { fatal } from '../errors.ts';
import { lines } from '../printer.ts';
import { HEADS, TAGS } from '../store/refs.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';

export const showRef = defineSubcommand({
  name: 'show-ref',
  summary: 'List refs, or test that one exists',
  usage: '[NAME]...',
  options: {
    heads: { help: 'list branches' },
    tags: { help: 'list tags' },
    verify: { help: 'take each NAME as a full name that must exist' },
    hash: { short: 's', help: 'print only the object ids' },
    ...QUIET,
  },
  async run({ repo, options, operands, printer }) {
    const refs = await repo.refs.list();
    const missing = options.verify && operands.find((name) => !refs.has(name));
    if (missing && !options.quiet) throw fatal(`'${missing}' - not a valid ref`);
    const isOfKind = (name: string): boolean =>
      (!options.heads && !options.tags) ||
      (options.heads && name.startsWith(HEADS)) ||
      (options.tags && name.startsWith(TAGS));
    const isNamed = (name: string): boolean =>
      operands.length === 0 || operands.some((tail) => `/${name}`.endsWith(`/${tail}`));
    const chosen = missing ? [] : [...refs].filter(([name]) => isOfKind(name) && isNamed(name));
    await printer.report(lines(chosen.map(([name, oid]) => (options.hash ? oid : `${oid} ${name}`))));
    return Number(chosen.length === 0);
  },
});
