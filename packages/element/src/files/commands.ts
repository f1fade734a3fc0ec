import type { Command, CommandContext } from '@sandbox-shell/core';

export type ShowImage = (image: HTMLImageElement) => Promise<void>;

/** The commands that need a page. */
export const pageCommands = (showImage: ShowImage): Command[] => [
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
