import { byteLength } from '@sandbox-shell/core/io/encoding';
import { emscriptenCalls, instantiate } from '../guest/emscripten.ts';
import { Heap } from '../guest/heap.ts';
import { LineReader } from '../guest/line-reader.ts';
import { Exit, type Process } from '../guest/process.ts';
import driver from './driver.lua?raw';

export interface LuaSettings {
  /** Each is the name of a step in driver.lua, and its arguments. */
  readonly steps: readonly (readonly string[])[];
  readonly interactive: boolean;
}

type Exports = Record<
  | `lua${string}`
  | 'malloc'
  | 'free'
  | 'fflush'
  | 'setThrew'
  | 'stackSave'
  | 'stackRestore'
  | 'emscripten_stack_init'
  | '__wasm_call_ctors',
  (...args: number[]) => number
> & { readonly memory: WebAssembly.Memory; readonly __indirect_function_table: WebAssembly.Table };

/** C's `longjmp`, which Lua's errors use, travels as this exception. */
const LONG_JUMP = Symbol();

async function load(process: Process, heap: Heap): Promise<Exports> {
  const calls: Record<string, unknown> = {
    ...emscriptenCalls(process, heap),
    exit: (status: number): never => {
      c.fflush(0);
      throw new Exit(status);
    },
    // This build takes the result for the exit status as it stands.
    system: (command: number) => (command === 0 ? 1 : process.system(heap.text(command))),
    _emscripten_get_now_is_monotonic: () => 1,
    _emscripten_throw_longjmp: (): never => {
      throw LONG_JUMP;
    },
    invoke_vii: (index: number, a: number, b: number): void => {
      const stack = c.stackSave();
      try {
        c.__indirect_function_table.get(index)(a, b);
      } catch (error) {
        if (error !== LONG_JUMP) throw error;
        c.stackRestore(stack);
        c.setThrew(1, 0);
      }
    },
  };
  const c = await instantiate<Exports>(process.job.module as WebAssembly.Module, (name) => calls[name]);
  heap.memory = c.memory;
  c.emscripten_stack_init();
  c.__wasm_call_ctors();
  return c;
}

export async function runLua(process: Process<LuaSettings>): Promise<number> {
  const { argv, settings } = process.job;
  const heap = new Heap();
  const c = await load(process, heap);
  const state = c.luaL_newstate();

  /** Calls the function on top of the stack, and leaves its result there. */
  function call(args: readonly string[]): void {
    for (const arg of args) {
      const text = heap.newText(arg, c.malloc);
      c.lua_pushlstring(state, text, byteLength(arg));
      c.free(text);
    }
    if (c.lua_pcallk(state, args.length, 1, 0, 0, 0) !== 0) throw new Error(heap.text(c.lua_tolstring(state, -1, 0)));
  }

  function step(args: readonly string[]): boolean {
    c.lua_settop(state, 1);
    c.lua_pushvalue(state, 1);
    call(args);
    c.fflush(0);
    return c.lua_toboolean(state, -1) !== 0;
  }

  c.luaL_openlibs(state);
  c.luaL_loadbufferx(state, heap.newText(driver, c.malloc), driver.length, heap.newText('=driver', c.malloc), 0);
  call([
    process
      .randomBytes(6)
      .reduce((seed, byte) => seed * 256 + byte, 0)
      .toString(),
  ]);
  const succeeded = [['arguments', ...argv], ...settings.steps].every(step);
  const reader = new LineReader(process.stdin);
  for (let finished = true; succeeded && settings.interactive; ) {
    process.write(1, finished ? '> ' : '>> ');
    const line = await reader.next();
    if (line === undefined) break;
    finished = step(['line', line]);
  }
  if (succeeded && settings.interactive) process.write(1, '\n');
  c.lua_close(state);
  c.fflush(0);
  return succeeded ? 0 : 1;
}
