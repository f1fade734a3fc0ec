// One QuickJS context, with the runtime's modules in it.
import { messageOf, SystemError } from '@sandbox-shell/core/io/errors';
import type { QuickJSContext, QuickJSHandle, QuickJSRuntime } from 'quickjs-emscripten-core';
import { Exit, type Process } from '../guest/process.ts';
import { findModule, readSource } from './modules.ts';
import buffer from './runtime/buffer.js?raw';
import fs from './runtime/fs.js?raw';
import inspect from './runtime/inspect.js?raw';
import library from './runtime/library.js?raw';
import main from './runtime/main.js?raw';
import streams from './runtime/streams.js?raw';
import system from './runtime/system.js?raw';
import { systemCalls } from './system-calls.ts';

const RUNTIME = new Map(
  Object.entries({ buffer, fs, inspect, library, streams, system }).map(([name, code]) => [`runtime/${name}.js`, code]),
);
const MODULE_SYNTAX = /^\s*(export\b|import\b(?!\s*\())/m;

/** A value that the script threw. */
export class Thrown {
  constructor(readonly value: QuickJSHandle) {}
}

/** Handles are freed only where they would pile up: the whole instance is dropped after the run. */
export class Machine {
  readonly context: QuickJSContext;
  private readonly hooks: QuickJSHandle;
  /** What ends the run. The script must not be able to catch it. */
  private ending?: unknown;

  constructor(
    private readonly runtime: QuickJSRuntime,
    private readonly process: Process,
  ) {
    const context = runtime.newContext();
    this.context = context;
    runtime.setInterruptHandler(() => this.ending !== undefined || process.journal.unanswered !== undefined);
    runtime.setModuleLoader(
      (name) => this.loadModule(name),
      (importer, name) => this.resolveModule(name, importer),
    );
    const calls = systemCalls(process);
    const bridge = context.newFunction('call', (request) => {
      const [name, ...args] = JSON.parse(context.getString(request));
      return context.newString(JSON.stringify(this.answer(() => calls[name](...(args as never[])))));
    });
    context.setProp(context.global, '__call', bridge);
    this.hooks = this.evaluate(main, 'runtime/main.js', 'module');
  }

  /** Sets up `require` and its like for the main script. */
  start(script: string): void {
    const { context } = this;
    const compile = context.newFunction('compile', (source, path) => {
      const wrapped = `(function (exports, require, module, __filename, __dirname) {${context.getString(source)}\n})`;
      return context.evalCode(wrapped, context.getString(path), { type: 'global' });
    });
    this.hook('start', context.newString(script), compile);
  }

  private answer(call: () => unknown): object {
    try {
      if (this.ending !== undefined) throw this.ending;
      return { value: call() };
    } catch (error) {
      if (error instanceof Exit) this.ending = error;
      return { message: messageOf(error), code: error instanceof SystemError ? error.code : undefined };
    }
  }

  private resolveModule(name: string, importer: string): string {
    if (importer.startsWith('runtime/')) return name.replace('.', 'runtime');
    return findModule(this.process, name, importer) ?? `require:${name}`;
  }

  private loadModule(name: string): string | { error: QuickJSHandle } {
    try {
      return this.sourceOf(name);
    } catch (error) {
      return { error: error instanceof Thrown ? error.value : this.context.newError(`${name}: ${messageOf(error)}`) };
    }
  }

  private sourceOf(name: string): string {
    if (RUNTIME.has(name)) return RUNTIME.get(name) as string;
    const source = name.startsWith('require:') ? '' : readSource(this.process, name);
    if (MODULE_SYNTAX.test(source)) return source;
    // Anything else is loaded by `require`, and its keys become the exports.
    const target = name.replace(/^require:/, '');
    const keys = this.context.getString(this.hook('exportsOf', this.context.newString(target)));
    return `const __all = require(${JSON.stringify(target)}); export default __all; export const { ${keys} } = __all;`;
  }

  private unwrap(result: { value: QuickJSHandle; error?: undefined } | { error: QuickJSHandle }): QuickJSHandle {
    this.check();
    if (result.error) throw new Thrown(result.error);
    return result.value;
  }

  private check(): void {
    if (this.ending !== undefined) throw this.ending;
    if (this.process.journal.unanswered) throw new Error('waiting for the shell');
  }

  evaluate(source: string, name: string, type: 'global' | 'module', compileOnly = false): QuickJSHandle {
    return this.unwrap(this.context.evalCode(source, name, { type, compileOnly }));
  }

  /** Calls a function that runtime/main.js exports. */
  hook(name: string, ...args: QuickJSHandle[]): QuickJSHandle {
    const { context } = this;
    return this.unwrap(
      context.getProp(this.hooks, name).consume((hook) => context.callFunction(hook, context.undefined, args)),
    );
  }

  /** Runs promise jobs, timers and input events until there are none, or the watched promise fails. */
  async settle(watched?: QuickJSHandle): Promise<void> {
    for (;;) {
      const { error } = this.runtime.executePendingJobs();
      this.check();
      if (error) throw new Thrown(error);
      const state = watched && this.context.getPromiseState(watched);
      if (state?.type === 'rejected') throw new Thrown(state.error);
      const next = this.hook('runNextEvent').consume((handle) => this.context.dump(handle));
      if (next === 'idle') return;
      if (next === 'input') await this.process.stdin.ready();
      else if (next > 0) await this.process.journal.askPatiently('sleep', { ms: next });
    }
  }
}
