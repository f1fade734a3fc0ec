import { endOf, isBefore, type Place } from './buffer.ts';
import type { Editor } from './editor.ts';
import { plural } from './files.ts';

/** Every place where a text starts, ignoring case. Matches do not overlap. */
function findAll({ buffer }: Editor, text: string): Place[] {
  const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');
  return buffer.lines.flatMap((content, line) =>
    [...content.matchAll(pattern)].map(({ index }) => ({ line, offset: index })),
  );
}

async function askForText(editor: Editor, label: string): Promise<boolean> {
  const answer = await editor.ask(`${label}${editor.lastSearch && ` [${editor.lastSearch}]`}: `);
  editor.lastSearch = answer || editor.lastSearch;
  return answer !== undefined && editor.lastSearch !== '';
}

export async function search(editor: Editor, step: 1 | -1): Promise<void> {
  if (await askForText(editor, step > 0 ? 'Search' : 'Search [Backwards]')) searchAgain(editor, step);
}

export function searchAgain(editor: Editor, step: 1 | -1): void {
  const { buffer, lastSearch } = editor;
  const places = lastSearch ? findAll(editor, lastSearch) : [];
  if (step < 0) places.reverse();
  const next = places.find((place) => (step > 0 ? isBefore(buffer.cursor, place) : isBefore(place, buffer.cursor)));
  if (places.length === 0) editor.message = lastSearch ? `"${lastSearch}" not found` : 'No current search pattern';
  else if (!next) editor.message = places.length === 1 ? 'This is the only occurrence' : 'Search Wrapped';
  buffer.cursor = next ?? places[0] ?? buffer.cursor;
}

/** Goes from the cursor to the end, then from the start to the cursor. */
export async function replace(editor: Editor): Promise<void> {
  if (!(await askForText(editor, 'Search (to replace)'))) return;
  const replacement = await editor.ask('Replace with: ');
  if (replacement === undefined) return;
  const { buffer, lastSearch } = editor;
  const places = findAll(editor, lastSearch);
  const earlier = places.filter((place) => isBefore(place, buffer.cursor));
  let count = 0;
  let answer: string | undefined = 'Yes';
  for (const run of [places.slice(earlier.length), earlier]) {
    // What earlier replacements on a line have moved its later matches by.
    let shift = { line: -1, by: 0 };
    for (const { line, offset } of run) {
      if (answer === undefined) break;
      if (shift.line !== line) shift = { line, by: 0 };
      const start = { line, offset: offset + shift.by };
      [buffer.cursor, buffer.mark] = [start, endOf(start, lastSearch)];
      if (answer !== 'All') answer = await editor.choose('Replace this instance?', ['Yes', 'No', 'All']);
      if (answer !== 'Yes' && answer !== 'All') continue;
      buffer.replace(start, endOf(start, lastSearch), replacement, 'replacement');
      shift.by += replacement.length - lastSearch.length;
      count++;
      await editor.screen.task.tick();
    }
  }
  buffer.mark = undefined;
  editor.message = places.length > 0 ? `Replaced ${plural(count, 'occurrence')}` : `"${lastSearch}" not found`;
}
