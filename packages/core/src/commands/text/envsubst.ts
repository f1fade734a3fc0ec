import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';

const REFERENCE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/g;

export const envsubst = defineCommand({
  name: 'envsubst',
  summary: 'Fill in exported variables in a text',
  usage: '[VARIABLES]',
  description:
    "Copies standard input, and replaces each $NAME. Given VARIABLES, such as '$A $B', it replaces only those.",
  options: { variables: { short: 'v', help: 'only list the names in VARIABLES' } },
  examples: [["echo 'Hello, $USER' | envsubst", 'fill in a template']],
  async run({ args, options, env, stdin, stdout }) {
    if (args.length > 1) throw new CommandError('too many arguments');
    if (options.variables && args.length === 0) throw new CommandError('missing arguments');
    const listed = [...(args[0] ?? '').matchAll(REFERENCE)].map(([, bare, braced]) => bare ?? braced);
    if (options.variables) return stdout.write(listed.map((name) => `${name}\n`).join(''));
    const fill = (reference: string, bare: string | undefined, braced: string): string =>
      args.length > 0 && !listed.includes(bare ?? braced) ? reference : (env.get(bare ?? braced) ?? '');
    for await (const block of stdin.blocks()) await stdout.write(block.replace(REFERENCE, fill));
  },
});
