// The text of the command reference.

export const REFERENCE_FILE = new URL('../docs/commands.md', import.meta.url);

const escapeMarkdown = (text) => text.replace(/[\\`*_<|[\]]/g, '\\$&');
const linkTo = (name) => `[\`${name}\`](#${name === '[' ? 'test' : name.replace(/[^\w-]/g, '')})`;

/** The registry is in reach only of a running command. */
async function loadManuals(createShell) {
  let registry;
  const probe = {
    name: 'probe',
    summary: '',
    run({ system }) {
      registry = system.commands;
    },
  };
  await createShell({ commands: [probe] }).exec(probe.name);
  registry.remove(probe.name);
  return Promise.all(registry.names().map((name) => registry.load(name)));
}

function section(manual, helpText) {
  const body = helpText(manual).replace(`\n${manual.summary}.\n`, '\n');
  return `## ${escapeMarkdown(manual.name)}\n\n${escapeMarkdown(manual.summary)}.\n\n\`\`\`text\n${body}\`\`\`\n`;
}

export async function renderReference({ createShell, helpText }) {
  const manuals = await loadManuals(createShell);
  const builtins = (await createShell().exec('compgen -b')).stdout.trim().split('\n');
  const rows = manuals.map(({ name, summary }) => `| ${linkTo(name)} | ${escapeMarkdown(summary)} |`);
  return `# Commands

<!-- Written by \`npm run docs\` from each command's declaration. Change those, not this file. -->

These are the commands of a shell made with no options. In the shell, \`man NAME\` shows the same text. An option that is
not listed is an error. [Programs](programs.md) covers the large and the opt-in commands.

\`help NAME\` describes the builtins: ${builtins.map((name) => `\`${name}\``).join(' ')}.

| Command | What it does |
|---|---|
${rows.join('\n')}

${manuals.map((manual) => section(manual, helpText)).join('\n')}`;
}
