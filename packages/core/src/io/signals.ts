const STANDARD =
  'EXIT HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS';
const realTime = (base: string, offset: number): string => base + (offset > 0 ? `+${offset}` : offset || '');

/** Linux's names by number. 32 and 33 have none. */
export const SIGNAL_NAMES: readonly string[] = [
  ...STANDARD.split(' '),
  '',
  '',
  ...Array.from({ length: 31 }, (_, i) => (i <= 15 ? realTime('RTMIN', i) : realTime('RTMAX', i - 30))),
];

export const SIGHUP = 1;
export const SIGINT = 2;
export const SIGQUIT = 3;
export const SIGKILL = 9;
export const SIGPIPE = 13;
export const SIGTERM = 15;
export const SIGCHLD = 17;
export const SIGCONT = 18;
export const SIGSTOP = 19;
export const SIGTSTP = 20;

/** A process that a signal ends has this status plus the signal's number. */
export const KILLED_STATUS = 128;

/** Reads `15`, `term` or `SIGTERM`. */
export function parseSignal(text: string): number | undefined {
  if (/^\s*\+?\d+\s*$/.test(text)) return Number(text) < SIGNAL_NAMES.length ? Number(text) : undefined;
  const name = text.toUpperCase().replace(/^SIG(?!EXIT)/, '');
  return name && SIGNAL_NAMES.includes(name) ? SIGNAL_NAMES.indexOf(name) : undefined;
}

const DESCRIPTIONS =
  'Hangup,Interrupt,Quit,Illegal instruction,Trace/breakpoint trap,Aborted,Bus error,Floating point exception,Killed,User defined signal 1,Segmentation fault,User defined signal 2,Broken pipe,Alarm clock,Terminated';

/** C's `strsignal`, for the signals that people send. */
export const describeSignal = (signal: number): string => DESCRIPTIONS.split(',')[signal - 1] ?? `Signal ${signal}`;
