// The invented football that every demo site reports, each in its own format and with its own names.
import { addDays, type IsoDate, instantOf } from '../base/dates.ts';
import { type Season, splitSeason } from '../football/seasons.ts';
import { poisson, type Random, seededRandom } from './random.ts';

export interface Club {
  /** Three names for one club, as three sources would have them. */
  shortName: string;
  name: string;
  fullName: string;
  strength: number;
}

export interface Performance {
  club: Club;
  /** The goals that it could expect before the match. */
  meanGoals: number;
  goals: number;
  halfTimeGoals: number;
  xg: number;
  shots: number;
  shotsOnTarget: number;
  possession: number;
  corners: number;
  fouls: number;
  yellowCards: number;
}

export interface DemoMatch {
  competitionId: string;
  season: Season;
  round: number;
  /** A match has been played if this is before the site's today. */
  date: IsoDate;
  ukTime: string;
  kickOff: Date;
  home: Performance;
  away: Performance;
}

/** The day that `pitchlake demo` takes as today. */
export const demoToday: IsoDate = '2026-12-10';
export const demoStartYears: readonly number[] = [2024, 2025, 2026];

function clubs(...names: [shortName: string, name: string, fullName: string][]): Club[] {
  return names.map(([shortName, name, fullName], rank) => ({
    shortName,
    name,
    fullName,
    strength: 0.4 - rank * 0.08,
  }));
}

export const demoLeagues: Readonly<Record<string, Club[]>> = {
  'england-premier-league': clubs(
    ['Ashwick City', 'Ashwick City', 'Ashwick City FC'],
    ['Brindlemouth', 'Brindlemouth', 'AFC Brindlemouth'],
    ['Foxes', 'Foxholt Wanderers', 'Foxholt Wanderers FC'],
    ['Ashwick Utd', 'Ashwick United', 'Ashwick United FC'],
    ['Kettlemere', 'Kettlemere', 'Kettlemere Rovers FC'],
    ["N'by Forest", 'Netherby', 'Netherby Forest FC'],
    ['Oxlow', 'Oxlow', 'Oxlow Athletic FC'],
    ['Saltcombe', 'Saltcombe', 'Saltcombe Town FC'],
    ['Thornwade', 'Thornwade', 'Thornwade Albion FC'],
    ['Wexmoor', 'Wexmoor', 'Wexmoor County FC'],
  ),
  'spain-la-liga': clubs(
    ['Real Valdoro', 'Real Valdoro', 'Real Valdoro CF'],
    ['Ath Montaraz', 'Atl. Montaraz', 'Club Atlético de Montaraz'],
    ['Penalba', 'Peñalba', 'UD Peñalba'],
    ['Riofrio', 'Riofrío', 'Racing de Riofrío'],
    ['Castromar', 'Castromar', 'RC Castromar'],
    ['Sp Alcorvo', 'Alcorvo', 'Sporting de Alcorvo'],
    ['Torrelaga', 'Torrelaga', 'CD Torrelaga'],
    ['Villasol', 'Villasol', 'Villasol CF'],
    ['Navaluz', 'Navaluz', 'SD Navaluz'],
    ['Olmedal', 'Olmedal', 'Deportivo Olmedal'],
  ),
};

/** The circle method: one club stays put while the others rotate, and the second half swaps the grounds. */
function rounds(league: Club[]): [Club, Club][][] {
  const firstHalf = league.slice(1).map((_, round) => {
    const circle = [...league.slice(0, 1), ...league.slice(1 + round), ...league.slice(1, 1 + round)];
    return circle.slice(0, league.length / 2).map((club, seat) => {
      const pair = [club, circle[league.length - 1 - seat]];
      return (round % 2 === 0 ? pair : pair.reverse()) as [Club, Club];
    });
  });
  return [...firstHalf, ...firstHalf.map((pairs) => pairs.map(([home, away]): [Club, Club] => [away, home]))];
}

function perform(club: Club, meanGoals: number, possession: number, random: Random): Performance {
  const xg = Math.round(meanGoals * (60 + 80 * random())) / 100;
  const goals = poisson(xg, random);
  const shotsOnTarget = goals + poisson(xg * 2, random);
  return {
    club,
    meanGoals,
    goals,
    halfTimeGoals: Math.round(goals * random()),
    xg,
    shots: shotsOnTarget + poisson(4 + xg * 2, random),
    shotsOnTarget,
    possession,
    corners: poisson(5, random),
    fouls: poisson(11, random),
    yellowCards: poisson(2, random),
  };
}

/** A league's whole season, played or not, in order of date. A league that the demo lacks has none. */
export function demoSeason(competitionId: string, startYear: number): DemoMatch[] {
  const season = splitSeason(startYear);
  return rounds(demoLeagues[competitionId] ?? []).flatMap((pairs, round) =>
    pairs.map(([home, away], seat) => {
      const random = seededRandom(`${season} ${home.name} ${away.name}`);
      const date = addDays(`${startYear}-08-22`, round * 14 + (seat < 3 ? 0 : 1));
      const ukTime = seat % 3 === 2 ? '17:30' : '15:00';
      const edge = home.strength - away.strength;
      const possession = Math.round(46 + edge * 20 + random() * 10);
      return {
        competitionId,
        season,
        round: round + 1,
        date,
        ukTime,
        kickOff: instantOf(date, ukTime, 'Europe/London'),
        home: perform(home, 1.5 * Math.exp(edge), possession, random),
        away: perform(away, 1.15 * Math.exp(-edge), 100 - possession, random),
      };
    }),
  );
}
