// The contract that every FileSystem keeps, as cases that real bash recorded on a real disk.
import fs from 'node:fs';
import { parseCases } from './case-file.mjs';

const SOURCE = new URL('../packages/core/src/fs/contract.cases', import.meta.url);

/** The first line of a case, its `setup`, makes the files that the rest works on. `lacks` may hold `writes` and `links`. */
export function contractCases(lacks = []) {
  return parseCases(fs.readFileSync(SOURCE, 'utf8'))
    .filter(({ title }) => !lacks.some((ability) => title.includes(`[${ability}]`)))
    .map(({ title, script, expected }) => ({
      title,
      setup: script.split('\n', 1)[0],
      script: script.replace(/.*/, ''),
      expected,
    }));
}
