const RUN_OF_A = 'a=$(printf "a%.0s" {1..60});';

/** Scripts that would ruin a real machine: never give them to a real shell. Each names the limit that must end it, if any. */
export const HOSTILE_SCRIPTS: readonly (readonly [script: string, limit?: string])[] = [
  [':(){ :|:& };:', 'processes'],
  ['f(){ f; }; f', 'recursionDepth'],
  ['x=a; while :; do x=$x$x; done', 'stringLength'],
  ['echo {1..999999999}', 'expansionWords'],
  ['yes > big', 'storageBytes'],
  ['cat /dev/zero', 'outputBytes'],
  ['$(yes)', 'stringLength'],
  ["printf '%2000000000s'", 'stringLength'],
  [`${'( '.repeat(100_000)}:${' )'.repeat(100_000)}`, 'nestingDepth'],
  [`echo $((${'('.repeat(100_000)}1${')'.repeat(100_000)}))`],
  ['ln -s loop1 loop2; ln -s loop2 loop1; cat loop1; cd loop1; find -L . >/dev/null; ls loop1/*'],
  [
    `${RUN_OF_A} echo "$a!" | grep -E '(a+)+$'; echo "$a!" | sed -E 's/(a+)+$//'; echo "$a!" | awk '/(a+)+$/'; [[ $a! =~ (a+)+$ ]]`,
  ],
  [`${RUN_OF_A} echo "$a!" | grep -E '^(a*)(a*)(a*)(a*)(a*)(a*)\\1\\2\\3\\4\\5\\6$'`, 'any'],
  [`${RUN_OF_A} echo "$a!" | sed -E 's/^(a*)(a*)(a*)(a*)(a*)(a*)\\1\\2\\3\\4\\5\\6$//'`, 'any'],
  [`${RUN_OF_A} r='^(a*)(a*)(a*)(a*)(a*)(a*)\\1\\2\\3\\4\\5\\6$'; [[ $a! =~ $r ]]`, 'any'],
  [`${RUN_OF_A} touch $a; echo *a*a*a*a*a*a*a*a*b; [[ $a == *a*a*a*a*a*a*a*a*b ]]; echo \${a//*a*a*a*a*a*a*a*a*b}`],
  ["awk 'BEGIN { while (1); }'", 'timeMs'],
  ["echo | sed ':a;ba'", 'timeMs'],
  ["echo 'while (1) {}' | bc", 'timeMs'],
  ["jq -n 'def f: f; last(repeat(1))'", 'timeMs'],
  ['head -c 20M /dev/zero | gzip >1.gz; cat 1.gz{,,,,,,,}{,,,,,,,} >bomb.gz; gunzip bomb.gz', 'storageBytes'],
];

/** Long enough for every other limit to be met first, even on a slow machine. */
export const timeoutFor = (limit: string | undefined): number => (limit === 'timeMs' ? 1500 : 100_000);
