import '../dist/sandbox-shell.js';

const terminal = document.querySelector('sandbox-shell');
const copy = document.querySelector('.snippet button');
/** The suggestion that is running. */
let suggested;

/** A suggestion must work wherever the visitor has wandered, and even while the last one waits for input. */
async function suggest(command) {
  await terminal.ready;
  if (suggested) {
    terminal.interrupt();
    await suggested;
  }
  if (!matchMedia('(pointer: coarse)').matches) terminal.focus({ preventScroll: true });
  terminal.scrollIntoView({ block: 'nearest' });
  const running = terminal.run((await terminal.fs.exists('.bashrc')) ? command : `cd; ${command}`);
  suggested = running;
  await running.finally(() => {
    if (suggested === running) suggested = undefined;
  });
}

for (const button of document.querySelectorAll('.suggestions button')) {
  button.title = button.value;
  // The terminal itself says why, if it cannot start.
  button.addEventListener('click', () => suggest(button.value).catch(() => {}));
}

copy.addEventListener('click', async () => {
  const code = document.querySelector('.snippet code');
  try {
    await navigator.clipboard.writeText(code.textContent);
    copy.textContent = 'Copied';
    setTimeout(() => copy.replaceChildren('Copy'), 1500);
  } catch {
    getSelection().selectAllChildren(code);
  }
});
