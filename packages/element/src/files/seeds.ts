import { dedent } from '@sandbox-shell/core/format/dedent';
import type { ConnectOptions } from '@sandbox-shell/worker';

export type SeedFiles = NonNullable<ConnectOptions['files']>;

/** The files of `<script type="text/plain" data-file="PATH">` children. */
export function filesOfChildren(parent: Element): SeedFiles {
  const tags = [...parent.querySelectorAll<HTMLElement>(':scope > [data-file]')];
  return Object.fromEntries(
    tags.map(({ dataset: { file, src, size }, textContent }) => [
      file,
      src ? { url: src, size: Number(size) || 0 } : dedent(textContent ?? ''),
    ]),
  );
}

/** The files that a JSON document lists. The addresses in it are relative to the document. */
export async function fetchFiles(url: string): Promise<SeedFiles> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error(`Cannot fetch ${url}${response ? `: HTTP ${response.status}` : ''}`);
  const files: unknown = await response.json().catch(() => undefined);
  if (Object(files) !== files || Array.isArray(files)) throw new Error(`${url} is not a JSON object of files by path`);
  return Object.fromEntries(
    Object.entries(files as object).map(([path, file]) => [
      path,
      file?.url ? { ...file, url: new URL(file.url, response.url).href } : file,
    ]),
  );
}
