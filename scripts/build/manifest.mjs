import fs from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const SOURCES = 'packages/element/src';
const MODULE = 'dist/sandbox-shell.js';

const isPublic = ({ privacy = 'public', static: isStatic, description }) =>
  privacy === 'public' && !isStatic && description;

/** Writes the custom-elements manifest, from the comments on the elements' classes. */
export function writeManifest() {
  const modules = fs
    .readdirSync(SOURCES, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
    .map((file) =>
      ts.createSourceFile(file, fs.readFileSync(`${SOURCES}/${file}`, 'utf8'), ts.ScriptTarget.Latest, true),
    );
  const manifest = create({ modules, plugins: litPlugin() });
  const declarations = manifest.modules
    .flatMap((module) => module.declarations)
    .filter(({ tagName }) => tagName)
    .map(({ superclass, members = [], ...element }) => ({ ...element, members: members.filter(isPublic) }));
  const exports = declarations.map(({ name, tagName }) => ({
    kind: 'custom-element-definition',
    name: tagName,
    declaration: { name, module: MODULE },
  }));
  const bundled = { ...manifest, modules: [{ kind: 'javascript-module', path: MODULE, declarations, exports }] };
  fs.writeFileSync('dist/custom-elements.json', JSON.stringify(bundled, null, 2));
}
