import { hash } from 'node:crypto';
import { closest, distance } from 'fastest-levenshtein';

/** A short digest that tells whether a value has changed. */
export function fingerprint(value: unknown): string {
  return hash('sha1', typeof value === 'string' ? value : JSON.stringify(value)).slice(0, 16);
}

/** Lower-case words without accents, joined by hyphens. */
export function slugOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? noun : plural}`;
}

/** The sentence that follows "unknown name" in a message: the nearest right name, or all of them. */
export function suggest(wrong: string, choices: readonly string[]): string {
  if (choices.length === 0) return 'None is expected here.';
  const nearest = choices.find((choice) => choice.endsWith(wrong)) ?? closest(wrong, choices);
  const isNear = distance(wrong, nearest) <= Math.max(2, nearest.length / 2);
  return isNear || choices.length > 15 ? `Did you mean "${nearest}"?` : `Choose from: ${choices.join(', ')}.`;
}

/** Shows control characters as escapes, so that a source's text cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
