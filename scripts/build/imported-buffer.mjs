import { createRequire } from 'node:module';

/** isomorphic-git expects Node's global `Buffer`. This gives it one of its own, so that no page gains a global. */
export function importedBuffer() {
  const buffer = createRequire(new URL('../../packages/programs/', import.meta.url)).resolve('buffer/');
  return {
    name: 'imported-buffer',
    transform: {
      filter: { id: /isomorphic-git[\\/]index\.js$/ },
      handler: (code) => `import { Buffer } from ${JSON.stringify(buffer)};${code}`,
    },
  };
}
