import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createShell } from '../entries/core.ts';
import { CASE_ENVIRONMENT, parseCases, pinned } from './case-file.mjs';

const packages = new URL('../packages/', import.meta.url);
const files = fs
  .readdirSync(packages)
  .filter((name) => fs.existsSync(new URL(`${name}/src`, packages)))
  .flatMap((name) =>
    fs
      .readdirSync(new URL(`${name}/src`, packages), { recursive: true })
      .filter((file) => file.endsWith('.cases'))
      .map((file) => `${name}/src/${file}`),
  );

describe.each(files)('%s', (file) => {
  for (const row of parseCases(fs.readFileSync(new URL(file, packages), 'utf8'))) {
    test(row.title, async () => {
      const result = await createShell({ env: CASE_ENVIRONMENT }).exec(row.script, { timeoutMs: 50_000 });
      expect(pinned(row, result)).toEqual(row.expected);
    });
  }
});
