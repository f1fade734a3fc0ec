import type { ShellState } from './api.ts';
import { changeDirectory } from './interpreter/builtins/cd.ts';
import type { Process } from './interpreter/process.ts';
import { flagsOf, getText } from './interpreter/variables/access.ts';
import { assign } from './interpreter/variables/assign.ts';
import { EXPORTED, INTEGER, READONLY } from './interpreter/variables/store.ts';
import { isIdentifier } from './syntax/names.ts';

function checkText(value: unknown, what: string): void {
  if (typeof value !== 'string' || value.includes('\0')) throw new TypeError(`${what} must be a string without NUL`);
}

/** Reads and changes a shell that is between commands. */
export const hostState = (shell: Process): ShellState => ({
  getVariable: async (name) => getText(shell, name),

  async setVariable(name, value, { exported } = {}) {
    if (!isIdentifier(name)) throw new TypeError(`${JSON.stringify(name)} cannot name a variable`);
    const flags = flagsOf(shell, name);
    if (flags & READONLY) throw new Error(`${name}: readonly variable`);
    if (value === undefined) return shell.variables.remove(name);
    checkText(value, `The value of ${name}`);
    // bash would evaluate it, and the host's data must never run as code.
    if (flags & INTEGER && !/^-?(0|[1-9]\d*)$/.test(value)) throw new TypeError(`${name} holds only integers`);
    assign(shell, name, value);
    if (exported !== undefined) shell.variables.setFlags(name, exported ? EXPORTED : 0, exported ? 0 : EXPORTED);
  },

  getAliases: async () => Object.fromEntries(shell.aliases.entries()),

  async setAlias(name, value) {
    if (!/^[^\s|&;()<>$`\\'"/=]+$/.test(name)) throw new TypeError(`${JSON.stringify(name)} cannot name an alias`);
    if (value !== undefined) {
      checkText(value, `The alias ${name}`);
      shell.shopt = { ...shell.shopt, expand_aliases: true };
    }
    shell.aliases.set(name, value);
  },

  getHistory: async () => shell.history.lines,

  async setHistory(lines) {
    if (!Array.isArray(lines)) throw new TypeError('The history must be an array');
    for (const line of lines) checkText(line, 'A line of history');
    shell.history.clear();
    for (const line of lines) shell.history.add(line);
  },

  getCwd: async () => shell.logicalCwd,

  async setCwd(path) {
    checkText(path, 'The directory');
    await changeDirectory(shell, path);
  },
});
