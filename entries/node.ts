export { type FolderMode, folderFileSystem } from '../packages/cli/src/folder.ts';
export { ssh2Handler } from '../packages/cli/src/network/ssh.ts';
export { nodeTransport } from '../packages/cli/src/network/transport.ts';
