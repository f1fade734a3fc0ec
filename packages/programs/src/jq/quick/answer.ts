// A shortcut past the engine for everyday filters, which it answers many times sooner. It gives exactly jq's output, or
// nothing: on any error, and on anything where JavaScript might differ, jq itself does the job from the start.
import { hasEscapedBytes } from '@sandbox-shell/core/io/encoding';
import { applyToEach } from './builtins.ts';
import { compile } from './compile.ts';
import { allowSteps, decline, type Json, toJson } from './values.ts';

const STEPS = { least: 100_000, perCharacter: 4 };
/** Numbers whose digits jq would keep as they are written. */
const ODD_NUMBER = /(?:^|[:,[\s])(?:-0(?!\.)|-?\d+(?:\.\d+)?[eE]|-?\d+\.\d*0(?!\d)|-?[\d.]{16})/;
/** Keys that are numbers, and halves of characters. */
const ODD_STRING = /"\d+"\s*:|\\u(?:003|[dD])/;

export interface Question {
  readonly filter: string;
  readonly variables: ReadonlyMap<string, string>;
  readonly nullInput: boolean;
  readonly slurp: boolean;
  readonly raw: boolean;
  readonly compact: boolean;
}

/** One value, or one on each line. */
function parseValues(text: string): Json[] {
  if (ODD_NUMBER.test(text) || ODD_STRING.test(text)) decline();
  try {
    return [JSON.parse(text)];
  } catch {
    return text
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }
}

/** Gives nothing if the filter is beyond it, or else a function from the input to the output. */
export function prepare(question: Question): ((text: string) => string | undefined) | undefined {
  const { variables, nullInput, slurp, raw, compact } = question;
  const filter = attempt(() =>
    [question.filter, ...variables.values()].some(hasEscapedBytes) ? decline() : compile(question.filter, variables),
  );
  if (!filter) return undefined;
  const show = (value: Json): string => {
    const json = toJson(value, compact ? 0 : 2);
    return `${raw && typeof value === 'string' ? value : json}\n`;
  };
  return (text) =>
    attempt(() => {
      allowSteps(STEPS.least + STEPS.perCharacter * text.length);
      const values = hasEscapedBytes(text) ? decline() : parseValues(text);
      return applyToEach(nullInput ? [null] : slurp ? [values] : values, filter)
        .map(show)
        .join('');
    });
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
