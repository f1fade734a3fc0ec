import { checkLimit } from '../../io/errors.ts';
import { nextIndex } from '../../pattern/characters.ts';
import type { Match } from '../../pattern/regex.ts';
import type { Machine } from './machine.ts';
import type { CaseChange, ReplacementPart, Substitution } from './tree.ts';

/** The host replaces in one go, with no chance to check a limit on the way. */
const LARGEST_QUICK_RESULT = 2 ** 24;
/** A longer text is transliterated in slices, because a string built bit by bit takes far more memory. */
const LONG_TEXT = 65_536;
const SLICE = /[\s\S]{1,4096}/gu;

/** Gives a function that makes the substitution in the pattern space, and tells whether anything matched. */
export function compileSubstitution(machine: Machine, action: Substitution): () => boolean {
  const { occurrence, global } = action;
  const expand = compileReplacement(action.replacement);
  const template = global && occurrence === 1 && action.regex ? templateFor(action.replacement) : undefined;
  return () => {
    const regex = machine.use(action.regex);
    const text = machine.space;
    const fits = template !== undefined && text.length * template.length < LARGEST_QUICK_RESULT;
    const quick = fits ? regex.tryReplaceAll(text, template) : undefined;
    if (quick !== undefined) {
      if (quick === text && !regex.test(text)) return false;
      machine.space = machine.bounded(quick);
      machine.replaced = true;
      return true;
    }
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
        checkLimit(machine.ctx.task.limits, 'arrayLength', count);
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

/** The replacement as `String.replace` spells it, if it can. */
function templateFor(parts: readonly ReplacementPart[]): string | undefined {
  if (parts.some((part) => typeof part === 'object')) return undefined;
  return parts
    .map((part) => (typeof part === 'string' ? part.split('$').join('$$') : part ? `$0${part}` : '$&'))
    .join('');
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

export function compileTransliteration(mapping: ReadonlyMap<string, string>): (text: string) => string {
  const ascii = Array.from({ length: 0x80 }, (_, code) => mapping.get(String.fromCharCode(code)));
  const mapSlice = (slice: string): string => Array.from(slice, (one) => mapping.get(one) ?? one).join('');
  return (text) => {
    if (text.length > LONG_TEXT) return text.replace(SLICE, mapSlice);
    let result = '';
    let copiedTo = 0;
    for (let i = 0, next = 0; i < text.length; i = next) {
      const code = text.charCodeAt(i);
      next = code < 0x80 ? i + 1 : nextIndex(text, i);
      const mapped = code < 0x80 ? ascii[code] : mapping.get(text.slice(i, next));
      if (mapped === undefined) continue;
      result += text.slice(copiedTo, i) + mapped;
      copiedTo = next;
    }
    return result + text.slice(copiedTo);
  };
}
