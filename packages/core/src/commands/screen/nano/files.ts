import { asSystemError } from '../../../io/errors.ts';
import { TextBuffer } from './buffer.ts';
import type { Editor } from './editor.ts';

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const countLines = (text: string): string =>
  plural(text === '' ? 0 : text.replace(/\n$/, '').split('\n').length, 'line');

/** A file that cannot be read leaves an unnamed buffer, so that a save never replaces it by accident. */
export async function load(editor: Editor, name: string): Promise<void> {
  try {
    const text = await editor.fs.readText(name);
    editor.dosFormat = text.includes('\r\n') && !/(?<!\r)\n/.test(text);
    editor.buffer = new TextBuffer(editor.dosFormat ? text.replaceAll('\r\n', '\n') : text);
    editor.message = (await editor.fs.may('write', name))
      ? `Read ${countLines(text)}${editor.dosFormat ? ' (DOS format)' : ''}`
      : `File '${name}' is unwritable`;
  } catch (error) {
    const { code, message } = asSystemError(error);
    editor.message = code === 'ENOENT' ? 'New File' : `Error reading ${name}: ${message}`;
    if (code !== 'ENOENT') editor.name = undefined;
  }
}

export async function insertFile(editor: Editor): Promise<void> {
  const name = await editor.ask('File to insert: ');
  if (!name) return;
  try {
    const text = await editor.fs.readText(name);
    editor.buffer.replace(editor.buffer.cursor, editor.buffer.cursor, text, 'insertion');
    editor.message = `Read ${countLines(text)}`;
  } catch (error) {
    editor.message = `Error reading ${name}: ${asSystemError(error).message}`;
  }
}

/** Asks for the name first. Gives whether the text was saved. */
export async function writeOut(editor: Editor): Promise<boolean> {
  const name = await editor.ask('File Name to Write: ', editor.name);
  if (!name) return false;
  const overwrites = name !== editor.name && (await editor.fs.exists(name));
  if (overwrites && (await editor.choose(`File "${name}" exists; OVERWRITE?`, ['Yes', 'No'])) !== 'Yes') return false;
  return write(editor, name);
}

export const save = (editor: Editor): Promise<boolean> => (editor.name ? write(editor, editor.name) : writeOut(editor));

async function write(editor: Editor, name: string): Promise<boolean> {
  const text = editor.buffer.text.replace(/[^\n]$/, '$&\n');
  try {
    await editor.fs.writeFile(name, editor.dosFormat ? text.replaceAll('\n', '\r\n') : text);
  } catch (error) {
    editor.message = `Error writing ${name}: ${asSystemError(error).message}`;
    return false;
  }
  editor.name = name;
  editor.buffer.markSaved();
  editor.message = `Wrote ${countLines(text)}`;
  return true;
}

export async function exit(editor: Editor): Promise<void> {
  const answer = editor.buffer.modified ? await editor.choose('Save modified buffer?', ['Yes', 'No']) : 'No';
  editor.done = answer === 'No' || (answer === 'Yes' && (await writeOut(editor)));
}
