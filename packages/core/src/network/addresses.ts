// An address is a 128-bit number, with IPv4 in its place inside IPv6, so that one spelling cannot pass for another.

export interface AddressRange {
  readonly start: bigint;
  /** How many low bits may vary. */
  readonly freeBits: bigint;
}

const IPV4_MAPPED = 0xffffn << 32n;
const IPV4_BITS = 0xffffffffn;

/** Reads `10.0.0.1`, `::1` or `[::1]`. Anything else, such as a name, gives nothing. */
export function parseAddress(text: string): bigint | undefined {
  if (/^\d{1,3}(\.\d{1,3}){3}$/.test(text)) {
    const parts = text.split('.').map(BigInt);
    return parts.some((part) => part > 255n)
      ? undefined
      : IPV4_MAPPED | parts.reduce((sum, part) => (sum << 8n) | part);
  }
  const url = `http://[${text.replace(/^\[|\]$|%.*/g, '')}]`;
  if (!URL.canParse(url)) return undefined;
  const [head, tail = []] = new URL(url).hostname
    .slice(1, -1)
    .split('::')
    .map((side) => side.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

export function parseRange(text: string): AddressRange | undefined {
  const [, address = '', length] = /^([\d.]+|[\da-f:.]+)\/(\d{1,3})$/i.exec(text) ?? [];
  const start = parseAddress(address);
  const freeBits = (address.includes(':') ? 128 : 32) - Number(length);
  return start !== undefined && freeBits >= 0 ? { start, freeBits: BigInt(freeBits) } : undefined;
}

export const inRange = ({ start, freeBits }: AddressRange, address: bigint): boolean =>
  start >> freeBits === address >> freeBits;

function anyOf(list: string): (address: bigint) => boolean {
  const ranges = list.split(/\s+/).flatMap((text) => parseRange(text) ?? []);
  return (address) => ranges.some((range) => inRange(range, address));
}

export const isLoopback = anyOf('127.0.0.0/8 ::1/128');
const isRoutable = anyOf('0.0.0.0/0 2000::/3');
const isNat64 = anyOf('64:ff9b::/96');
/** Private, loopback, link-local, shared, documentation, multicast and tunnel ranges. */
const isSpecial = anyOf(`0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24
  192.0.2.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3
  2001::/23 2001:db8::/32 2002::/16`);

export const isPublic = (address: bigint): boolean =>
  isNat64(address) ? isPublic(IPV4_MAPPED | (address & IPV4_BITS)) : isRoutable(address) && !isSpecial(address);
