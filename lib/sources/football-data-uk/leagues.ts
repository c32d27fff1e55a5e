import { slugOf } from '../../base/text.ts';
import type { Competition } from '../../football/competition.ts';
import { competitions } from '../../football/competition-list.ts';
import { competitionByCode, unlistedCompetition } from '../../football/competitions.ts';

/** The divisions that have a file a season, and the year in which the first of those seasons began. */
export const firstSeasons: Readonly<Record<string, number>> = {
  E0: 1993,
  E1: 1993,
  E2: 1993,
  E3: 1993,
  EC: 2005,
  SC0: 1994,
  SC1: 1994,
  SC2: 1997,
  SC3: 1997,
  D1: 1993,
  D2: 1993,
  I1: 1993,
  I2: 1997,
  SP1: 1993,
  SP2: 1996,
  F1: 1993,
  F2: 1996,
  N1: 1993,
  B1: 1995,
  P1: 1994,
  T1: 1994,
  G1: 1994,
};

/** Words that a League cell holds when it is not the listed name. The first that fits is taken. */
const otherNames: [competitionId: string, words: RegExp][] = [
  ['argentina-copa-de-la-liga', /^copa-(de-la-)?liga/],
  ['argentina-liga-profesional', /^(superliga|primera-division|torneo)/],
  ['ireland-premier-division', /^premier-league/],
  ['japan-j1-league', /^j-league/],
  ['mexico-liga-mx', /^primera-division/],
  ['norway-eliteserien', /^tippeligaen/],
  ['romania-superliga', /^liga-(1|i)\b/],
];

export function competitionOfDivision(division: string): Competition {
  const code = division.toUpperCase();
  const sibling = (tier: string): Competition | undefined =>
    competitionByCode('uk', code.replace(/\d+$/, tier));
  return competitionByCode('uk', code) ?? unlistedCompetition(sibling('1')?.country ?? 'Unknown', code);
}

/** A sponsor's name before or after the league's own makes no difference. */
export function competitionOfLeague(country: string, league: string): Competition {
  const name = slugOf(league);
  const ofCountry = competitions.filter((competition) => slugOf(competition.country) === slugOf(country));
  const otherName = otherNames.find(([id, words]) => words.test(name) && id.startsWith(slugOf(country)));
  const isNamed = (competition: Competition): boolean =>
    otherName
      ? competition.id === otherName[0]
      : `-${name}-`.includes(`-${slugOf(competition.championship)}-`);
  const longestFirst = ofCountry.sort((a, b) => b.championship.length - a.championship.length);
  return longestFirst.find(isNamed) ?? unlistedCompetition(ofCountry[0]?.country ?? country, league);
}
