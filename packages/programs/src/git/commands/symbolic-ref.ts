import { fatal } from '../errors.ts';
import { isValidRef, shortRef } from '../store/refs.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';

export const symbolicRef = defineSubcommand({
  name: 'symbolic-ref',
  summary: 'Read or set the branch that HEAD is on',
  usage: 'NAME [REF]',
  maxOperands: 2,
  options: { short: { help: 'print the short name' }, ...QUIET },
  async run({ repo, options, operands: [name = '', ref], printer }) {
    if (!isValidRef(name) || !/^refs\/|HEAD$/.test(name)) throw fatal(`No such ref: ${name}`);
    if (ref !== undefined) {
      if (!ref.startsWith('refs/') || !isValidRef(ref)) throw fatal(`Refusing to point ${name} outside of refs/`);
      return repo.refs.link(name, ref);
    }
    const target = await repo.refs.target(name);
    if (target) return printer.out(`${options.short ? shortRef(target) : target}\n`);
    if (!options.quiet) throw fatal(`ref ${name} is not a symbolic ref`);
    return 1;
  },
});
