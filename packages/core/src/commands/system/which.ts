import { defineCommand } from '../../command/define.ts';

export const which = defineCommand({
  name: 'which',
  summary: 'Find commands on the PATH',
  usage: 'NAME...',
  options: {
    all: { short: 'a', help: 'print every match, not only the first' },
    silent: { short: 's', help: 'print nothing; only set the status' },
  },
  examples: [['which ls', 'print /usr/bin/ls']],
  usageStatus: 2,
  async run({ args, options, env, fs, stdout }) {
    const folders = env.get('PATH')?.split(':') ?? [];
    let status = args.length > 0 ? 0 : 1;
    for (const name of args) {
      const found: string[] = [];
      for (const path of name.includes('/') ? [name] : folders.map((folder) => `${folder || '.'}/${name}`)) {
        if ((await fs.probe(path))?.type === 'file' && (await fs.may('execute', path))) found.push(path);
      }
      if (found.length === 0) status = 1;
      else if (!options.silent) await stdout.write(`${options.all ? found.join('\n') : found[0]}\n`);
    }
    return status;
  },
});
