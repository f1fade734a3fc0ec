// The history file: a command on each line, after a `#SECONDS` line if times are kept.
import type { History, HistoryEntry } from './list.ts';

const TIME_LINE = /^#\d+$/;

export const formatHistory = (entries: readonly HistoryEntry[], withTimes: boolean): string =>
  entries.map(({ line, time }) => `${withTimes ? `#${time}\n` : ''}${line}\n`).join('');

/** Adds a file's commands, after the first `skip`. Where there are times, a command may take several lines. */
export function readHistory(history: History, text: string, skip = 0): void {
  const entries: { line: string; time?: number }[] = [];
  let time: number | undefined;
  for (const line of text.split('\n').filter(Boolean)) {
    const last = entries.at(-1);
    if (TIME_LINE.test(line)) time = Number(line.slice(1));
    else if (time === undefined && last?.time !== undefined) last.line += `\n${line}`;
    else {
      entries.push({ line, time });
      time = undefined;
    }
  }
  for (const entry of entries.slice(skip)) history.add(entry.line, entry.time);
  history.linesInFile = entries.length;
}
