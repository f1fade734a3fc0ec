import { nextIndex } from '../../pattern/characters.ts';
import type { Match } from '../../pattern/regex.ts';
import type { Machine } from './machine.ts';
import type { CaseChange, ReplacementPart, Substitution } from './tree.ts';

/** Gives a function that makes the substitution in the pattern space, and tells whether anything matched. */
export function compileSubstitution(machine: Machine, action: Substitution): () => boolean {
  const { occurrence, global } = action;
  const expand = compileReplacement(action.replacement);
  return () => {
    const regex = machine.use(action.regex);
    const text = machine.space;
    let result = '';
    let copiedTo = 0;
    let count = 0;
    for (let from = 0, previousEnd = -1; from <= text.length; ) {
      const match = regex.exec(text, from);
      if (!match) break;
      const { start, end } = match;
      // An empty match right after another match does not count.
      if (end > previousEnd && ++count >= occurrence) {
        result = machine.bounded(result + text.slice(copiedTo, start) + expand(match));
        copiedTo = end;
        if (!global) break;
      }
      previousEnd = end;
      from = end > start ? end : nextIndex(text, end);
    }
    if (count < occurrence) return false;
    machine.space = machine.bounded(result + text.slice(copiedTo));
    machine.replaced = true;
    return true;
  };
}

function compileReplacement(parts: readonly ReplacementPart[]): (match: Match) => string {
  const plain = parts.filter((part) => typeof part !== 'object');
  if (plain.length < parts.length) return (match) => expandWithCase(parts, match);
  return (match) => {
    let text = '';
    for (const part of plain) text += typeof part === 'string' ? part : (match.group(part) ?? '');
    return text;
  };
}

function expandWithCase(parts: readonly ReplacementPart[], match: Match): string {
  let result = '';
  let lasting: CaseChange = 'E';
  let once: CaseChange | undefined;
  for (const part of parts) {
    if (typeof part === 'object') {
      once = part.change === 'u' || part.change === 'l' ? part.change : undefined;
      if (!once) lasting = part.change;
      continue;
    }
    const text = typeof part === 'string' ? part : (match.group(part) ?? '');
    if (text === '') continue;
    const second = nextIndex(text, 0);
    result += convert(text.slice(0, second), once ?? lasting) + convert(text.slice(second), lasting);
    once = undefined;
  }
  return result;
}

/** Each character maps to one character, so ß stays as it is. */
function convert(text: string, change: CaseChange): string {
  if (change === 'E') return text;
  const converted = change === 'U' || change === 'u' ? text.toUpperCase() : text.toLowerCase();
  if (converted.length === text.length) return converted;
  return text.length === 1 ? text : Array.from(text, (character) => convert(character, change)).join('');
}
