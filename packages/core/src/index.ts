export type { ExecOptions, ExecResult, LazyFile, Shell, ShellFiles, ShellOptions, ShellState } from './api.ts';
export type { CommandContext } from './command/context.ts';
export { type Command, defineCommand } from './command/define.ts';
export { CommandError, UsageError } from './command/errors.ts';
export { helpText, VERSION } from './command/help.ts';
export { type OptionSpec, type OptionTable, type OptionValues, parseOptions } from './command/options.ts';
export { memoryFileSystem } from './file-tree.ts';
export { displayWidth } from './format/width.ts';
export { directoryFileSystem } from './fs/browser/directory.ts';
export type { FileChange } from './fs/changes.ts';
export type { FileHandle, FileSystem, Stat } from './fs/file-system.ts';
export { type LazySource, lazyFileSystem } from './fs/lazy.ts';
export { type Overlay, overlayFileSystem } from './fs/overlay.ts';
export { readOnlyFileSystem } from './fs/read-only.ts';
export type { Candidate, Completion, Highlight } from './interactive/editing.ts';
export type { Display, DisplayEvent, Session } from './interactive/session-api.ts';
export { decode, encode } from './io/encoding.ts';
export { SystemError } from './io/errors.ts';
export type { Limits } from './io/limits.ts';
export { decodeSavedText } from './io/saved-text.ts';
export type {
  ConnectionControl,
  NetworkOptions,
  NetworkRule,
  NetworkUsage,
  RemoteFiles,
  RemoteStat,
  RemoteStreams,
  SshConnection,
  SshHandler,
  SshTarget,
  Transport,
  TransportRequest,
  TransportResponse,
} from './network/api.ts';
export { NetworkError } from './network/errors.ts';
export type { Snapshot } from './snapshots/snapshot.ts';
