import '../dist/sandbox-shell.js';
import { Editor } from './editor.js';
import { fromFragment, SCRIPT_NAME, toFragment } from './link.js';

const DRAFT_KEY = 'playground-draft';
const FIRST_PROJECT = {
  script: `#!/bin/bash
# Which words does the poem use most?

tr -cs '[:alpha:]' '\\n' < poem.txt |
  tr '[:upper:]' '[:lower:]' |
  sort | uniq -c | sort -rn | head -n 5 |
  while read -r count word; do
    printf -v bar '%*s' $((count * 3)) ''
    printf '%-6s \\e[34m%s\\e[m %d\\n' "$word" "\${bar// /█}" "$count"
  done
`,
  files: [
    {
      name: 'poem.txt',
      text: `The tide comes in, the tide goes out,
the lamp goes round, and round about.
The ships go by, the gulls go too,
and round the tide comes in anew.
`,
    },
  ],
};

const terminal = document.querySelector('sandbox-shell');
const runButton = document.getElementById('run');
const [status, link] = document.getElementById('message').children;
const editor = new Editor(() => {
  link.hidden = true;
  status.textContent = '';
  saveDraft();
});
let isRunning = false;

function say(message, url) {
  status.textContent = message;
  Object.assign(link, { hidden: !url, value: url ?? '' });
}

/** Each tab has its own, so that a reload loses nothing, and a link opened elsewhere replaces nothing. */
function saveDraft() {
  try {
    sessionStorage.setItem(DRAFT_KEY + location.hash, JSON.stringify(editor.project));
  } catch {
    say('This browser cannot keep your draft. Share it before you leave.');
  }
}

function readDraft() {
  try {
    return JSON.parse(sessionStorage.getItem(DRAFT_KEY + location.hash));
  } catch {
    return undefined;
  }
}

/** A shared project goes only into the editor. Not even its `.bashrc` reaches the shell before Run. */
async function open() {
  const draft = readDraft();
  const shared = await fromFragment(location.hash).catch((error) => error);
  const isShared = shared && !(shared instanceof Error);
  editor.project = draft ?? (isShared ? shared : FIRST_PROJECT);
  say(isShared ? 'This came from a link. Nothing runs until you press Run.' : (shared?.message ?? ''));
}

async function run() {
  if (isRunning) return terminal.interrupt();
  isRunning = true;
  runButton.textContent = 'Stop';
  try {
    const { script, files } = editor.project;
    await terminal.reset();
    for (const { name, text } of [{ name: SCRIPT_NAME, text: script }, ...files])
      await terminal.fs.writeFile(name, text);
    terminal.scrollIntoView({ block: 'nearest' });
    await terminal.run(`bash ${SCRIPT_NAME}`);
  } catch (error) {
    say(error.message);
  }
  isRunning = false;
  runButton.textContent = 'Run';
}

async function share() {
  const url = new URL(await toFragment(editor.project), location.href).href;
  const isCopied = await navigator.clipboard?.writeText(url).then(
    () => true,
    () => false,
  );
  say(isCopied ? 'Copied. The link holds the script and its files.' : 'The link holds the script and its files.', url);
  link.focus();
  link.select();
}

runButton.addEventListener('click', run);
document.getElementById('share').addEventListener('click', () => share().catch((error) => say(error.message)));
document.querySelector('.editor').addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void run();
});
addEventListener('hashchange', open);
await open();
