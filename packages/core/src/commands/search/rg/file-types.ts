import { CommandError } from '../../../command/errors.ts';

const MARKDOWN = '*.markdown *.md *.mdown *.mdx *.mkdn';
const TYPESCRIPT = '*.cts *.mts *.ts *.tsx';

const BUILT_IN = {
  awk: '*.awk',
  c: '*.[chH]',
  config: '*.cfg *.conf *.config *.ini',
  cpp: '*.[ChH] *.[ch]pp *.[ch]xx *.cc *.hh *.inl',
  cs: '*.cs',
  csharp: '*.cs',
  css: '*.css *.scss',
  csv: '*.csv',
  dart: '*.dart',
  diff: '*.diff *.patch',
  docker: '*Dockerfile*',
  elixir: '*.ex *.exs',
  go: '*.go',
  h: '*.h *.hpp',
  haskell: '*.hs *.lhs',
  html: '*.ejs *.htm *.html',
  java: '*.java *.jsp *.properties',
  js: '*.cjs *.js *.jsx *.mjs *.vue',
  json: '*.json',
  jsonl: '*.jsonl',
  kotlin: '*.kt *.kts',
  less: '*.less',
  log: '*.log',
  lua: '*.lua',
  make: '*.mak *.mk GNUmakefile [Mm]akefile',
  markdown: MARKDOWN,
  md: MARKDOWN,
  perl: '*.pl *.pm *.t',
  php: '*.php *.phtml',
  py: '*.py *.pyi',
  python: '*.py *.pyi',
  r: '*.[Rr] *.Rmd',
  rst: '*.rst',
  ruby: '*.gemspec *.rb Gemfile Rakefile',
  rust: '*.rs',
  sass: '*.sass *.scss',
  scala: '*.sbt *.scala',
  sh: '*.bash *.bashrc *.ksh *.sh *.zsh .bash_profile .profile .zshrc',
  sql: '*.psql *.sql',
  svg: '*.svg',
  swift: '*.swift',
  tex: '*.bib *.cls *.sty *.tex',
  toml: '*.toml',
  ts: TYPESCRIPT,
  txt: '*.txt',
  typescript: TYPESCRIPT,
  xml: '*.dtd *.xhtml *.xml *.xsd *.xsl *.xslt',
  yaml: '*.yaml *.yml',
  zig: '*.zig',
};

/** The globs of each type, after additions such as `web:*.html` and `web:include:css,js`. */
export function fileTypes(additions: readonly string[]): Map<string, string[]> {
  const types = new Map(Object.entries(BUILT_IN).map(([name, globs]) => [name, globs.split(' ')]));
  for (const addition of additions) {
    const [, name, includes, rest] = /^(\w+):(include:)?(.+)$/.exec(addition) ?? [];
    if (!name) throw new CommandError('invalid definition (format is type:glob, e.g., html:*.html)');
    const globs = includes ? rest.split(',').flatMap((other) => globsOf(types, other)) : [rest];
    types.set(name, [...(types.get(name) ?? []), ...globs]);
  }
  return types;
}

export function globsOf(types: ReadonlyMap<string, string[]>, name: string): string[] {
  const globs = name === 'all' ? [...types.values()].flat() : types.get(name);
  if (!globs) throw new CommandError(`unrecognized file type: ${name}`);
  return globs;
}
