import { dirname, resolvePath } from '@sandbox-shell/core/fs/path';
import { asSystemError } from '@sandbox-shell/core/io/errors';
import { decodeSavedText } from '@sandbox-shell/core/io/saved-text';
import { transform } from 'sucrase';
import type { Process } from '../guest/process.ts';

const SUFFIXES = ['', '.js', '.ts', '.json', '/index.js', '/index.ts'];
/** Sucrase would drop its body without a word. */
const NAMESPACE = /^\s*(?:export\s+)?namespace\s+[\w.]+\s*\{/m;

/** Takes out the types. Lines keep their numbers. */
export function fromTypeScript(source: string): string {
  if (NAMESPACE.test(source)) throw new SyntaxError('namespaces are not supported; use modules');
  return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
}

export function readSource(process: Process, path: string, typescript = /\.[cm]?ts$/.test(path)): string {
  const source = decodeSavedText(process.readFile(path)).replace(/^#!.*/, '');
  return typescript ? fromTypeScript(source) : source;
}

function isFile(process: Process, path: string): boolean {
  try {
    return process.stat(path).type === 'file';
  } catch (error) {
    return !asSystemError(error);
  }
}

/** The file that a relative or absolute name means. As in TypeScript, `a.js` may stand for `a.ts`. */
export function findModule(process: Process, name: string, importer: string): string | undefined {
  if (!/^\.{0,2}\//.test(name)) return undefined;
  const base = resolvePath(dirname(process.resolve(importer)), name);
  return [...SUFFIXES.map((suffix) => base + suffix), base.replace(/\.js$/, '.ts')].find((path) =>
    isFile(process, path),
  );
}
