import type { Manual } from './define.ts';
import { longNames, type OptionSpec } from './options.ts';

export const VERSION = '0.1.0';
const HELP_COLUMN = 30;

/** Such as `-n, --lines=COUNT`. */
export function optionLabel(key: string, spec: OptionSpec): string {
  const longs = longNames(key, spec).map((name) => `--${name}`);
  const names = [...[...(spec.short ?? '')].map((letter) => `-${letter}`), ...longs].join(', ');
  if (!spec.value) return names;
  if (spec.implied !== undefined) return `${names}[${longs.length > 0 ? '=' : ''}${spec.value}]`;
  return `${names}${longs.length > 0 ? '=' : ' '}${spec.value}`;
}

export const optionHelp = ({ help, choices }: OptionSpec): string =>
  choices ? `${help} (${choices.join(', ')})` : help;

export function usageLines({ name, usage = '', options }: Manual): string[] {
  const start = options && Object.keys(options).length > 0 ? `${name} [OPTION]...` : name;
  return usage.split('\n').map((form) => `${start} ${form}`.trimEnd());
}

function optionRow([key, spec]: [string, OptionSpec]): string {
  const label = `${spec.short ? '  ' : '      '}${optionLabel(key, spec)}  `;
  const lead =
    label.length > HELP_COLUMN ? `${label.trimEnd()}\n${' '.repeat(HELP_COLUMN)}` : label.padEnd(HELP_COLUMN);
  return lead + optionHelp(spec);
}

export function helpText(manual: Manual): string {
  const options = Object.entries(manual.options ?? {}).map(optionRow);
  const examples = (manual.examples ?? []).map(([command, effect]) => `  ${command}\n      ${effect}`);
  const sections = [
    `Usage: ${usageLines(manual).join('\n  or:  ')}\n${manual.summary}.`,
    manual.description,
    options.length > 0 && `Options:\n${options.join('\n')}`,
    examples.length > 0 && `Examples:\n${examples.join('\n')}`,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

export const versionText = ({ name }: Manual): string => `${name} (sandbox-shell) ${VERSION}\n`;
