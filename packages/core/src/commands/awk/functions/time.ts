import { strftime, toEpochMs } from '../../../format/time.ts';
import type { Builtin, ExpressionCompiler } from '../compile/expressions.ts';
import { asScalar } from '../runtime/array.ts';
import { constant, type Expression } from '../syntax/tree.ts';

const DEFAULT_FORMAT = constant('%a %b %e %H:%M:%S %Z %Y');
const LATEST_SECOND = 8.6e12;

const now = (): number => Math.floor(Date.now() / 1000);

function compileZone(utcFlag: Expression | undefined, compile: ExpressionCompiler): () => string | undefined {
  const { state } = compile;
  const isUtc = compile.truth(utcFlag ?? constant(0));
  return () => {
    const zone = state.globalArray('ENVIRON').find('TZ');
    return isUtc() ? 'GMT0' : zone && state.toText(asScalar(zone.value));
  };
}

export const TIME_FUNCTIONS: Record<string, Builtin> = {
  systime: () => now,
  strftime([format = DEFAULT_FORMAT, time, utcFlag], compile) {
    const [formatOf, secondsOf, zone] = [
      compile.text(format),
      time ? compile.number(time) : now,
      compileZone(utcFlag, compile),
    ];
    return () => {
      const [text, seconds] = [formatOf(), Math.trunc(secondsOf())];
      return Math.abs(seconds) < LATEST_SECOND ? strftime(text, seconds * 1000, zone()) : '';
    };
  },
  mktime([description, utcFlag], compile) {
    const [textOf, zone] = [compile.text(description), compileZone(utcFlag, compile)];
    return () => {
      const fields = /^(?:\s*[-+]?\d+(?!\d)){6}/.exec(textOf())?.[0].match(/[-+]?\d+/g);
      if (!fields) return -1;
      const [year, month, day, hour, minute, second] = fields.map(Number);
      const seconds = toEpochMs({ year, month, day, hour, minute, second }, zone()) / 1000;
      return Number.isFinite(seconds) ? seconds : -1;
    };
  },
};
