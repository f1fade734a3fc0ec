import type { Highlight } from '@sandbox-shell/core/interactive/editing';
import type { Row, Run } from './row.ts';
import { PLAIN, paintStyle } from './style.ts';

/** Fonts draw these one em wide, and a terminal gives them two columns. */
const FULL_WIDTH = /([\u3000-\u30ff\u3400-\u9fff\uac00-\ud7a3\uff01-\uff60]+)/;

/** A command line, cut into its coloured parts. */
export function highlightedRuns(line: string, highlights: readonly Highlight[]): Run[] {
  let position = 0;
  const runs = highlights.flatMap(({ start, end, kind }) => {
    const before = { text: line.slice(position, start), style: PLAIN };
    position = end;
    return [before, { text: line.slice(start, end), style: { className: kind } }];
  });
  return [...runs, { text: line.slice(position), style: PLAIN }].filter(({ text }) => text);
}

/** The text of some rows, with a newline after each that is finished. */
export function runsOfRows(rows: readonly Row[], unfinished?: Row): Run[] {
  const runs: Run[] = [];
  const add = ({ text, style }: Run): void => {
    const last = runs.at(-1);
    if (last?.style === style) last.text += text;
    else runs.push({ text, style });
  };
  for (const row of rows) {
    row.runs.forEach(add);
    if (!row.continues && row !== unfinished) add({ text: '\n', style: PLAIN });
  }
  return runs;
}

export function span(className: string, ...content: (Node | string)[]): HTMLSpanElement {
  const element = document.createElement('span');
  element.className = className;
  element.append(...content);
  return element;
}

/** Output only ever becomes text nodes. With `aligned`, wide characters take two columns each. */
export function renderRuns(runs: readonly Run[], aligned = true): DocumentFragment {
  const fragment = new DocumentFragment();
  for (const { text, style } of runs) {
    const parent = style === PLAIN ? fragment : fragment.appendChild(span(''));
    if (parent instanceof HTMLElement) paintStyle(parent, style);
    // A byte that was not UTF-8 arrives as a lone surrogate.
    const shown = text.toWellFormed();
    (aligned ? shown.split(FULL_WIDTH) : [shown]).forEach((piece, index) => {
      if (piece) parent.append(index % 2 ? span('wide', piece) : piece);
    });
  }
  return fragment;
}
