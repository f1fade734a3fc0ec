import { build } from 'rolldown';
import { fileReferences } from './file-references.mjs';
import { importedBuffer } from './imported-buffer.mjs';
import { licenceNotices } from './licence-notices.mjs';
import { litForAnyHost } from './lit-for-any-host.mjs';
import { nodeLibraries } from './node-libraries.mjs';
import { startupChunks } from './startup-chunks.mjs';

/** One build for all entries and workers, so that each class and each lazy chunk exists once. */
export async function bundle(entries, { minify }) {
  const startup = startupChunks();
  await build({
    input: entries,
    platform: 'browser',
    external: [/^node:/, 'ssh2'],
    preserveEntrySignatures: 'strict',
    transform: { target: 'es2022' },
    checks: { pluginTimings: false, ineffectiveDynamicImport: false },
    plugins: [fileReferences(), importedBuffer(), licenceNotices(), litForAnyHost(), nodeLibraries(), startup.plugin],
    output: {
      dir: 'dist',
      cleanDir: true,
      minify,
      entryFileNames: '[name].js',
      chunkFileNames: 'chunks/[name]-[hash].js',
      assetFileNames: 'assets/[name]-[hash][extname]',
      codeSplitting: { groups: startup.groups },
    },
  });
}
