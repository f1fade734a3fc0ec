// A project as the fragment of a link. A link lives for ever, so every later release must read each version.
//
// Version 1 is `#v1=` and then, in base64url, the raw DEFLATE of the UTF-8 of
// `{ "script": TEXT, "files": [{ "name": PATH, "text": TEXT }] }`.

/** @typedef {{ script: string, files: { name: string, text: string }[] }} Project */

export const SCRIPT_NAME = 'script.sh';
/** A short link can unpack to gigabytes. */
const MOST_BYTES = 1_000_000;
const MOST_FILES = 100;
const DAMAGED = 'This link is damaged. Was it cut short?';

/** Why a file cannot have this name beside the others, if it cannot. */
export function nameFault(name, others) {
  if (name.split('/').some((part) => /^\.{0,2}$|[\0-\x1f]/.test(part)))
    return 'A name is like notes.txt or data/a.csv.';
  const clashes = (other) => `${other}/`.startsWith(`${name}/`) || name.startsWith(`${other}/`);
  return [SCRIPT_NAME, ...others].some(clashes) ? 'Another file or folder has that name.' : undefined;
}

/** @param {Project} project */
export async function toFragment({ script, files }) {
  const json = new Blob([JSON.stringify({ script, files })]);
  if (json.size > MOST_BYTES || files.length > MOST_FILES)
    throw new Error(`A link holds at most ${MOST_FILES} files and 1 MB of text.`);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate-raw'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return `#v1=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** @returns {Promise<Project | undefined>} Nothing if the fragment is not a shared project. */
export async function fromFragment(fragment) {
  const [, version, data] = /^#v(\d+)=(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (version !== '1') throw new Error('This link was made by a newer playground.');
  const project = await unpack(data).catch(() => undefined);
  if (!isProject(project)) throw new Error(DAMAGED);
  return { script: project.script, files: project.files.map(({ name, text }) => ({ name, text })) };
}

async function unpack(data) {
  const packed = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  let size = 0;
  const capped = new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError('too large');
      controller.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate-raw')).pipeThrough(capped),
  ).json();
}

function isProject(project) {
  if (typeof project?.script !== 'string' || !Array.isArray(project.files) || project.files.length > MOST_FILES)
    return false;
  const names = project.files.map((file) => file?.name);
  return project.files.every(
    (file, index) =>
      typeof file?.name === 'string' && typeof file.text === 'string' && !nameFault(file.name, names.slice(0, index)),
  );
}
