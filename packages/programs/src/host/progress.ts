import type { ProcessContext } from '@sandbox-shell/core/command/context';

const STEP_MS = 700;
const ERASE_LINE = '\r\x1b[K';

/** Shows a person at a terminal that a slow load goes on. The function returned takes the notice away. */
export function showLoading({ name, stderr: { terminal } }: ProcessContext): () => void {
  if (!terminal) return () => {};
  let steps = 0;
  const timer = setInterval(() => void terminal.stream.write(steps++ === 0 ? `Loading ${name}...` : '.'), STEP_MS);
  return () => {
    clearInterval(timer);
    if (steps > 0) void terminal.stream.write(ERASE_LINE);
    steps = 0;
  };
}
