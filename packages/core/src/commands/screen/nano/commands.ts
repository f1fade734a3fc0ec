import { type Binding, isCharacter, type Key, Keymap } from '../keys.ts';
import { showText } from '../pager/commands.ts';
import type { Place, TextBuffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import { exit, insertFile, save, writeOut } from './files.ts';
import { replace, search, searchAgain } from './search.ts';

type Action = (editor: Editor) => unknown;

const moveTo =
  (target: (buffer: TextBuffer) => Place): Action =>
  ({ buffer }) => {
    buffer.cursor = target(buffer);
  };

/** These are refused in view mode. */
const CHANGES: readonly Binding<Action>[] = [
  { keys: 'Ctrl-S', help: 'Save', action: save },
  { keys: 'Ctrl-O', help: 'Save, asking for the name', action: writeOut },
  { keys: 'Ctrl-R', help: 'Insert another file', action: insertFile },
  { keys: 'Ctrl-\\ Alt-R', help: 'Replace text', action: replace },
  { keys: 'Ctrl-K', help: 'Cut the line or the selection', action: cut },
  { keys: 'Ctrl-U', help: 'Paste', action: (editor) => insert(editor, editor.clipboard, 'paste') },
  { keys: 'Alt-U Ctrl-Z', help: 'Undo', action: (editor) => report(editor, editor.buffer.undo(), 'Undid', 'undo') },
  { keys: 'Alt-E', help: 'Redo', action: (editor) => report(editor, editor.buffer.redo(), 'Redid', 'redo') },
  { keys: 'Enter', help: 'Break the line', action: breakLine },
  { keys: 'Tab', help: 'Insert a tab', action: insertTab },
  { keys: 'Backspace', help: 'Delete the character before the cursor', action: deleteBefore },
  { keys: 'Delete Ctrl-D', help: 'Delete the character at the cursor', action: deleteAfter },
];

const KEYMAP: Keymap<Action> = new Keymap<Action>([
  { keys: 'Ctrl-X', help: 'Exit', action: exit },
  { keys: 'Ctrl-G', help: 'Show this help', action: ({ screen }) => showText(screen, KEYMAP.helpText()) },
  ...CHANGES,
  { keys: 'Alt-A Ctrl-^', help: 'Start or end a selection', action: toggleMark },
  { keys: 'Alt-6 Alt-^', help: 'Copy the line or the selection', action: copy },
  { keys: 'Ctrl-F Ctrl-W', help: 'Search (browsers keep Ctrl-W)', action: (editor) => search(editor, 1) },
  { keys: 'Ctrl-B Ctrl-Q', help: 'Search backward', action: (editor) => search(editor, -1) },
  { keys: 'Alt-F Alt-W', help: 'Go to the next match', action: (editor) => searchAgain(editor, 1) },
  { keys: 'Alt-B Alt-Q', help: 'Go to the previous match', action: (editor) => searchAgain(editor, -1) },
  { keys: 'Alt-G Ctrl-_', help: 'Go to a line and column', action: askForPlace },
  { keys: 'Ctrl-C', help: 'Show where the cursor is', action: showPlace },
  { keys: 'Left', help: 'Back one character', action: moveTo((buffer) => buffer.before(buffer.cursor)) },
  { keys: 'Right', help: 'Forward one character', action: moveTo((buffer) => buffer.after(buffer.cursor)) },
  { keys: 'Ctrl-Left Alt-Left', help: 'Back one word', action: moveTo((buffer) => wordStart(buffer, 'before')) },
  { keys: 'Ctrl-Right Alt-Right', help: 'Forward one word', action: moveTo((buffer) => wordStart(buffer, 'after')) },
  { keys: 'Home Ctrl-A', help: 'To the start of the line', action: moveTo(({ cursor }) => ({ ...cursor, offset: 0 })) },
  {
    keys: 'End Ctrl-E',
    help: 'To the end of the line',
    action: moveTo((buffer) => buffer.lineEnd(buffer.cursor.line)),
  },
  { keys: 'Up Ctrl-P', help: 'Up one line', action: (editor) => moveDown(editor, -1) },
  { keys: 'Down Ctrl-N', help: 'Down one line', action: (editor) => moveDown(editor, 1) },
  { keys: 'PageUp Ctrl-Y', help: 'Up one screen', action: (editor) => turnPage(editor, -1) },
  { keys: 'PageDown Ctrl-V', help: 'Down one screen', action: (editor) => turnPage(editor, 1) },
  { keys: 'Ctrl-Home Alt-\\', help: 'To the first line', action: moveTo(() => ({ line: 0, offset: 0 })) },
  {
    keys: 'Ctrl-End Alt-/',
    help: 'To the last line',
    action: moveTo((buffer) => buffer.lineEnd(buffer.lines.length - 1)),
  },
  { keys: 'Alt-N Alt-#', help: 'Show or hide line numbers', action: toggleNumbers },
  { keys: 'Ctrl-L', help: 'Draw the screen again', action: ({ screen }) => screen.forget() },
]);

export async function press(editor: Editor, key: Key): Promise<void> {
  const { buffer } = editor;
  const bound = KEYMAP.get(key);
  const action = bound ?? (isCharacter(key) ? insert : undefined);
  const changes = action === insert || CHANGES.some((binding) => binding.action === bound);
  editor.message = '';
  if (action !== editor.lastAction) buffer.endStep();
  if (!action) editor.message = `Unbound key: ${key}`;
  else if (changes && editor.settings.readOnly) editor.message = 'Key is invalid in view mode';
  else await (bound ? bound(editor) : insert(editor, key, 'addition'));
  editor.lastAction = action;
}

function insert({ buffer }: Editor, text: string, kind: string): void {
  buffer.replace(buffer.cursor, buffer.cursor, text, kind);
}

function breakLine(editor: Editor): void {
  const { buffer, settings } = editor;
  const [indent] = buffer.currentLine.slice(0, buffer.cursor.offset).split(/[^ \t]/, 1);
  insert(editor, `\n${settings.autoIndent ? indent : ''}`, 'line break');
}

function insertTab(editor: Editor): void {
  const { tabSize, tabsToSpaces } = editor.settings;
  const width = tabSize - (editor.columnOf(editor.buffer.cursor) % tabSize);
  insert(editor, tabsToSpaces ? ' '.repeat(width) : '\t', 'addition');
}

function deleteBefore({ buffer }: Editor): void {
  buffer.replace(buffer.before(buffer.cursor), buffer.cursor, '', 'deletion');
}

function deleteAfter({ buffer }: Editor): void {
  buffer.replace(buffer.cursor, buffer.after(buffer.cursor), '', 'deletion');
}

/** Puts the selection, or else the line, on the clipboard. Lines that are taken one after another add up. */
function take(editor: Editor, action: Action): [start: Place, end: Place] {
  const { buffer } = editor;
  const { line } = buffer.cursor;
  const [start, end] = buffer.selection ?? [{ line, offset: 0 }, buffer.after(buffer.lineEnd(line))];
  const text = buffer.slice(start, end);
  if (text !== '')
    editor.clipboard =
      (editor.lastAction === action ? editor.clipboard : '') + (buffer.mark ? text : text.replace(/\n?$/, '\n'));
  return [start, end];
}

function cut(editor: Editor): void {
  editor.buffer.replace(...take(editor, cut), '', 'cut');
}

function copy(editor: Editor): void {
  const [, end] = take(editor, copy);
  [editor.buffer.cursor, editor.buffer.mark] = [end, undefined];
}

function report(editor: Editor, kind: string | undefined, past: string, verb: string): void {
  editor.message = kind ? `${past} ${kind}` : `Nothing to ${verb}`;
}

function toggleMark(editor: Editor): void {
  const { buffer } = editor;
  buffer.mark = buffer.mark ? undefined : buffer.cursor;
  editor.message = buffer.mark ? 'Mark Set' : 'Mark Unset';
}

function toggleNumbers({ settings }: Editor): void {
  settings.lineNumbers = !settings.lineNumbers;
}

function wordStart(buffer: TextBuffer, direction: 'before' | 'after'): Place {
  const inWord = ({ line, offset }: Place): boolean =>
    /^[\p{L}\p{N}_]/u.test(buffer.lines[line].slice(offset, offset + 2));
  for (let place = buffer.cursor; ; ) {
    const next = buffer[direction](place);
    const atEdge = next.line === place.line && next.offset === place.offset;
    if (atEdge || (inWord(next) && !inWord(buffer.before(next)))) return next;
    place = next;
  }
}

function moveDown(editor: Editor, lines: number): void {
  const { buffer, goal } = editor;
  const column = goal?.from === buffer.cursor ? goal.column : editor.columnOf(buffer.cursor);
  buffer.cursor = editor.placeAt(buffer.cursor.line + lines, column);
  editor.goal = { from: buffer.cursor, column };
}

function turnPage(editor: Editor, direction: 1 | -1): void {
  const lines = direction * Math.max(1, editor.height - 2);
  editor.scroll(lines);
  moveDown(editor, lines);
}

/** Reads `LINE` or `LINE,COLUMN`. A negative line counts from the end. */
export function goTo(editor: Editor, text: string): void {
  const [, line, column = '1'] = /^\s*(-?\d+)(?:[\s,:]+(\d+))?\s*$/.exec(text) ?? [];
  const index = Number(line) < 0 ? editor.buffer.lines.length + Number(line) : Number(line) - 1;
  if (line) editor.buffer.cursor = editor.placeAt(index, Number(column) - 1);
  else editor.message = 'Invalid line or column number';
}

async function askForPlace(editor: Editor): Promise<void> {
  const answer = await editor.ask('Enter line number, column number: ');
  if (answer) goTo(editor, answer);
}

function showPlace(editor: Editor): void {
  const { buffer } = editor;
  const [column, width] = [buffer.cursor, buffer.lineEnd(buffer.cursor.line)].map(
    (place) => editor.columnOf(place) + 1,
  );
  editor.message = `line ${buffer.cursor.line + 1}/${buffer.lines.length}, col ${column}/${width}`;
}
