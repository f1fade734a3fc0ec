import fs from 'node:fs';
import path from 'node:path';

const URL_REFERENCE = /new URL\(\s*(['"])([^'"\n]+)\1,\s*import\.meta\.url,?\s*\)/g;
const PLACEHOLDER = /__FILE_([\w$-]+?)_END__/g;
const QUERY = /\?(url|raw|inline)$/;

/**
 * Emits the file behind each `new URL('./file', import.meta.url)`: a TypeScript file as a worker's entry, anything else
 * as it is. The expression keeps its literal form, which is what lets a user's own bundler find the file in turn.
 * Importing `file?url` gives its address, and `file?raw` or `file?inline` its text.
 */
export function fileReferences() {
  return {
    name: 'file-references',
    resolveId: {
      filter: { id: QUERY },
      async handler(source, importer) {
        const resolved = await this.resolve(source.replace(QUERY, ''), importer);
        return resolved && resolved.id + source.match(QUERY)[0];
      },
    },
    load: {
      filter: { id: QUERY },
      handler(id) {
        const file = id.replace(QUERY, '');
        const value = id.endsWith('?url') ? `${emit(this, file)}.href` : JSON.stringify(fs.readFileSync(file, 'utf8'));
        return { code: `export default ${value};`, moduleType: 'js' };
      },
    },
    transform: {
      filter: { code: 'import.meta.url', id: { exclude: QUERY } },
      async handler(code, id) {
        let result = code;
        for (const [expression, , target] of code.matchAll(URL_REFERENCE)) {
          const beside = path.resolve(path.dirname(id), target);
          const file = isFile(beside) ? beside : (await this.resolve(target, id))?.id;
          if (file && isFile(file) && !target.endsWith('/'))
            result = result.replace(expression, () => emit(this, file));
        }
        return result;
      },
    },
    renderChunk(code, chunk) {
      return code.replace(PLACEHOLDER, (_, reference) => {
        const relative = path.posix.relative(path.posix.dirname(chunk.fileName), this.getFileName(reference));
        return relative.startsWith('.') ? relative : `./${relative}`;
      });
    },
  };
}

const isFile = (file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile();

function emit(context, file) {
  const { name, base, ext } = path.parse(file);
  const reference = context.emitFile(
    ext === '.ts'
      ? { type: 'chunk', id: file, fileName: `${name}.js` }
      : { type: 'asset', name: base, source: fs.readFileSync(file) },
  );
  return `new URL('__FILE_${reference}_END__', import.meta.url)`;
}
