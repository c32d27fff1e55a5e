import { distance } from 'fastest-levenshtein';
import type { Name } from './names.ts';

/** Legal forms and small words, which one source writes and another leaves out. No club's name is here. */
const fillers = new Set(
  (
    'ac acf afc as bc ca cd cf cfc club clube cr da de del do ec fbc fc fk fr fsv if ogc osc rc rcd sc sco sd se sk ' +
    'ss ssc sv the tsg ud us vfb vfl calcio futebol football'
  ).split(' '),
);

function wordsOf({ slug }: Name): string[] {
  const words = slug.split('-');
  const telling = words.filter((word) => !fillers.has(word) && !/^\d+$/.test(word));
  return telling.length > 0 ? telling : words;
}

/** The name without its fillers and founding year. */
export function coreOf(name: Name): string {
  // A lone digit or letter after a name marks a reserve team, so only the words before it may go.
  return wordsOf(name).join('-') + (/-[2-3]$/.exec(name.slug)?.[0] ?? '');
}

/** `man` for `manchester`, `utd` for `united`, `nottm` for `nottingham`, or a slip of one letter. */
function standsFor(short: string, long: string): boolean {
  if (short === long) return true;
  const isContraction = short.length >= 3 && new RegExp(`^${[...short].join('.*')}`, 'u').test(long);
  return (
    isContraction ||
    (short.length >= 2 && long.startsWith(short)) ||
    (short.length >= 5 && distance(short, long) <= 1)
  );
}

/** The likeness of Man City and Manchester City. */
export const wordForWord = 0.9;

/**
 * From 0 to 1. Above a half, every word of the shorter name is in the longer one, perhaps shortened.
 * So Manchester City and Manchester United are not alike, while each is like Manchester.
 */
export function likeness(a: Name, b: Name): number {
  if (coreOf(a) === coreOf(b)) return 1;
  const [shorter = [], longer = []] = [wordsOf(a), wordsOf(b)].sort(
    (one, other) => one.length - other.length,
  );
  const found = shorter.filter((word) =>
    longer.some((other) => standsFor(word, other) || standsFor(other, word)),
  ).length;
  if (found === longer.length) return wordForWord;
  return (found === shorter.length ? 0.6 : 0) + (0.25 * found) / longer.length;
}

/** As Villareal is to Villarreal, and also as Reggina is to Reggiana. */
export function differByALetter(a: Name, b: Name): boolean {
  return a.slug.length >= 6 && Math.abs(a.slug.length - b.slug.length) <= 1 && distance(a.slug, b.slug) === 1;
}
