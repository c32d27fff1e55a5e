import type { IsoDate } from '../../base/dates.ts';
import { slugOf } from '../../base/text.ts';
import type { Competition } from '../../football/competition.ts';
import { type Season, startYearOf } from '../../football/seasons.ts';
import { cleanText } from '../../input/values.ts';
import { isRegion } from './countries.ts';
import type { Heading } from './heading.ts';

const numberedRound = /^(?:round|rodada|jornada|ronda)-(\d+)$/;
const namedRounds: [pattern: RegExp, name: string][] = [
  [/^final$/, 'final'],
  [/^(semi-?fina(l|ls|is)|meias-finais)$/, 'semi-finals'],
  [/^(quarter-?finals|quart[ao]s-de-final)$/, 'quarter-finals'],
  [/^oitav[ao]s-de-final$/, 'round-of-16'],
  [/^(3rd-place|3o-lugar)$/, 'third-place'],
];

/** The name of a knock-out round in either language. The site's `1/8-finals` is the round of 16. */
export function knockOutRound(text: string): string | undefined {
  const slug = slugOf(text);
  const [, ties] = /^(?:1-)?(\d+)-(?:finals|(?:avos-)?de-final)$/.exec(slug) ?? [];
  return ties ? `round-of-${Number(ties) * 2}` : namedRounds.find(([pattern]) => pattern.test(slug))?.[1];
}

export function roundNumber(text: string): string | undefined {
  return numberedRound.exec(slugOf(text))?.[1];
}

/** A championship or relegation group goes on with numbered rounds, and so is the league's own. */
function leagueStage(phase: string, round: string): string {
  if (roundNumber(round)) return 'regular';
  const isPlayOff = /play-?(offs?|in)\b|relegation|rebaixamento|promotion|promocao/.test(phase);
  return knockOutRound(round) || (isPlayOff && !/group|grupo/.test(phase)) ? 'play-offs' : 'regular';
}

function cupStage(phase: string, round: string, country: string): string {
  if (phase.includes('qualifica')) return 'qualification';
  const number = roundNumber(round);
  if (/group|grupo/.test(phase) || (number && isRegion(country))) return 'group-stage';
  if (number) return `round-${number}`;
  return knockOutRound(round) ?? (slugOf(round) || 'knock-out');
}

/** Records name no phase, and the qualifiers have a "final" of their own. It is known by coming first in the season. */
export function isQualifier(
  { type, country }: Competition,
  round: string,
  season: Season,
  date: IsoDate,
): boolean {
  const name = knockOutRound(round);
  const isEarly = date < `${startYearOf(season)}-${season.includes('/') ? '09' : '04'}-01`;
  return type === 'cup' && isEarly && name !== undefined && (isRegion(country) || name === 'final');
}

/** The stage and the round, the same in both languages. */
export function stageOf({ competition, phase }: Heading, roundText = ''): { stage: string; round?: string } {
  const stage =
    competition.type === 'league'
      ? leagueStage(slugOf(phase), roundText)
      : cupStage(slugOf(phase), roundText, competition.country);
  return {
    stage,
    round: roundNumber(roundText) ?? knockOutRound(roundText) ?? (cleanText(roundText) || undefined),
  };
}
