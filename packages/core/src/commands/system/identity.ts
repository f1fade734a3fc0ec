import type { ProcessContext } from '../../command/context.ts';
import { type Command, defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { ROOT_ID, USER_ID } from '../../fs/file-system.ts';
import { refuseExtraOperands } from './operand-count.ts';

/** Each account is in one group, which has the same name and number. */
interface Account {
  readonly name: string;
  readonly number: number;
}

async function forEachAccount(ctx: ProcessContext, names: string[], line: (account: Account) => string): Promise<void> {
  const accounts = [
    { name: ctx.system.user, number: USER_ID },
    { name: 'root', number: ROOT_ID },
  ];
  for (const wanted of names.length > 0 ? names : [ctx.system.user]) {
    const account = accounts.find(({ name, number }) => wanted === name || wanted === String(number));
    await (account ? ctx.stdout.write(line(account)) : ctx.fail(`${quoteValue(wanted)}: no such user`));
  }
}

const printingUser = (name: string, summary: string): Command =>
  defineCommand({
    name,
    summary,
    options: {},
    examples: [[name, 'print "user", unless the host chose another name']],
    run({ args, system, stdout }) {
      refuseExtraOperands(args);
      return stdout.write(`${system.user}\n`);
    },
  });

export const whoami = printingUser('whoami', "Print the user's name");
export const logname = printingUser('logname', 'Print the name that the user logged in with');

export const groups = defineCommand({
  name: 'groups',
  summary: 'Print the groups that a user is in',
  usage: '[USER]...',
  options: {},
  examples: [['groups', 'list your own groups']],
  run: (ctx) =>
    forEachAccount(ctx, ctx.args, ({ name }) => (ctx.args.length > 0 ? `${name} : ${name}\n` : `${name}\n`)),
});

export const id = defineCommand({
  name: 'id',
  summary: 'Print user and group IDs',
  usage: '[USER]...',
  options: {
    user: { short: 'u', help: 'print only the user ID' },
    group: { short: 'g', help: 'print only the group ID' },
    groups: { short: 'G', help: 'print all group IDs' },
    name: { short: 'n', help: 'with -u, -g or -G, print names instead of numbers' },
    real: { short: 'r', help: 'with -u, -g or -G, print the real ID, which is also the effective one' },
    zero: { short: 'z', help: 'end with NUL instead of a newline' },
  },
  examples: [['id -u', 'print the number of the user']],
  run(ctx) {
    const { options } = ctx;
    const choices = [options.user, options.group, options.groups].filter(Boolean).length;
    if (choices > 1) throw new CommandError('cannot print "only" of more than one choice');
    if (choices === 0 && (options.name || options.real))
      throw new CommandError('cannot print only names or real IDs in default format');
    if (choices === 0 && options.zero) throw new CommandError('option --zero not permitted in default format');
    return forEachAccount(ctx, ctx.args, ({ name, number }) => {
      if (choices > 0) return `${options.name ? name : number}${options.zero ? '\0' : '\n'}`;
      return `${['uid', 'gid', 'groups'].map((label) => `${label}=${number}(${name})`).join(' ')}\n`;
    });
  },
});
