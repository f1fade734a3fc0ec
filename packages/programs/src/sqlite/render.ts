// The output modes that write each row as it comes.
import { encode } from '@sandbox-shell/core/io/encoding';
import { quoteCell } from '../csv/records.ts';
import { GRID_MODES, renderGrid } from '../grid.ts';
import type { Cell, Statement } from './database.ts';
import type { Style } from './style.ts';

const LEAST_LABEL_WIDTH = 5;
const HTML_ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;', "'": '&#39;' };

export const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

function exactNumber({ text, real }: Cell): string {
  if (real === undefined || Number(text) === real) return text;
  return Number.isFinite(real) ? String(real) : `${real < 0 ? '-' : ''}9.0e+999`;
}

function literal(cell: Cell): string {
  if (cell.type === 'null') return 'NULL';
  if (cell.type === 'text') return quoteText(cell.text);
  if (cell.type !== 'blob') return exactNumber(cell);
  return `X'${Array.from(encode(cell.text), (byte) => byte.toString(16).padStart(2, '0')).join('')}'`;
}

/** A literal that stays on one line, so that no change of line endings can harm it. */
export function oneLineLiteral(cell: Cell): string {
  let sql = literal(cell);
  for (const [control, letter] of [
    ['\r', 'r'],
    ['\n', 'n'],
  ]) {
    if (!sql.includes(control)) continue;
    let mark = `\\${letter}`;
    for (let i = 0; sql.includes(mark); i++) mark = `(\\${letter}${i})`;
    sql = `replace(${sql.replaceAll(control, mark)},'${mark}',char(${control.charCodeAt(0)}))`;
  }
  return sql;
}

const jsonValue = (cell: Cell): string =>
  cell.type === 'null'
    ? 'null'
    : cell.type === 'text' || cell.type === 'blob'
      ? JSON.stringify(cell.text)
      : exactNumber(cell);

const htmlRow = (tag: string, texts: string[]): string =>
  `<TR>${texts.map((text) => `<${tag}>${text.replace(/[<>&"']/g, (sign) => HTML_ENTITIES[sign])}</${tag}>\n`).join('')}</TR>\n`;

interface Layout {
  readonly header?: string;
  row(cells: Cell[], index: number): string;
  readonly footer?: string;
}

function layoutOf(style: Style, names: string[], identifier: (name: string) => string): Layout {
  const { columnSeparator, rowSeparator, nullValue } = style;
  const shown = ({ type, text }: Cell): string => (type === 'null' ? nullValue : text);
  const joined = (texts: string[]): string => texts.join(columnSeparator) + rowSeparator;
  const csv = (text: string): string =>
    text === '' || /[^!#-&(-~]/.test(text) || text.includes(columnSeparator) ? quoteCell(text) : text;
  switch (style.mode) {
    case 'csv':
      return {
        header: joined(names.map(csv)),
        row: (cells) => joined(cells.map((cell) => (cell.type === 'null' ? nullValue : csv(cell.text)))),
      };
    case 'quote':
      return { header: joined(names.map(quoteText)), row: (cells) => joined(cells.map(literal)) };
    case 'html':
      return { header: htmlRow('TH', names), row: (cells) => htmlRow('TD', cells.map(shown)) };
    case 'insert': {
      const target = style.table + (style.headers ? `(${names.map(identifier)})` : '');
      return { row: (cells) => `INSERT INTO ${target} VALUES(${cells.map(oneLineLiteral)});\n` };
    }
    case 'json': {
      const members = (cells: Cell[]): string[] =>
        cells.map((cell, i) => `${JSON.stringify(names[i])}:${jsonValue(cell)}`);
      return { row: (cells, index) => `${index === 0 ? '[' : ',\n'}{${members(cells)}}`, footer: ']\n' };
    }
    case 'line': {
      const width = Math.max(LEAST_LABEL_WIDTH, ...names.map((name) => name.length));
      const lines = (cells: Cell[]): string[] =>
        cells.map((cell, i) => `${names[i].padStart(width)} = ${shown(cell)}\n`);
      return { row: (cells, index) => (index === 0 ? '' : '\n') + lines(cells).join('') };
    }
    default:
      return { header: joined(names), row: (cells) => joined(cells.map(shown)) };
  }
}

function* planLines(steps: Cell[][], parent: string, indent: string): Generator<string> {
  const children = steps.filter((step) => step[1].text === parent);
  for (const step of children) {
    const last = step === children.at(-1);
    yield `${indent}${last ? '`--' : '|--'}${step[3].text}\n`;
    yield* planLines(steps, step[0].text, indent + (last ? '   ' : '|  '));
  }
}

/** Runs a statement, and gives its output piece by piece. */
export function* render(statement: Statement, style: Style, identifier: (name: string) => string): Generator<string> {
  if (statement.isQueryPlan) {
    yield* ['QUERY PLAN\n', ...planLines([...statement.rows()], '0', '')];
  } else if (GRID_MODES.includes(style.mode)) {
    const texts = Array.from(statement.rows(), (row) =>
      row.map(({ type, text }) => (type === 'null' ? style.nullValue : text)),
    );
    if (texts.length > 0) yield* renderGrid(statement.names, texts, style);
  } else {
    let layout: Layout | undefined;
    let index = 0;
    for (const cells of statement.rows()) {
      layout ??= layoutOf(style, statement.names, identifier);
      if (index === 0 && style.headers && layout.header) yield layout.header;
      yield layout.row(cells, index++);
    }
    if (layout?.footer) yield layout.footer;
  }
}
