import { checkLimit } from '../../../io/errors.ts';
import type { Limits } from '../../../io/limits.ts';
import type { Match, Regex } from '../../../pattern/regex.ts';
import type { Builtin } from '../compile/expressions.ts';
import { asScalar } from '../runtime/array.ts';
import { nextOffset } from '../runtime/characters.ts';
import { fromInput, parseNumber } from '../runtime/values.ts';
import { WHOLE_RECORD } from '../syntax/tree.ts';

/** Literal text, and the numbers of groups. */
type Template = readonly (string | number)[];

const EVERY_MATCH = 0;

/** In `sub` and `gsub`, gawk gives a backslash a meaning only in these sequences. */
const SUB_SEQUENCES = new Map<string, Template>([
  ['\\\\\\&', ['\\&']],
  ['\\\\\\\\', ['\\\\']],
  ['\\\\&', ['\\', 0]],
  ['\\&', ['&']],
  ['&', [0]],
]);

const parseSubTemplate = (text: string): Template =>
  text.split(/(\\{4}|\\{0,3}&)/).flatMap((piece) => SUB_SEQUENCES.get(piece) ?? piece);

const parseGensubTemplate = (text: string): Template =>
  text.split(/(\\.|&)/s).map((piece, i) => {
    if (i % 2 === 0) return piece;
    return piece === '&' ? 0 : /\d/.test(piece) ? Number(piece[1]) : piece[1];
  });

/** A replacement seldom changes between calls. */
function rememberLast(textOf: () => string, parse: (text: string) => Template): () => Template {
  let last = { text: '', template: [] as Template };
  return () => {
    const text = textOf();
    if (text !== last.text) last = { text, template: parse(text) };
    return last.template;
  };
}

function replace(
  text: string,
  regex: Regex,
  template: Template,
  which: number,
  limits: Limits,
): { result: string; count: number } {
  let result = '';
  let [copied, count, previousEnd] = [0, 0, -1];
  for (let from = 0; from <= text.length && (which === EVERY_MATCH || count < which); ) {
    const match = regex.exec(text, from);
    if (!match) break;
    from = match.start === match.end ? nextOffset(text, match.end) : match.end;
    // An empty match right after another match does not count.
    if (match.end === previousEnd) continue;
    previousEnd = match.end;
    if (++count < which) continue;
    result += text.slice(copied, match.start);
    for (const part of template) result += typeof part === 'string' ? part : (match.group(part) ?? '');
    checkLimit(limits, 'stringLength', result.length);
    copied = match.end;
  }
  return { result: result + text.slice(copied), count };
}

const substituting =
  (which: number): Builtin =>
  ([pattern, replacement, target], compile) => {
    const { state } = compile;
    const [regexOf, place] = [compile.regex(pattern), compile.cell(target)];
    const templateOf = rememberLast(compile.text(replacement), parseSubTemplate);
    return () => {
      const [regex, template, cell] = [regexOf(), templateOf(), place()];
      const { result, count } = replace(state.toText(asScalar(cell.value)), regex, template, which, state.limits);
      if (count > 0) cell.value = result;
      return count;
    };
  };

const gensub: Builtin = ([pattern, replacement, how, subject = WHOLE_RECORD], compile) => {
  const [regexOf, howOf, textOf] = [compile.regex(pattern), compile.text(how), compile.text(subject)];
  const templateOf = rememberLast(compile.text(replacement), parseGensubTemplate);
  return () => {
    const [regex, template, choice] = [regexOf(), templateOf(), howOf()];
    const which = /^g/i.test(choice) ? EVERY_MATCH : Math.max(Math.trunc(parseNumber(choice)), 1);
    return replace(textOf(), regex, template, which, compile.state.limits).result;
  };
};

const match: Builtin = ([subject, pattern, target], compile) => {
  const { state } = compile;
  const [textOf, regexOf, groupsOf] = [compile.text(subject), compile.regex(pattern), target && compile.array(target)];
  const [start, length] = [state.global('RSTART'), state.global('RLENGTH')];
  const storeGroups = (text: string, found: Match | undefined, groupCount: number): void => {
    const groups = groupsOf();
    groups.clear();
    for (let i = 0; found && i <= groupCount; i++) {
      const group = found.group(i);
      if (group === undefined) continue;
      groups.set(i, fromInput(group));
      groups.set(
        `${i}${state.subscriptSeparator}start`,
        state.characters.positionOf(text, i > 0 ? found.groupStart(i) : found.start),
      );
      groups.set(`${i}${state.subscriptSeparator}length`, state.characters.count(group));
    }
  };
  return () => {
    const [text, regex] = [textOf(), regexOf()];
    const found = regex.exec(text);
    const position = found ? state.characters.positionOf(text, found.start) : 0;
    start.value = position;
    length.value = found ? state.characters.positionOf(text, found.end) - position : -1;
    if (target) storeGroups(text, found, regex.groupCount);
    return position;
  };
};

export const MATCHING_FUNCTIONS: Record<string, Builtin> = {
  sub: substituting(1),
  gsub: substituting(EVERY_MATCH),
  gensub,
  match,
};
