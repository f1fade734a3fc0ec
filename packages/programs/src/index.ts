export { type PythonOptions, pythonCommand } from './python/python-command.ts';
export { type WasiCommandOptions, wasiCommand } from './wasi/wasi-command.ts';
