// One interface over this project and its peers: `open(name)` gives `start(files)`, which gives `exec(script)`.
// The peers are optional. Install just-bash, @everruns/bashkit and @everruns/bashkit-wasm in the folder that PEERS names.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const HOME = '/home/user';
const PLENTY = 2_000_000_000;
const env = { HOME, LC_ALL: 'C.UTF-8', TZ: 'UTC' };

const peerFolder = (name) => path.resolve(process.env.PEERS ?? '.', 'node_modules', name);

function importPeer(name) {
  const manifest = JSON.parse(fs.readFileSync(path.join(peerFolder(name), 'package.json'), 'utf8'));
  let target = manifest.exports?.['.'] ?? manifest.main;
  while (typeof target !== 'string') target = target.node ?? target.import ?? target.default;
  return import(pathToFileURL(path.resolve(peerFolder(name), target)).href);
}

const bashkit = (Bash, profile) => async (files) => {
  const limits = { maxCommands: PLENTY, maxLoopIterations: PLENTY, maxTotalLoopIterations: PLENTY, timeoutMs: 600_000 };
  const bash = new Bash({ profile, username: 'user', cwd: HOME, env, ...limits });
  for (const [file, text] of Object.entries(files)) {
    await bash.execute(`mkdir -p '${path.posix.dirname(file)}'`);
    bash.writeFile(file, text);
  }
  return (script) => bash.execute(script);
};

const ENGINES = {
  async project() {
    const { createShell } = await import('../dist/core.js');
    return (files) => {
      const shell = createShell({ files, env });
      return (script) => shell.exec(script);
    };
  },
  async 'just-bash'() {
    const { Bash } = await importPeer('just-bash');
    const raised =
      'CommandCount LoopIterations AwkIterations SedIterations JqIterations WorkUnits QueryElements OutputSize ArrayElements TraversalWork GlobOperations';
    const executionLimits = Object.fromEntries(raised.split(' ').map((name) => [`max${name}`, PLENTY]));
    return (files) => {
      const bash = new Bash({ files, env, cwd: HOME, executionLimits });
      return (script) => bash.exec(script);
    };
  },
  bashkit: async () => bashkit((await importPeer('@everruns/bashkit')).Bash, 'Interactive'),
  async 'bashkit-wasm'() {
    const { initBashkit, Bash } = await importPeer('@everruns/bashkit-wasm');
    await initBashkit(fs.readFileSync(path.join(peerFolder('@everruns/bashkit-wasm'), 'bashkit_wasm_bg.wasm')));
    return bashkit(Bash, 'interactive');
  },
};

export async function open(name) {
  if (!Object.hasOwn(ENGINES, name))
    throw new Error(`unknown engine "${name}"; known: ${Object.keys(ENGINES).join(', ')}`);
  const start = await ENGINES[name]();
  return (files = {}) =>
    start(Object.fromEntries(Object.entries(files).map(([file, text]) => [`${HOME}/${file}`, text])));
}
