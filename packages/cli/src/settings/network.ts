import { isIP } from 'node:net';
import { type NetworkOptions, UsageError } from '@sandbox-shell/core';
import type { ShellFlags } from './flags.ts';
import { parseAmount, parseDuration } from './quantities.ts';

const HOST_RULE = /^((https?|ssh):\/\/)?(\*\.)?(\[[\da-f:.]+\]|[^\s/:*@?#\\]+)(:(\d{1,5}|\*))?(\/[^?#*]*)?$/i;

const items = (lists: readonly string[]): string[] => lists.flatMap((list) => list.split(',').map((x) => x.trim()));

function checkedHost(text: string): string {
  if (HOST_RULE.test(text)) return text;
  throw new UsageError(`--net-allow-domain: '${text}' is not a host, *.host or URL prefix`);
}

function checkedRange(text: string): string {
  const [, address = '', bits] = /^(.+)\/(\d+)$/.exec(text) ?? [];
  const family = isIP(address);
  if (family !== 0 && Number(bits) <= (family === 4 ? 32 : 128)) return text;
  throw new UsageError(`--net-allow-cidr: '${text}' is not an address range, such as 10.0.0.0/8`);
}

export function parsePort(text: string, flag: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new UsageError(`${flag}: '${text}' is not a port`);
}

/** Allowing anything turns the allowlist on, unless a mode is given. */
export function networkOf(flags: ShellFlags): NetworkOptions {
  const urls = [...items(flags.netAllowDomain).map(checkedHost), ...items(flags.netAllowCidr).map(checkedRange)];
  const ports = items(flags.netAllowPort).map((port) => parsePort(port, '--net-allow-port'));
  const policy = flags.netMode ?? (urls.length > 0 ? 'allowlist' : 'off');
  if (ports.length > 0 && urls.length === 0)
    throw new UsageError('--net-allow-port needs --net-allow-domain or --net-allow-cidr');
  const amount = (text: string | undefined, flag: string): number | undefined =>
    text === undefined ? undefined : parseAmount(text, flag);
  return {
    policy,
    allow: urls.map((url) => (ports.length > 0 ? { url, ports } : url)),
    limits: {
      requests: amount(flags.netMaxRequests, '--net-max-requests'),
      bytesSent: amount(flags.netMaxBytesSent, '--net-max-bytes-sent'),
      bytesReceived: amount(flags.netMaxBytesRecv, '--net-max-bytes-recv'),
      responseBytes: amount(flags.netMaxBytesRecv, '--net-max-bytes-recv'),
      timeMs: flags.netMaxRuntime === undefined ? undefined : parseDuration(flags.netMaxRuntime, '--net-max-runtime'),
    },
  };
}
