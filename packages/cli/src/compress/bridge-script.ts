// The script that the real shell runs for a back end.
import fs from 'node:fs';
import { CommandError } from '@sandbox-shell/core';
import { causeOf, readIfPresent } from '../host-files.ts';

export interface BridgeAddress {
  readonly url: string;
  readonly token: string;
}

const MARK = '// Written by sandbox-shell compress, which removes it when it ends.';

/** It imports lazily, so that it runs whether its folder belongs to a CommonJS package or to a module. */
const scriptText = (
  name: string,
  { url, token }: BridgeAddress,
): string => `#!${/\s/.test(process.execPath) ? '/usr/bin/env node' : process.execPath}
${MARK}
const [name, url, token] = ${JSON.stringify([name, url, token])};

async function main() {
  const [http, { json, text }] = await Promise.all([import('node:http'), import('node:stream/consumers')]);
  const args = process.argv.slice(2);
  const readsInput = args.some((arg, i) => arg === '--json=-' || (arg === '--json' && (args[i + 1] ?? '-') === '-'));
  const body = JSON.stringify({ argv: [name, ...args], stdin: readsInput ? await text(process.stdin) : '' });
  const response = await new Promise((resolve, reject) => {
    const options = { method: 'POST', headers: { authorization: 'Bearer ' + token } };
    http.request(url, options, resolve).on('error', reject).end(body);
  });
  const result = await json(response);
  if (result.error) throw new Error(result.error);
  process.stdout.on('error', () => {}).write(result.stdout);
  process.stderr.write(result.stderr);
  process.exitCode = result.exitCode;
}

main().catch((error) => {
  console.error(name + ': no answer from sandbox-shell compress: ' + error.message);
  process.exitCode = 1;
});
`;

/** Whether a file is there that is not such a script. */
export function isForeign(file: string): boolean {
  const stat = fs.lstatSync(file, { throwIfNoEntry: false });
  return stat !== undefined && !(stat.isFile() && stat.size < 2 ** 16 && fs.readFileSync(file, 'utf8').includes(MARK));
}

/** Only its owner can read it, since it holds the token. Gives the way to remove it. */
export function writeScript(file: string, name: string, address: BridgeAddress): () => void {
  const text = scriptText(name, address);
  try {
    if (!isForeign(file)) fs.rmSync(file, { force: true });
    fs.writeFileSync(file, text, { mode: 0o700, flag: 'wx' });
  } catch (error) {
    throw new CommandError(`cannot write ${file}: ${causeOf(error)}`);
  }
  return () => {
    // A later process may have taken the name over.
    if (Buffer.from(readIfPresent(file) ?? []).toString() === text) fs.rmSync(file);
  };
}
