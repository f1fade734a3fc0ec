import { messageOf, SystemError } from '@sandbox-shell/core/io/errors';
import type { QuickJSHandle } from 'quickjs-emscripten-core';
import { LineReader } from '../guest/line-reader.ts';
import type { Process } from '../guest/process.ts';
import { Machine, Thrown } from './machine.ts';
import { fromTypeScript, readSource } from './modules.ts';
import { newRuntime } from './quickjs.ts';

/** QuickJS tells of no promise that fails unheeded. Awaiting a last `main()` makes the usual one known. */
const LAST_CALL = /^(?=[\w$]+\([^()\n]*\);?\s*$(?![\s\S]))/m;

export interface JsSettings {
  readonly code?: string;
  /** A path, or `-` for standard input. */
  readonly script?: string;
  readonly prints: boolean;
  readonly typescript: boolean;
  readonly interactive: boolean;
}

/** Gives what was thrown, if it was the script that threw. */
async function thrownBy(action: () => unknown): Promise<QuickJSHandle | undefined> {
  try {
    await action();
    return undefined;
  } catch (error) {
    if (error instanceof Thrown) return error.value;
    throw error;
  }
}

/** What does not compile as a script, for an `import` or an `await`, is a module. */
async function runMain(machine: Machine, source: string, name: string, prints: boolean): Promise<void> {
  const isModule = await thrownBy(() => machine.evaluate(source, name, 'global', true));
  const value = isModule
    ? machine.evaluate(source.replace(LAST_CALL, 'await '), name, 'module')
    : machine.evaluate(source, name, 'global');
  await machine.settle(value);
  if (prints) machine.hook('print', value);
}

async function prompt(machine: Machine, process: Process): Promise<void> {
  const reader = new LineReader(process.stdin);
  for (let source = ''; ; ) {
    process.write(1, source === '' ? '> ' : '... ');
    const line = await reader.next();
    if (line === undefined || line === '.exit') return process.write(1, line ? '' : '\n');
    source += `${line}\n`;
    const error = await thrownBy(async () => {
      const value = machine.evaluate(source, '[prompt]', 'global');
      await machine.settle(value);
      if (source.trim() !== '') machine.hook('echo', value);
    });
    if (error && line !== '' && machine.context.dump(machine.hook('isUnfinished', error))) continue;
    if (error) machine.hook('report', error);
    source = '';
  }
}

function mainSource(process: Process<JsSettings>): string {
  const { code = '', script, typescript } = process.job.settings;
  if (script === undefined) return typescript ? fromTypeScript(code) : code;
  return readSource(process, script === '-' ? '/dev/stdin' : script, typescript || undefined);
}

export async function runJs(process: Process<JsSettings>): Promise<number> {
  const { script = '[eval]', prints, interactive } = process.job.settings;
  let source: string;
  try {
    source = mainSource(process);
  } catch (error) {
    if (!(error instanceof SystemError || error instanceof SyntaxError)) throw error;
    process.write(2, `js: ${script}: ${messageOf(error)}\n`);
    return 1;
  }
  const machine = new Machine(await newRuntime(process), process);
  machine.start(script);
  const error = await thrownBy(() => runMain(machine, source, script, prints));
  if (error) machine.hook('report', error);
  if (interactive) await prompt(machine, process);
  return error ? 1 : machine.context.getNumber(machine.hook('exitCode'));
}
