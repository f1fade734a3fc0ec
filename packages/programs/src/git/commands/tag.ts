import { UsageError } from '@sandbox-shell/core/command/errors';
import { encode } from '@sandbox-shell/core/io/encoding';
import { fatal } from '../errors.ts';
import { editMessage, givenMessage, MESSAGE_OPTIONS } from '../history/record.ts';
import { defaultToHead, fitsAny, formatRef, hasFilter, LIST_OPTIONS, listRefs } from '../history/ref-list.ts';
import { findObject } from '../history/revisions.ts';
import { short } from '../printer.ts';
import { formatPerson } from '../store/formats.ts';
import { isValidRef, shortRef, TAGS } from '../store/refs.ts';
import { type Call, defineSubcommand, wholeNumber } from '../subcommand.ts';

const OPTIONS = {
  annotate: { short: 'a', help: 'give the tag a message, an author and a date' },
  ...MESSAGE_OPTIONS,
  force: { short: 'f', help: 'replace a tag that exists' },
  delete: { short: 'd', help: 'delete tags' },
  list: { short: 'l', help: 'list the tags that match the operands' },
  lines: { short: 'n', long: [], value: 'N', implied: '1', help: 'list N lines of each message' },
  ...LIST_OPTIONS,
} as const;

async function list({ repo, options, operands, printer }: Call<typeof OPTIONS>): Promise<void> {
  const most = wholeNumber(options.lines, 0);
  for (const ref of await listRefs(repo, [TAGS], options)) {
    if (!fitsAny(operands, shortRef(ref.name))) continue;
    const label = await formatRef(repo, ref, options.format ?? '%(refname:short)');
    const message = most > 0 && (await formatRef(repo, ref, '%(contents)')).trimEnd().split('\n', most).join('\n    ');
    await printer.out(`${message === false ? label : `${label.padEnd(15)} ${message}`}\n`);
  }
}

async function remove({ repo, operands, printer }: Call<typeof OPTIONS>): Promise<number> {
  let status = 0;
  for (const name of operands) {
    const oid = await repo.refs.get(TAGS + name);
    if (oid) await repo.refs.delete(TAGS + name);
    else status = 1;
    await (oid
      ? printer.out(`Deleted tag '${name}' (was ${short(oid)})\n`)
      : printer.err(`error: tag '${name}' not found.\n`));
  }
  return status;
}

async function create({ repo, options, operands, printer }: Call<typeof OPTIONS>): Promise<void> {
  const [name, target = 'HEAD'] = operands;
  if (name === undefined || operands.length > 2) throw new UsageError('expected a name, and at most one commit');
  if (!isValidRef(name) || name[0] === '-') throw fatal(`'${name}' is not a valid tag name.`);
  const old = await repo.refs.get(TAGS + name);
  let oid = await findObject(repo, target);
  if (!oid) throw fatal(`Failed to resolve '${target}' as a valid ref.`);
  if (old && !options.force) throw fatal(`tag '${name}' already exists`);
  const { type } = await repo.objects.read(oid);
  let message = await givenMessage(repo, options);
  if (options.annotate && message === undefined) {
    message = await editMessage(
      repo,
      '',
      `Write a message for tag:\n  ${name}\nLines starting with '#' will be ignored.`,
      'TAG_EDITMSG',
    );
    if (!message) throw fatal('no tag message?');
  }
  if (message !== undefined) {
    const text = `object ${oid}\ntype ${type}\ntag ${name}\ntagger ${formatPerson(repo.identity('COMMITTER'))}\n\n${message}`;
    oid = await repo.objects.write({ type: 'tag', body: encode(text) });
  }
  await repo.refs.set(TAGS + name, oid);
  if (old && old !== oid) await printer.out(`Updated tag '${name}' (was ${short(old)})\n`);
}

export const tag = defineSubcommand({
  name: 'tag',
  summary: 'List, create or delete tags',
  usage: '[NAME [COMMIT]]\n-d NAME...',
  options: OPTIONS,
  rewrite: defaultToHead,
  run(call) {
    const { options, operands } = call;
    if (options.delete) return remove(call);
    const creates = operands.length + options.message.length > 0 || options.annotate;
    return creates && !options.list && !options.lines && !hasFilter(options) ? create(call) : list(call);
  },
});
