import type { CommandContext } from '@sandbox-shell/core';
import { UsageError } from '@sandbox-shell/core/command/errors';
import { forEachInput } from '@sandbox-shell/core/command/inputs';
import { basename } from '@sandbox-shell/core/fs/path';
import type { ShowImage } from './commands.ts';
import { saveFile } from './save.ts';

function forEachFile(ctx: CommandContext, visit: (content: Blob, name: string) => Promise<void>): Promise<void> {
  if (ctx.args.length === 0) throw new UsageError('missing file operand');
  return forEachInput(ctx, async (input, name) => {
    const bytes = (await input.bytes()) as Uint8Array<ArrayBuffer>;
    await visit(new Blob([bytes], { type: 'application/octet-stream' }), name);
  });
}

export const download = (ctx: CommandContext): Promise<void> =>
  forEachFile(ctx, async (content, name) => saveFile(name === '-' ? 'stdin' : basename(name), content));

export const open = (ctx: CommandContext, showImage: ShowImage): Promise<void> =>
  forEachFile(ctx, async (content, name) => {
    const image = await loadImage(content);
    if (!image) return ctx.fail(`${name}: not an image that this page can show`);
    image.alt = name;
    image.part.add('image');
    await showImage(image);
  });

async function loadImage(content: Blob): Promise<HTMLImageElement | undefined> {
  // Browsers recognise every other format by its first bytes.
  const isSvg = /^\s*</.test(await content.slice(0, 256).text());
  const image = new Image();
  image.src = URL.createObjectURL(isSvg ? content.slice(0, content.size, 'image/svg+xml') : content);
  const shown = await image.decode().then(
    () => image,
    () => undefined,
  );
  // Opened in a tab of its own, the address of an SVG would run its scripts as the page.
  URL.revokeObjectURL(image.src);
  return shown;
}
