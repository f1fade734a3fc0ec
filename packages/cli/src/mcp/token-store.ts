import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { OAuthClientInformationMixed, OAuthTokens } from '@modelcontextprotocol/sdk/shared/auth.js';
import { CommandError, decode } from '@sandbox-shell/core';
import { readIfPresent, writeAtomically } from '../host-files.ts';

export interface SignIn {
  readonly client?: OAuthClientInformationMixed;
  readonly tokens?: OAuthTokens;
  /** The port in the address that the client was registered with. */
  readonly port?: number;
}

const FORMAT = 1;

/** One server's sign-in, in a file that only its owner can read. It is read anew each time: processes share it. */
export class TokenStore {
  private readonly file: string;

  constructor(private readonly url: string) {
    const home = process.env.XDG_CONFIG_HOME || path.join(os.homedir(), '.config');
    const name = createHash('sha256').update(url).digest('hex').slice(0, 32);
    this.file = path.join(home, 'sandbox-shell', 'oauth', `${name}.json`);
  }

  read(): SignIn {
    const bytes = readIfPresent(this.file);
    if (!bytes) return {};
    try {
      const saved = JSON.parse(decode(bytes));
      if (saved.format === FORMAT) return saved;
    } catch {
      // The message below fits this too.
    }
    throw new CommandError(`${this.file} is damaged or from a newer version; --logout removes it`);
  }

  update(change: SignIn): void {
    fs.mkdirSync(path.dirname(this.file), { recursive: true, mode: 0o700 });
    const { origin } = new URL(this.url);
    writeAtomically(this.file, JSON.stringify({ format: FORMAT, origin, ...this.read(), ...change }));
  }

  /** Says whether there was anything. */
  erase(): boolean {
    const existed = fs.existsSync(this.file);
    fs.rmSync(this.file, { force: true });
    return existed;
  }
}
