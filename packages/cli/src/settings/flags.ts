import type { OptionTable, OptionValues } from '@sandbox-shell/core';

/** The flags of every subcommand that makes shells. A config file takes the same names. */
export const shellFlags = {
  config: { value: 'FILE', help: 'read these options from a TOML file' },
  mount: { value: 'HOST:GUEST[:MODE]', repeat: true, help: 'show a real folder: ro (the default), overlay or rw' },
  env: { value: 'NAME[=VALUE]', repeat: true, help: "export a variable; a bare NAME takes the host's value" },
  cwd: { value: 'FOLDER', help: 'start in this folder of the sandbox' },
  alias: { value: 'NAME=VALUE', repeat: true, help: 'define an alias' },
  disable: { value: 'COMMAND', repeat: true, help: 'leave a command out' },
  timeout: { value: 'TIME', help: 'stop a script after this long' },
  limit: { value: 'NAME=AMOUNT', repeat: true, help: 'set a limit, such as commands=1000 or storage-bytes=64M' },
  netMode: { value: 'MODE', choices: ['off', 'allowlist', 'full'], help: 'what scripts may reach' },
  netAllowDomain: { value: 'HOST', repeat: true, help: 'allow a host, *.host or URL prefix' },
  netAllowCidr: { value: 'RANGE', repeat: true, help: 'allow an address range' },
  netAllowPort: { value: 'PORT', repeat: true, help: 'allow those hosts and ranges on these ports only' },
  netMaxRequests: { value: 'COUNT', help: 'limit the requests of a shell' },
  netMaxBytesSent: { value: 'SIZE', help: 'limit what a shell sends' },
  netMaxBytesRecv: { value: 'SIZE', help: 'limit what a shell receives' },
  netMaxRuntime: { value: 'TIME', help: 'limit the time of each request' },
} as const satisfies OptionTable;

export type ShellFlags = OptionValues<typeof shellFlags>;
