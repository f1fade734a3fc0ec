// Writes dist/. Two arguments make quicker, partial builds:
//   core      only dist/core.js, not minified, which is all that the cases and the benchmark need
//   scripts   every script, but no types and no manifest
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle } from './build/bundle.mjs';

const [mode] = process.argv.slice(2);
if (![undefined, 'core', 'scripts'].includes(mode)) {
  console.error('usage: build.mjs [core | scripts]');
  process.exit(2);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const entries = fs
  .readdirSync('entries')
  .filter((file) => /^[\w-]+\.ts$/.test(file) && (mode !== 'core' || file === 'core.ts'))
  .map((file) => `entries/${file}`);

await bundle(entries, { minify: mode !== 'core' });
if (mode !== 'core') fs.chmodSync('dist/cli.js', 0o755);
if (mode === undefined) {
  const { writeTypes } = await import('./build/types.mjs');
  const { writeManifest } = await import('./build/manifest.mjs');
  writeTypes(entries.filter((entry) => entry !== 'entries/cli.ts'));
  writeManifest();
}
