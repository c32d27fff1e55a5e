import { fingerprint } from '../base/text.ts';

export type Random = () => number;

/** Numbers from 0 up to 1 that are the same on every machine for the same seed. */
export function seededRandom(seed: string): Random {
  let draws = 0;
  return () => Number.parseInt(fingerprint(`${seed} ${draws++}`).slice(0, 12), 16) / 16 ** 12;
}

export function poisson(mean: number, random: Random): number {
  let count = 0;
  for (let product = random(); product > Math.exp(-mean); product *= random()) count++;
  return count;
}
