import { defineCommand } from '../../command/define.ts';
import { quoteValue } from '../../format/quote.ts';
import type { Task } from '../../io/task.ts';

const TRIAL_LIMIT = 10_000;
/** With these, the Miller-Rabin test is exact up to 3 × 10^24. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
const STEPS_PER_GCD = 64;

function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0 ? -a : a;
}

async function isPrime(n: bigint, task: Task): Promise<boolean> {
  const bits = (n - 1n).toString(2);
  const lastOne = bits.lastIndexOf('1');
  for (const witness of WITNESSES) {
    let power = 1n;
    let passed = false;
    for (let i = 0; i < bits.length - 1 && !passed; i++) {
      power = (power * power * (bits[i] === '1' ? witness : 1n)) % n;
      passed = i >= lastOne && (power === n - 1n || (i === lastOne && power === 1n));
      const pause = task.tick();
      if (pause) await pause;
    }
    if (!passed) return false;
  }
  return true;
}

/** Pollard's rho method. */
async function findDivisor(n: bigint, task: Task): Promise<bigint> {
  for (let offset = 1n; ; offset++) {
    // A batch can take in all the factors at once, so a second try looks after every step.
    const steps = offset === 1n ? STEPS_PER_GCD : 1;
    let [slow, fast, divisor] = [2n, 2n, 1n];
    while (divisor === 1n) {
      let product = 1n;
      for (let i = 0; i < steps; i++) {
        slow = (slow * slow + offset) % n;
        fast = (((fast * fast + offset) % n) ** 2n + offset) % n;
        product = (product * (slow - fast)) % n;
      }
      divisor = gcd(product, n);
      await task.pause();
    }
    if (divisor !== n) return divisor;
  }
}

/** For a number with no small factor. */
async function largeFactors(n: bigint, task: Task): Promise<bigint[]> {
  if (n < TRIAL_LIMIT ** 2 || (await isPrime(n, task))) return [n];
  const divisor = await findDivisor(n, task);
  const factors = [...(await largeFactors(divisor, task)), ...(await largeFactors(n / divisor, task))];
  return factors.sort((a, b) => Number(a - b));
}

/** Gives the small factors, and what is left. */
function trialDivision(n: bigint): [factors: (number | bigint)[], rest: bigint] {
  const factors: number[] = [];
  let [rest, approximate] = [n, Number(n)];
  for (let p = 2; p <= TRIAL_LIMIT && p * p <= approximate; p += p === 2 ? 1 : 2) {
    while (approximate <= Number.MAX_SAFE_INTEGER ? approximate % p === 0 : rest % BigInt(p) === 0n) {
      factors.push(p);
      rest /= BigInt(p);
      approximate = Number(rest);
    }
  }
  return [factors, rest];
}

export const factor = defineCommand({
  name: 'factor',
  summary: 'Print the prime factors of numbers',
  usage: '[NUMBER]...',
  description: 'Without operands, the numbers are read from standard input.',
  options: {},
  examples: [['factor 360', 'print "360: 2 2 2 3 3 5"']],
  async run(ctx) {
    const report = async (words: string[]): Promise<void> => {
      for (const word of words) {
        if (!/^ *\+?\d+$/.test(word)) {
          await ctx.fail(`${quoteValue(word)} is not a valid positive integer`);
          continue;
        }
        const number = BigInt(word);
        const [factors, rest] = trialDivision(number);
        if (rest > 1) factors.push(...(await largeFactors(rest, ctx.task)));
        await ctx.stdout.write(`${[`${number}:`, ...factors].join(' ')}\n`);
      }
    };
    if (ctx.args.length > 0) return report(ctx.args);
    for await (const block of ctx.stdin.blocks()) await report(block.match(/\S+/g) ?? []);
  },
});
