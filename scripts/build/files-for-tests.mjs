import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { fileReferences } from './file-references.mjs';

const WORKER_REFERENCE = /new URL\('([./\w]+-worker\.ts)', import\.meta\.url\)/g;

/** Lets unit tests run engines and plans from source. A worker thread cannot load TypeScript, so theirs is bundled first. */
export function filesForTests() {
  const built = new Map();
  return {
    name: 'files-for-tests',
    enforce: 'pre',
    load(id) {
      if (id.endsWith('.wasm?url')) return `export default ${addressOf(id.replace('?url', ''))};`;
    },
    async transform(code, id) {
      const [[, target] = []] = code.matchAll(WORKER_REFERENCE);
      if (!target || !id.includes('/packages/programs/')) return;
      const input = path.resolve(path.dirname(id), target);
      const { name } = path.parse(input);
      const dir = `test-results/${name}`;
      if (!built.has(input))
        built.set(input, build({ input, platform: 'browser', plugins: [fileReferences()], output: { dir } }));
      await built.get(input);
      return code.replace(WORKER_REFERENCE, `new URL(${addressOf(`${dir}/${name}.js`)})`);
    },
  };
}

const addressOf = (file) => JSON.stringify(pathToFileURL(file).href);
