import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { fileReferences } from './file-references.mjs';

const WORKER = 'packages/programs/src/guest/engine-worker.ts';
const WORKER_REFERENCE = /new URL\('[./\w]+engine-worker\.ts', import\.meta\.url\)/g;
const FOLDER = 'test-results/engines';

/** Lets unit tests run the engines from source. A worker thread cannot load TypeScript, so theirs is bundled first. */
export function filesForTests() {
  let built;
  return {
    name: 'files-for-tests',
    enforce: 'pre',
    load(id) {
      if (id.endsWith('.wasm?url')) return `export default ${addressOf(id.replace('?url', ''))};`;
    },
    async transform(code) {
      if (!code.match(WORKER_REFERENCE)) return;
      built ??= build({ input: WORKER, platform: 'browser', plugins: [fileReferences()], output: { dir: FOLDER } });
      await built;
      return code.replace(WORKER_REFERENCE, `new URL(${addressOf(`${FOLDER}/engine-worker.js`)})`);
    },
  };
}

const addressOf = (file) => JSON.stringify(pathToFileURL(file).href);
