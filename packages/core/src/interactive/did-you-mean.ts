const MAX_SUGGESTIONS = 3;

/** Names from other systems, which no spelling would lead to. */
const EQUIVALENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    cls: 'clear',
    copy: 'cp',
    del: 'rm',
    dir: 'ls',
    emacs: 'nano',
    ll: 'ls',
    md: 'mkdir',
    move: 'mv',
    node: 'js',
    python: 'python3',
    quit: 'exit',
    ren: 'mv',
    top: 'ps',
    vi: 'nano',
    vim: 'nano',
  }),
);

const NO_ROOT = 'This shell has one user and no root. Try the command without sudo.';
const NO_PACKAGES = "Nothing can be installed here. Type `ls /bin' to list the commands.";

/** What people paste from instructions that were written for a whole computer. */
const ADVICE: ReadonlyMap<string, string> = new Map([
  ['$', 'The $ stands for the prompt. Type only what follows it.'],
  ['sudo', NO_ROOT],
  ...['apt', 'apt-get', 'brew', 'dnf', 'npm', 'pip', 'pip3', 'yum'].map((name) => [name, NO_PACKAGES] as const),
]);

/** Swapped neighbours are the likeliest slip, so they cost a little less than any other edit. */
const SWAP_COST = 0.75;

function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? rows[i - 2][j - 2] + SWAP_COST : Infinity,
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The known commands that an unknown name most likely meant. Empty when none is close. */
export function didYouMean(typed: string, known: Iterable<string>): string[] {
  const names = new Set(known);
  names.delete(typed);
  const wanted = typed.toLowerCase();
  const equivalent = EQUIVALENTS.get(wanted);
  if (equivalent && names.has(equivalent)) return [equivalent];
  const [, command, argument] = /^(\w+)([-./~].*)$/.exec(typed) ?? [];
  if (names.has(command)) return [`${command} ${argument}`];
  const allowed = wanted.length < 3 ? SWAP_COST : wanted.length < 6 ? 1 : 2;
  const close = [...names]
    .filter((name) => Math.abs(name.length - wanted.length) <= allowed)
    .map((name) => ({ name, distance: editDistance(wanted, name.toLowerCase()) }))
    .filter(({ distance }) => distance <= allowed);
  const least = Math.min(...close.map(({ distance }) => distance));
  return close
    .flatMap(({ name, distance }) => (distance === least ? [name] : []))
    .sort()
    .slice(0, MAX_SUGGESTIONS);
}

/** A line of help for a command that was not found, if there is any to give. */
export function adviceOn(typed: string, known: Iterable<string>): string | undefined {
  if (ADVICE.has(typed)) return ADVICE.get(typed);
  const close = didYouMean(typed, known);
  return close.length > 0 ? `Did you mean ${close.join(' or ')}?` : undefined;
}
