import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createShell } from '../entries/core.ts';
import { helpText } from '../packages/core/src/command/help.ts';
import { REFERENCE_FILE, renderReference } from './reference-page.mjs';

test('docs/commands.md is current', async () => {
  const current = await renderReference({ createShell, helpText });
  expect(fs.readFileSync(REFERENCE_FILE, 'utf8'), 'run `npm run docs`').toBe(current);
});
