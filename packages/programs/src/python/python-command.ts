import { type Command, defineCommand } from '@sandbox-shell/core/command/define';

export interface PythonOptions {
  /** The folder that holds the files of Pyodide 314: an address, or in Node a path. */
  readonly pyodide: string | URL;
}

/**
 * Makes the `python3` command. **It is not a security boundary**: Python code can run JavaScript with the rights of the
 * page or of the Node process. Offer it only to scripts that you trust.
 */
export function pythonCommand({ pyodide }: PythonOptions): Command {
  return defineCommand({
    name: 'python3',
    summary: 'Run Python',
    usage: '[OPTION]... [-c CODE | -m MODULE | SCRIPT | -] [ARGUMENT]...',
    description: 'This is CPython with its standard library, from Pyodide. It has no threads, sockets or subprocess.',
    examples: [["python3 -c 'print(2 ** 100)'", 'calculate']],
    run: async (ctx) => (await import('./run-python.ts')).runPython(ctx, String(pyodide)),
  });
}
