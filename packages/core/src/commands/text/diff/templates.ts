// `-D` and the `--...-format` options, which print both files merged.

import { type Change, type Range, sizeOf } from '../../../format/diff/changes.ts';
import { formatInteger } from '../../../format/number.ts';
import { type Directive, parseFormat } from '../../../format/printf.ts';
import { type Comparison, stretchesOf } from './comparison.ts';
import type { Options } from './options.ts';

const DIRECTIVE = /%c'(?:[^\\]|\\[0-7]{1,3})'|%[-'0]*\d*(?:\.\d*)?[doxX][a-zA-Z]|%./gs;
/** `%(A=B?THEN:ELSE)`, with no other inside it. */
const CONDITION = /%%|%\((\d+|[eflmnEFLMN])=(\d+|[eflmnEFLMN])\?((?:%c'.'|%[^(]|[^%:])*):((?:%c'.'|%[^(]|[^%)])*)\)/gs;

type Values = Readonly<Record<string, string | number | undefined>>;

function fill(template: string, values: Values): string {
  return template.replace(DIRECTIVE, (directive) => {
    if (directive === '%%') return '%';
    if (directive.startsWith("%c'")) {
      return directive[3] === '\\' ? String.fromCharCode(Number.parseInt(directive.slice(4), 8)) : directive[3];
    }
    const value = values[directive.slice(-1)];
    if (directive.length === 2) return typeof value === 'string' ? value : directive;
    if (typeof value !== 'number') return directive;
    return formatInteger(parseFormat(directive.slice(0, -1))[0] as Directive, value);
  });
}

function decide(template: string, values: Values): string {
  const decided = template.replace(CONDITION, (whole, a?: string, b = '', then = '', otherwise = '') => {
    if (a === undefined) return whole;
    return Number(values[a] ?? a) === Number(values[b] ?? b) ? then : otherwise;
  });
  return decided === template ? template : decide(decided, values);
}

function groupTemplates(chosen: Options): Record<'deleted' | 'inserted' | 'changed' | 'unchanged', string> {
  const name = chosen.ifdef?.replaceAll('%', '%%');
  if (name !== undefined) {
    return {
      deleted: `#ifndef ${name}\n%<#endif /* ! ${name} */\n`,
      inserted: `#ifdef ${name}\n%>#endif /* ${name} */\n`,
      changed: `#ifndef ${name}\n%<#else /* ${name} */\n%>#endif /* ${name} */\n`,
      unchanged: '%=',
    };
  }
  const deleted = chosen.oldGroupFormat ?? chosen.changedGroupFormat ?? '%<';
  const inserted = chosen.newGroupFormat ?? chosen.changedGroupFormat ?? '%>';
  const changed = chosen.changedGroupFormat ?? deleted + inserted;
  return { deleted, inserted, changed, unchanged: chosen.unchangedGroupFormat ?? '%=' };
}

function numbersOf({ before, after }: Change): Values {
  const name = (letters: string, { start, end }: Range): [string, number][] =>
    [start, start + 1, end, end + 1, end - start].map((value, i) => [letters[i], value]);
  return Object.fromEntries([...name('eflmn', before), ...name('EFLMN', after)]);
}

export function* fillTemplates(comparison: Comparison, chosen: Options): Generator<string> {
  const groups = groupTemplates(chosen);
  const render = (lines: readonly string[], { start, end }: Range, template = chosen.lineFormat ?? '%l\n'): string =>
    lines
      .slice(start, end)
      .map((line, i) => fill(template, { L: line, l: line.replace(/\n$/, ''), n: start + i + 1 }))
      .join('');
  for (const [stretch, changed] of stretchesOf(comparison)) {
    const { before, after } = stretch;
    const kind = !changed
      ? 'unchanged'
      : sizeOf(after) === 0
        ? 'deleted'
        : sizeOf(before) === 0
          ? 'inserted'
          : 'changed';
    const template = decide(groups[kind], numbersOf(stretch));
    yield fill(template, {
      ...numbersOf(stretch),
      '<': template.includes('%<') ? render(comparison.before, before, chosen.oldLineFormat) : '',
      '>': template.includes('%>') ? render(comparison.after, after, chosen.newLineFormat) : '',
      '=': template.includes('%=') ? render(comparison.before, before, chosen.unchangedLineFormat) : '',
    });
  }
}
