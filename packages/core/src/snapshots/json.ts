// Snapshots as JSON. Every later release must read version 1, so a change here is an addition, or a new version.

import { allEntries } from '../fs/changes.ts';
import type { Process } from '../interpreter/process.ts';
import { filesFromJson, filesToJson } from './files-json.ts';
import { Value } from './reader.ts';
import { settingsFromJson, settingsToJson } from './settings-json.ts';
import { replaceFiles, type State } from './state.ts';

const FORMAT = 'sandbox-shell-snapshot';
const VERSION = 1;

export async function stateToJson({ settings, files }: State): Promise<string> {
  return JSON.stringify({
    format: FORMAT,
    version: VERSION,
    ...settingsToJson(settings),
    files: await filesToJson(allEntries(files)),
  });
}

/** Changes the shell only if all is well. */
export function restoreFromJson(shell: Process, text: string): void {
  const document = parse(text);
  document.field('format').text(`"${FORMAT}"`, (format) => format === FORMAT);
  const version = document.field('version');
  if (version.raw !== VERSION)
    version.refuse(`is ${JSON.stringify(version.raw)}, but this release reads only version ${VERSION}`);
  const settings = settingsFromJson(document, shell);
  replaceFiles(shell.vfs.memory, filesFromJson(document.field('files')));
  Object.assign(shell, settings);
}

function parse(text: string): Value {
  try {
    return new Value(JSON.parse(text));
  } catch {
    return new Value(text).refuse('is not JSON');
  }
}
