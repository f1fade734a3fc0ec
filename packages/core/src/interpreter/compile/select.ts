// The menu of `select`.
import { displayWidth } from '../../format/width.ts';
import { Input } from '../../io/input.ts';
import type { Process } from '../process.ts';
import { getText } from '../variables/access.ts';
import { assign } from '../variables/assign.ts';

const TAB = 8;

/** Gives a function that asks for a choice: an empty one for a wrong answer, and none at the end of the input. */
export function menuOf(shell: Process, values: readonly string[]): () => Promise<string | undefined> {
  let isFirst = true;
  return async function choose(): Promise<string | undefined> {
    if (isFirst || !getText(shell, 'REPLY')) shell.note(layOut(values, Number(getText(shell, 'COLUMNS')) || 80));
    isFirst = false;
    shell.note(getText(shell, 'PS3') ?? '#? ');
    const line = await new Input(shell.descriptors.at(0), shell.task).readLine();
    const reply = line?.replace(/\n$/, '') ?? '';
    assign(shell, 'REPLY', reply);
    if (!line?.endsWith('\n')) {
      await shell.write(1, '\n');
      return undefined;
    }
    if (reply === '') return choose();
    return (/^\s*\+?\d+\s*$/.test(reply) && values[Number(reply) - 1]) || '';
  };
}

function layOut(values: readonly string[], screenWidth: number): string {
  const digits = `${values.length}`.length;
  const width = values.reduce((widest, value) => Math.max(widest, displayWidth(value)), 0) + digits + 4;
  const filledRows = Math.ceil(values.length / (Math.floor(screenWidth / width) || 1));
  const rows = filledRows === 1 ? values.length : filledRows;
  const row = (first: number): string => {
    let line = '';
    for (let index = first, column = 0; index < values.length; index += rows, column += width) {
      const cell = `${`${index + 1}`.padStart(column === 0 ? `${rows}`.length : digits)}) ${values[index]}`;
      line += cell + (index + rows < values.length ? padding(column + displayWidth(cell), column + width) : '');
    }
    return `${line}\n`;
  };
  return Array.from({ length: rows }, (_, first) => row(first)).join('');
}

function padding(from: number, to: number): string {
  const tabs = Math.floor(to / TAB) - Math.floor(from / TAB);
  return '\t'.repeat(tabs) + ' '.repeat(tabs > 0 ? to % TAB : to - from);
}
