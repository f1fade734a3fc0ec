import type { Command, CommandContext } from '@sandbox-shell/core';
import type { ConnectOptions } from '@sandbox-shell/worker';

export type ShowImage = (image: HTMLImageElement) => Promise<void>;

/** The commands that need a page, as far as the options let shipped commands in. */
export const pageCommands = ({ allowCommands, disabledCommands }: ConnectOptions, showImage: ShowImage): Command[] =>
  allCommands(showImage).filter(
    ({ name }) => (allowCommands?.includes(name) ?? true) && !disabledCommands?.includes(name),
  );

const allCommands = (showImage: ShowImage): Command[] => [
  {
    name: 'download',
    summary: "Save files to the browser's downloads",
    usage: 'FILE...',
    options: {},
    examples: [['tar czf work.tgz work && download work.tgz', 'save a whole folder']],
    run: async (ctx: CommandContext) => (await import('./transfer.ts')).download(ctx),
  },
  {
    name: 'open',
    summary: 'Show images in the terminal',
    usage: 'FILE...',
    options: {},
    examples: [['open chart.svg', 'show a picture']],
    run: async (ctx: CommandContext) => (await import('./transfer.ts')).open(ctx, showImage),
  },
];
