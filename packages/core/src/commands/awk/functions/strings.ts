import { isAscii } from '../../../io/encoding.ts';
import type { Builtin } from '../compile/expressions.ts';
import { AwkArray } from '../runtime/array.ts';
import { type Splitter, splitByContent, splitCharacters, splitOnRegex } from '../runtime/splitters.ts';
import { sprintf } from '../runtime/sprintf.ts';
import { fromInput, NumericText, RegexValue, UNSET } from '../runtime/values.ts';
import { WHOLE_RECORD } from '../syntax/tree.ts';

const length: Builtin = ([node = WHOLE_RECORD], compile) => {
  if (node.type !== 'variable' && node.type !== 'element') {
    const text = compile.text(node);
    return () => compile.state.characters.count(text());
  }
  const cell = compile.cell(node);
  return () => {
    const { value } = cell();
    return value instanceof AwkArray ? value.size : compile.state.characters.count(compile.state.toText(value));
  };
};

const substr: Builtin = ([subject, from, count], compile) => {
  const [textOf, startOf, lengthOf] = [compile.text(subject), compile.number(from), count && compile.number(count)];
  return () => {
    const text = textOf();
    const start = Math.max(Math.trunc(startOf()) || 1, 1) - 1;
    const wanted = lengthOf ? Math.trunc(lengthOf()) : text.length;
    return wanted > 0 ? compile.state.characters.slice(text, start, start + wanted) : '';
  };
};

const index: Builtin = (args, compile) => {
  const [subject, sought] = args.map((arg) => compile.text(arg));
  return () => {
    const text = subject();
    const offset = compile.state.ignoreCase
      ? text.toLowerCase().indexOf(sought().toLowerCase())
      : text.indexOf(sought());
    return offset < 0 ? 0 : compile.state.characters.positionOf(text, offset);
  };
};

/** One character for one, as in C: `ß` has no capital. */
const changingCase =
  (change: (text: string) => string): Builtin =>
  ([node], compile) => {
    const textOf = compile.text(node);
    const changeOne = (one: string): string => (change(one).length === one.length ? change(one) : one);
    return () => {
      const text = textOf();
      return isAscii(text) ? change(text) : text.replace(/./gsu, changeOne);
    };
  };

const splitting =
  (byContent: boolean): Builtin =>
  ([subject, target, separator, gaps], compile) => {
    const { state } = compile;
    const [textOf, fieldsOf, gapsOf] = [compile.text(subject), compile.array(target), gaps && compile.array(gaps)];
    const given = separator && compile.value(separator.type === 'regex' ? { ...separator, typed: true } : separator);
    const splitterOf = (): Splitter => {
      const value = given?.() ?? state.textOf(byContent ? 'FPAT' : 'FS');
      const source = state.toText(value);
      if (byContent) return splitByContent(state.regex(source));
      if (!(value instanceof RegexValue)) return state.splitterFor(source);
      return source === '' ? splitCharacters : splitOnRegex(state.regex(source));
    };
    const bounds: number[] = [];
    return () => {
      const [text, fields, splitter, between] = [textOf(), fieldsOf(), splitterOf(), gapsOf?.()];
      const count = text === '' ? 0 : splitter(text, bounds, state.limits.arrayLength + 1);
      fields.clear();
      for (let i = 0; i < count; i++) fields.set(i + 1, fromInput(text.slice(bounds[2 * i], bounds[2 * i + 1])));
      between?.clear();
      for (let i = 0; between && count > 0 && i <= count; i++) {
        const gap = text.slice(i > 0 ? bounds[2 * i - 1] : 0, i < count ? bounds[2 * i] : text.length);
        if (gap !== '' || byContent || (i > 0 && i < count)) between.set(i, fromInput(gap));
      }
      return count;
    };
  };

const typeOf: Builtin = ([node], compile) => {
  const cell = compile.cell(node);
  return () => {
    const { value } = cell();
    if (value === UNSET) return 'untyped';
    if (value instanceof AwkArray) return 'array';
    if (value instanceof RegexValue) return 'regexp';
    return value instanceof NumericText ? 'strnum' : typeof value;
  };
};

export const STRING_FUNCTIONS: Record<string, Builtin> = {
  length,
  substr,
  index,
  tolower: changingCase((text) => text.toLowerCase()),
  toupper: changingCase((text) => text.toUpperCase()),
  split: splitting(false),
  patsplit: splitting(true),
  sprintf([first, ...rest], compile) {
    const [format, values] = [compile.text(first), rest.map((arg) => compile.value(arg))];
    return () =>
      sprintf(
        format(),
        values.map((value) => value()),
        compile.state,
      );
  },
  typeof: typeOf,
  isarray([node], compile) {
    const cell = compile.cell(node);
    return () => Number(cell().value instanceof AwkArray);
  },
};
