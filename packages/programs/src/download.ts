import { nodeBuiltin } from './node-builtin.ts';

/** Reads an address, or in Node a path too. */
export async function download(address: string | URL): Promise<Uint8Array> {
  const files = nodeBuiltin('node:fs/promises');
  if (files && !/^(https?|data|blob):/.test(String(address)))
    return files.readFile(String(address).startsWith('file:') ? new URL(address) : address);
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}
