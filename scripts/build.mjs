// Writes dist/. With the argument `core`, builds only dist/core.js, which is all that the cases and benchmark need.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));

await build({
  root,
  configFile: false,
  logLevel: 'warn',
  base: './',
  worker: { format: 'es' },
  build: {
    target: 'es2022',
    minify: false,
    assetsInlineLimit: 0,
    modulePreload: false,
    reportCompressedSize: false,
    rolldownOptions: {
      input: { core: `${root}entries/core.ts` },
      preserveEntrySignatures: 'strict',
      external: [/^node:/],
      output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
});
