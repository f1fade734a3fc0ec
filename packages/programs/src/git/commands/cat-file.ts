import { UsageError } from '@sandbox-shell/core/command/errors';
import { fatal } from '../errors.ts';
import { findObject } from '../history/revisions.ts';
import { lines, quotePath } from '../printer.ts';
import { describeEntry, type ObjectType } from '../store/formats.ts';
import { defineSubcommand } from '../subcommand.ts';

export const catFile = defineSubcommand({
  name: 'cat-file',
  summary: 'Print an object, its type or its size',
  usage: '[TYPE] OBJECT',
  options: {
    pretty: { short: 'p', long: [], group: 'what', help: 'print the content' },
    type: { short: 't', long: [], group: 'what', help: 'print the type' },
    size: { short: 's', long: [], group: 'what', help: 'print the size' },
    exists: { short: 'e', long: [], group: 'what', help: 'only succeed if it exists' },
  },
  async run({ repo, options, operands, given, printer, ctx }) {
    if (operands.length !== (given.length > 0 ? 1 : 2))
      throw new UsageError('expected an option or a type, and an object');
    const [name, wanted] = [...operands].reverse();
    const oid = await findObject(repo, name, wanted as ObjectType | undefined);
    if (!oid) throw fatal(`Not a valid object name ${name}`);
    if (options.exists) return Number(!(await repo.objects.has(oid)));
    const { type, body } = await repo.objects.read(oid);
    if (options.type || options.size) return printer.out(`${options.type ? type : body.length}\n`);
    if (type !== 'tree' || !options.pretty) return ctx.stdout.write(body);
    await printer.out(
      lines([...(await repo.objects.tree(oid))].map(([path, entry]) => describeEntry(entry) + quotePath(path))),
    );
  },
});
