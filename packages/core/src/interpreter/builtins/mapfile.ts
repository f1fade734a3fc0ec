import { CommandError } from '../../command/errors.ts';
import { singleQuote } from '../../format/quote.ts';
import { asSystemError } from '../../io/errors.ts';
import { Input } from '../../io/input.ts';
import { isIdentifier } from '../../syntax/names.ts';
import type { Builtin } from '../process.ts';
import { runScript } from '../script.ts';
import { isAssociative } from '../variables/access.ts';
import { assignArray, assignElement } from '../variables/assign.ts';
import { defineBuiltin, invalidIdentifier, parseCount } from './define.ts';
import { delimiterIn, streamAt } from './record-reader.ts';

export const mapfile = defineBuiltin({
  name: 'mapfile',
  summary: 'Read lines into an array',
  usage: '[-d delim] [-n count] [-O origin] [-s count] [-t] [-u fd] [-C callback] [-c quantum] [array]',
  options: {
    delimiter: { short: 'd', long: [], value: 'delim', help: 'end lines at this character' },
    most: { short: 'n', long: [], value: 'count', help: 'read at most this many lines' },
    origin: { short: 'O', long: [], value: 'origin', help: 'start at this index, and keep the other elements' },
    skip: { short: 's', long: [], value: 'count', help: 'drop this many lines first' },
    trim: { short: 't', long: [], help: 'remove the delimiter from each line' },
    descriptor: { short: 'u', long: [], value: 'fd', help: 'read from this descriptor' },
    callback: { short: 'C', long: [], value: 'callback', help: 'run this with the index and the line' },
    quantum: { short: 'c', long: [], value: 'quantum', help: 'run the callback once in this many lines' },
  },
  async run(shell, { options, args: [name = 'MAPFILE'] }) {
    const input = new Input(streamAt(shell, options.descriptor), shell.task);
    const most = parseCount(options.most ?? '0', 'invalid line count') || Infinity;
    const origin = parseCount(options.origin ?? '0', 'invalid array origin');
    const quantum = parseCount(options.quantum ?? '5000', 'invalid callback quantum');
    const delimiter = delimiterIn(options.delimiter);
    let count = -parseCount(options.skip ?? '0', 'invalid line count');
    if (quantum === 0) throw new CommandError('0: invalid callback quantum');
    if (!isIdentifier(name)) throw invalidIdentifier(name);
    if (isAssociative(shell, name)) throw new CommandError(`${name}: not an indexed array`);
    assignArray(shell, name, [], options.origin !== undefined);
    while (count < most) {
      const record = await input.readLine(delimiter).catch((error) => asSystemError(error) && null);
      if (record === null) break;
      if (++count <= 0) continue;
      const [line] = (options.trim && record.endsWith(delimiter) ? record.slice(0, -1) : record).split('\0', 1);
      const index = origin + count - 1;
      if (options.callback && count % quantum === 0)
        await runScript(shell, `${options.callback} ${index} ${singleQuote(line)}`);
      assignElement(shell, name, index, line);
    }
    return 0;
  },
});

export const readarray: Builtin = { ...mapfile, name: 'readarray' };
