// `--login` and `--logout`.
import { spawn } from 'node:child_process';
import { messageOf } from '@sandbox-shell/agent/wording';
import { type OptionTable, type OptionValues, UsageError } from '@sandbox-shell/core';
import { BackEnd } from './back-end.ts';
import type { ServerEntry } from './servers-file.ts';
import { TokenStore } from './token-store.ts';

export const loginFlags = {
  login: { group: 'login', help: 'try each server, sign in where one asks for it, and exit' },
  logout: { group: 'login', help: "forget the servers' stored tokens, and exit" },
} as const satisfies OptionTable;

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

const say = (line: string): void => void process.stdout.write(`${line}\n`);

function openBrowser(url: string): void {
  const [program, ...args] = process.env.BROWSER ? [process.env.BROWSER] : (OPENERS[process.platform] ?? ['xdg-open']);
  // The address has been printed, for where there is no browser.
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

async function logIn(name: string, entry: ServerEntry): Promise<string> {
  const backEnd = new BackEnd(name, entry, () => {});
  try {
    const tools = await backEnd.tools().catch(async (error) => {
      const { signIn } = backEnd;
      if (!signIn) throw error;
      say(`${name}: sign in at ${signIn.url}`);
      openBrowser(signIn.url);
      const failure = await signIn.ended;
      if (failure !== undefined) throw new Error(`the sign-in failed: ${failure}`);
      return backEnd.tools();
    });
    return `${tools.length} ${tools.length === 1 ? 'tool' : 'tools'}`;
  } finally {
    await backEnd.close();
  }
}

function logOut({ url }: ServerEntry): string {
  const hadTokens = url !== undefined && new TokenStore(url).erase();
  return hadTokens ? 'signed out' : 'nothing was stored';
}

/** Prints a line for each server, and gives the exit status. */
export async function logInOrOut(
  { login }: OptionValues<typeof loginFlags>,
  servers: ReadonlyMap<string, ServerEntry>,
): Promise<number> {
  if (servers.size === 0) throw new UsageError('no servers are configured');
  let status = 0;
  for (const [name, entry] of servers) {
    try {
      say(`${name}: ${login ? await logIn(name, entry) : logOut(entry)}`);
    } catch (error) {
      say(`${name}: ${messageOf(error)}`);
      status = 1;
    }
  }
  return status;
}
