// Writes docs/commands.md from the declarations of the commands.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { createShell } from '../dist/core.js';
import { REFERENCE_FILE, renderReference } from './reference-page.mjs';

// The package does not export this, so it comes from the source.
const { module } = await runnerImport(fileURLToPath(new URL('../packages/core/src/command/help.ts', import.meta.url)));

fs.writeFileSync(REFERENCE_FILE, await renderReference({ createShell, helpText: module.helpText }));
