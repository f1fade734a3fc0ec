import type { ProcessContext } from '../../../command/context.ts';
import { CommandError } from '../../../command/errors.ts';
import type { SshConnection } from '../../../network/api.ts';
import { type Login, withSsh } from '../../../network/ssh.ts';
import { asNetworkError } from '../web.ts';

export const CONNECTION_FAILED = 255;

export const POLICY_NOTE = 'The host supplies the connection and its credentials, under its network policy.';

/** Reads `[USER@]HOST` or `ssh://[USER@]HOST[:PORT]`. What the options give comes first. */
export function parseLogin(ctx: ProcessContext, text: string, options: { port?: string; user?: string }): Login {
  const [, uri, uriPort] = /^(?:ssh|sftp):\/\/(.*?)(?::(\d+))?\/?$/.exec(text) ?? [];
  const [, user, host] = /^(?:(.*)@)?\[?(.*?)\]?$/s.exec(uri ?? text) ?? [];
  const port = options.port ?? uriPort ?? '22';
  if (!/^[1-9]\d*$/.test(port) || Number(port) > 0xffff)
    throw new CommandError(`Bad port '${port}'`, CONNECTION_FAILED);
  return { user: options.user ?? (user || ctx.system.user), host, port: Number(port) };
}

/** Splits `[USER@]HOST:PATH`. A local path has no colon before its first slash, and gives nothing. */
export function splitRemotePath(text: string): [login: string, path: string] | undefined {
  const [, login, path] = /^((?:[^/:@]*@)?(?:\[[^\]/]+\]|[^/:[]+)):(?!\/\/)(.*)$/s.exec(text) ?? [];
  return login ? [login, path.replace(/^~(\/+|$)/, '') || '.'] : undefined;
}

export async function connect<T>(
  ctx: ProcessContext,
  login: Login,
  use: (remote: SshConnection) => Promise<T>,
): Promise<T> {
  try {
    return await withSsh(ctx, login, use);
  } catch (error) {
    throw new CommandError(asNetworkError(error).message, CONNECTION_FAILED);
  }
}
