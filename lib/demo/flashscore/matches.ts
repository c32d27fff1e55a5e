import { addDays, instantOf } from '../../base/dates.ts';
import { fingerprint } from '../../base/text.ts';
import { splitSeason } from '../../football/seasons.ts';
import { type DemoMatch, demoLeagues, demoSeason, type Performance } from '../world.ts';

export const demoCup = 'england-efl-cup';

export interface SiteMatch extends Omit<DemoMatch, 'round'> {
  id: string;
  round: string;
  /** A cup tie that was level after 90 minutes: the home and away goals then, and the kicks of any shoot-out. */
  after90?: [number, number];
  shootOut?: [number, number];
}

type Tie = [
  round: string,
  day: number,
  home: number,
  away: number,
  goals: [number, number],
  rest?: Pick<SiteMatch, 'after90' | 'shootOut'>,
];

/** Among the league's clubs by rank, on days counted from the start of the league. */
const ties: Tie[] = [
  ['Quarter-finals', 32, 0, 7, [3, 0]],
  ['Quarter-finals', 32, 6, 1, [1, 2], { after90: [1, 1] }],
  ['Quarter-finals', 33, 2, 5, [2, 1]],
  ['Quarter-finals', 33, 4, 3, [1, 0]],
  ['Semi-finals', 74, 0, 4, [2, 2], { after90: [1, 1], shootOut: [3, 4] }],
  ['Semi-finals', 75, 1, 2, [2, 0]],
  ['Final', 186, 4, 1, [0, 1]],
];

function scoring(side: Performance, goals: number): Performance {
  const more = Math.max(0, goals - side.goals);
  return {
    ...side,
    goals,
    halfTimeGoals: Math.min(1, Math.floor(goals / 2)),
    shots: side.shots + more,
    shotsOnTarget: side.shotsOnTarget + more,
  };
}

/** Each tie borrows its statistics from the two clubs' league match of the season before. */
function cupMatches(startYear: number): Omit<SiteMatch, 'id'>[] {
  const clubs = demoLeagues['england-premier-league'] ?? [];
  const models = demoSeason('england-premier-league', startYear - 1);
  return ties.flatMap(([round, day, home, away, goals, rest]) => {
    const model = models.find((match) => match.home.club === clubs[home] && match.away.club === clubs[away]);
    if (!model) return [];
    const date = addDays(`${startYear}-08-22`, day);
    const when = {
      season: splitSeason(startYear),
      date,
      ukTime: '19:45',
      kickOff: instantOf(date, '19:45', 'Europe/London'),
    };
    return {
      competitionId: demoCup,
      round,
      ...when,
      home: scoring(model.home, goals[0]),
      away: scoring(model.away, goals[1]),
      ...rest,
    };
  });
}

/** Sources do disagree: this one counts a corner more in each season's first match. */
function leagueMatches(competitionId: string, startYear: number): Omit<SiteMatch, 'id'>[] {
  return demoSeason(competitionId, startYear).map((match, index) => ({
    ...match,
    round: `Round ${match.round}`,
    home: { ...match.home, corners: match.home.corners + (index === 0 ? 1 : 0) },
  }));
}

/** A competition's whole season, played or not, in order of date. */
export function siteSeason(competitionId: string, startYear: number): SiteMatch[] {
  const matches = competitionId === demoCup ? cupMatches(startYear) : leagueMatches(competitionId, startYear);
  return matches.map((match) => ({
    ...match,
    id: fingerprint([competitionId, match.date, match.home.club.name]).slice(0, 8),
  }));
}
