import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const OUT = path.resolve('dist/types');
const SPECIFIER = /(?<=(?:from |import |import\()['"])(?:\.|@sandbox-shell\/)[^'"]*/g;

/** Writes the declarations that the entries reach, with imports between workspaces made relative. */
export function writeTypes(entries) {
  const declarations = declare(entries);
  const reached = new Set(entries.map((entry) => path.join(OUT, entry)));
  for (const module of reached) {
    const file = module.replace(/\.ts$/, '.d.ts');
    const text = withoutLit(declarations.get(file)).replace(SPECIFIER, (specifier) => {
      const target = locate(specifier, module);
      reached.add(target);
      return `./${path.relative(path.dirname(module), target).replaceAll(path.sep, '/').replace(/\.ts$/, '.js')}`;
    });
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}

/** Lit is bundled, so users do not have its types. To them, an element is an `HTMLElement`. */
const withoutLit = (text) =>
  text.replace(/^import .* from 'lit';\n/m, '').replaceAll('extends LitElement', 'extends HTMLElement');

function locate(specifier, importer) {
  if (specifier.startsWith('.')) return path.resolve(path.dirname(importer), specifier);
  const [, workspace, ...rest] = specifier.split('/');
  return path.join(OUT, 'packages', workspace, 'src', `${rest.join('/') || 'index'}.ts`);
}

function declare(entries) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram([...entries, ...fileNames], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: process.cwd(),
    outDir: OUT,
  });
  const declarations = new Map();
  program.emit(undefined, (file, text) => declarations.set(path.resolve(file), text));
  return declarations;
}
