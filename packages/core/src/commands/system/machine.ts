import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { refuseExtraOperands } from './operand-count.ts';

// Scripts branch on these, so they name the system whose behaviour the tools follow.
const ARCHITECTURE = 'x86_64';
const UNKNOWN = 'unknown';

export const uname = defineCommand({
  name: 'uname',
  summary: 'Print what kind of system this is',
  description: 'The answers are fixed: they describe the GNU/Linux system that the shell behaves as, not its host.',
  options: {
    all: { short: 'a', help: 'print all that is known' },
    kernelName: { short: 's', help: 'print the kernel name (the default)' },
    nodename: { short: 'n', help: 'print the host name' },
    kernelRelease: { short: 'r', help: 'print the kernel release' },
    kernelVersion: { short: 'v', help: 'print the kernel version' },
    machine: { short: 'm', help: 'print the architecture' },
    processor: { short: 'p', help: 'print the processor type' },
    hardwarePlatform: { short: 'i', help: 'print the hardware platform' },
    operatingSystem: { short: 'o', help: 'print the operating system' },
  },
  examples: [['uname -sm', 'print "Linux x86_64"']],
  run({ args, options, given, system, stdout }) {
    refuseExtraOperands(args);
    const facts: [asked: boolean, value: string][] = [
      [options.kernelName || given.length === 0, 'Linux'],
      [options.nodename, system.hostname],
      [options.kernelRelease, '6.1.0-sandbox'],
      [options.kernelVersion, '#1 sandbox-shell'],
      [options.machine, ARCHITECTURE],
      [options.processor, UNKNOWN],
      [options.hardwarePlatform, UNKNOWN],
      [options.operatingSystem, 'GNU/Linux'],
    ];
    const shown = facts.filter(([asked, value]) => (options.all ? value !== UNKNOWN : asked));
    return stdout.write(`${shown.map(([, value]) => value).join(' ')}\n`);
  },
});

export const arch = defineCommand({
  name: 'arch',
  summary: 'Print the architecture, as uname -m does',
  options: {},
  examples: [['arch', 'print "x86_64"']],
  run({ args, stdout }) {
    refuseExtraOperands(args);
    return stdout.write(`${ARCHITECTURE}\n`);
  },
});

export const hostname = defineCommand({
  name: 'hostname',
  summary: "Print the system's name",
  options: {
    short: { short: 's', group: 'form', help: 'print the name up to its first dot' },
    fqdn: { short: 'f', long: ['fqdn', 'long'], group: 'form', help: 'print the whole name (the default)' },
    domain: { short: 'd', group: 'form', help: 'print what follows the first dot' },
    ipAddress: { short: 'i', group: 'form', help: 'print the loopback address' },
  },
  examples: [['hostname', 'print the name that the prompt shows']],
  run({ args, options, system, stdout }) {
    if (args.length > 0) throw new CommandError('you must be root to change the host name');
    const [short, ...domain] = system.hostname.split('.');
    if (options.domain) return stdout.write(domain.length > 0 ? `${domain.join('.')}\n` : '');
    return stdout.write(`${options.ipAddress ? '127.0.0.1' : options.short ? short : system.hostname}\n`);
  },
});

export const nproc = defineCommand({
  name: 'nproc',
  summary: 'Print the number of processors',
  description: 'All commands share one thread, so the answer is 1 unless OMP_NUM_THREADS gives another.',
  options: {
    all: { help: 'disregard OMP_NUM_THREADS' },
    ignore: { value: 'N', help: 'leave out N processors, if possible' },
  },
  examples: [['nproc', 'print 1']],
  run({ args, options: { all, ignore = '0' }, env, stdout }) {
    refuseExtraOperands(args);
    if (!/^\d+$/.test(ignore)) throw new CommandError(`invalid number: ${quoteValue(ignore)}`);
    const count = (!all && Number.parseInt(env.get('OMP_NUM_THREADS') ?? '', 10)) || 1;
    return stdout.write(`${Math.max(count - Number(ignore), 1)}\n`);
  },
});
