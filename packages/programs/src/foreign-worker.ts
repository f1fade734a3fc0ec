/**
 * Starts a module from another origin as a worker. A worker's own script must be of this origin, but it may import from
 * any. That script is a classic one, because Chromium refuses a `blob:` module on `file:` pages and in sandboxed frames.
 */
export function foreignWorker(module: URL): Worker {
  const script = `const early = [];
const hold = ({ data }) => early.push(data);
addEventListener('message', hold);
import(${JSON.stringify(module)}).then(() => {
  removeEventListener('message', hold);
  for (const data of early) dispatchEvent(new MessageEvent('message', { data }));
}, reportError);`;
  return new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
}
