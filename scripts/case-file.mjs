// Reads and writes `.cases` files. CONTRIBUTING.md describes the format.

const PLAIN_LINE = /^(?:[^\p{C}]|\t)*(?<![ \t])\n$/u;

function parseOutput(lines, label) {
  return lines
    .filter((line) => line.startsWith(label))
    .map((line) =>
      line[label.length] === '|' ? `${line.slice(label.length + 2)}\n` : JSON.parse(line.slice(label.length + 1)),
    )
    .join('');
}

export function parseCases(text) {
  return text
    .split(/^### /m)
    .slice(1)
    .map((block) => {
      const [title, ...lines] = block.trimEnd().split('\n');
      const divider = lines.lastIndexOf('=>');
      const script = `${lines.slice(0, divider < 0 ? undefined : divider).join('\n')}\n`;
      const flags = { ours: title.includes('[ours]'), anyStderr: title.includes('[any stderr]') };
      if (divider < 0) return { title, script, ...flags };
      const results = lines.slice(divider + 1);
      const exitCode = Number(results.find((line) => line.startsWith('status '))?.slice('status '.length) ?? 0);
      const expected = { stdout: parseOutput(results, 'out'), stderr: parseOutput(results, 'err'), exitCode };
      return { title, script, expected, ...flags };
    });
}

function formatOutput(text, label) {
  return (text.match(/[^\n]*\n|[^\n]+/g) ?? [])
    .map((line) =>
      PLAIN_LINE.test(line) ? `${label}|${line === '\n' ? '' : ' '}${line}` : `${label} ${JSON.stringify(line)}\n`,
    )
    .join('');
}

export function formatCase({ title, script, expected: { stdout, stderr, exitCode } }) {
  const status = exitCode === 0 ? '' : `status ${exitCode}\n`;
  return `### ${title}\n${script}=>\n${formatOutput(stdout, 'out')}${formatOutput(stderr, 'err')}${status}`;
}

/** The part of a result that a case pins. */
export const pinned = ({ anyStderr }, { stdout, stderr, exitCode }) => ({
  stdout,
  stderr: anyStderr ? '' : stderr,
  exitCode,
});

export const CASE_ENVIRONMENT = { LC_ALL: 'C.UTF-8', TZ: 'UTC' };
