// Programs written against a release must keep working, so a line of surface.txt may be added, but never removed.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { runCli } from '../packages/cli/src/built-cli.test-support.ts';
import { createApp } from '../packages/cli/src/serve/app.ts';
import { subcommands } from '../packages/cli/src/subcommands.ts';
import { DEFAULT_LIMITS } from '../packages/core/src/io/limits.ts';
import { createShell } from './core.ts';

const readJson = (path: string) => JSON.parse(fs.readFileSync(path, 'utf8'));

async function exportedNames(): Promise<string[]> {
  const entries = Object.entries<{ default?: string }>(readJson('package.json').exports).filter(
    ([, entry]) => entry.default,
  );
  const lists = entries.map(async ([subpath, entry]) =>
    Object.keys(await import(new URL(`../${entry.default}`, import.meta.url).href)).map(
      (name) => `sandbox-shell${subpath.slice(1)} exports ${name}`,
    ),
  );
  return (await Promise.all(lists)).flat();
}

const elementParts = (): string[] =>
  readJson('dist/custom-elements.json').modules[0].declarations.flatMap((element) =>
    ['attributes', 'members', 'events', 'cssParts', 'cssProperties', 'slots'].flatMap((kind) =>
      (element[kind] ?? []).map(({ name }) => `<${element.tagName}> ${kind} ${name}`.trimEnd()),
    ),
  );

async function flags(): Promise<string[]> {
  const lists = [[], ...Object.keys(subcommands).map((name) => [name])].map(async (words) => {
    const { stdout } = await runCli([...words, '--help']);
    return [...stdout.matchAll(/^ {2,6}((?:-\w, )?--[\w-]+)/gm)].map(([, flag]) =>
      ['sandbox-shell', ...words, flag].join(' '),
    );
  });
  return (await Promise.all(lists)).flat();
}

const routes = (): string[] =>
  createApp(undefined as never, { bodyBytes: 1, snapshotBytes: 1 } as never).routes.map(
    ({ method, path }) => `serve ${method} ${path}`,
  );

test('the public surface is as recorded', async () => {
  const lines = [
    ...(await exportedNames()),
    ...Object.keys(createShell()).map((name) => `shell.${name}`),
    ...Object.keys(DEFAULT_LIMITS).map((name) => `limits.${name}`),
    ...elementParts(),
    ...(await flags()),
    ...routes(),
  ];
  await expect(`${[...new Set(lines)].sort().join('\n')}\n`).toMatchFileSnapshot('surface.txt');
});
