import { defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import { withScreen } from '../screen.ts';
import { goTo, press } from './commands.ts';
import { Editor, type EditorSettings } from './editor.ts';
import { load } from './files.ts';

export const nano = defineCommand({
  name: 'nano',
  summary: 'Edit text files',
  usage: '[[+LINE[,COLUMN]] FILE]...',
  description: 'Ctrl-S saves, Ctrl-X exits, and Ctrl-G lists all the keys. Several files are edited one after another.',
  options: {
    linenumbers: { short: 'l', help: 'number the lines' },
    autoindent: { short: 'i', help: 'indent a new line like the one before' },
    tabsize: { short: 'T', value: 'N', help: 'set a tab stop every N columns' },
    tabstospaces: { short: 'E', help: 'type spaces for the Tab key' },
    view: { short: 'v', help: 'allow no changes' },
    nohelp: { short: 'x', help: 'hide the two rows of keys' },
  },
  examples: [['nano +12 script.sh', 'edit a script, starting at line 12']],
  async run({ args, options, stdin, stdout, fs, task }) {
    const { terminal } = stdin;
    if (!terminal || !stdout.terminal)
      throw new CommandError(`standard ${terminal ? 'output' : 'input'} is not a terminal`);
    const tabSize = options.tabsize ?? '8';
    if (!/^[1-9]\d{0,2}$/.test(tabSize)) throw new CommandError(`requested tab size "${tabSize}" is invalid`);
    const settings: EditorSettings = {
      lineNumbers: options.linenumbers,
      tabSize: Number(tabSize),
      tabsToSpaces: options.tabstospaces,
      autoIndent: options.autoindent,
      readOnly: options.view,
      showHelp: !options.nohelp,
    };
    await withScreen(terminal, task, async (screen) => {
      const operands = [...args];
      let clipboard = '';
      do {
        const place = operands[0]?.startsWith('+') ? operands.shift()?.slice(1) : undefined;
        const editor = new Editor(screen, fs, settings, operands.shift());
        editor.clipboard = clipboard;
        if (editor.name) await load(editor, editor.name);
        if (place !== undefined) goTo(editor, place || '-1');
        while (!editor.done) await press(editor, await screen.key(() => editor.frame()));
        ({ clipboard } = editor);
      } while (operands.length > 0);
    });
  },
});
