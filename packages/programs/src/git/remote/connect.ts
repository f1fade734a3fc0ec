import { resolvePath } from '@sandbox-shell/core/fs/path';
import { fatal } from '../errors.ts';
import { Repository, type Setup } from '../store/repository.ts';
import { httpPeer, type Service } from './http-peer.ts';
import { localPeer } from './local-peer.ts';
import type { Peer } from './peer.ts';

export const isPath = (url: string): boolean => !/^[^/]+:/.test(url);

/** A name that is no remote's is taken for an address. */
export const urlOf = ({ config }: Setup, remote: string): string => config.get(`remote.${remote}.url`) ?? remote;

export async function connect(setup: Setup, url: string, service: Service = 'git-upload-pack'): Promise<Peer> {
  if (/^https?:\/\//i.test(url)) return httpPeer(setup, url, service);
  const path = url.replace(/^file:\/\//, '');
  if (!isPath(path)) throw fatal(`unable to access '${url}': only https://, http:// and folders are supported`);
  const base = (setup instanceof Repository && setup.folder) || setup.cwd;
  const other =
    (await Repository.at(setup, resolvePath(base, path))) ??
    (await Repository.at(setup, resolvePath(base, `${path}.git`)));
  if (other) return localPeer(other);
  throw fatal(
    `'${url}' does not appear to be a git repository\nfatal: Could not read from remote repository.\n\nPlease make sure you have the correct access rights\nand the repository exists.`,
  );
}
