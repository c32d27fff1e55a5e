// The demo's leagues as the provider sees them, and a World Cup of eight nations.
import { addDays, type IsoDate } from '../../base/dates.ts';
import { poisson, seededRandom } from '../random.ts';
import { demoSeason, type Performance } from '../world.ts';
import { clubs, nations, type Team } from './people.ts';

export interface Side {
  team: Team;
  goals: number;
  halfTimeGoals: number;
  shootOutKicks?: number;
}

export interface Match {
  id: number;
  /** It has been played if this is before the site's today. */
  date: IsoDate;
  kickOff: Date;
  stage: string;
  group?: string;
  matchday?: number;
  /** A knockout tie has no teams until this day. */
  drawnDate?: IsoDate;
  sides: [home: Side, away: Side];
}

export interface TableRow {
  team: Team;
  playedGames: number;
  won: number;
  draw: number;
  lost: number;
  points: number;
  goalsFor: number;
  goalsAgainst: number;
  goalDifference: number;
}

export const worldCupYear = 2026;

export function tableOf(teams: Team[], played: Match[]): TableRow[] {
  const rows = teams.map((team) => {
    const row = { team, playedGames: 0, won: 0, draw: 0, lost: 0, goalsFor: 0, goalsAgainst: 0 };
    for (const { sides } of played) {
      const [own, other] = sides[0].team === team ? sides : [sides[1], sides[0]];
      if (own.team !== team) continue;
      row.playedGames++;
      row[own.goals > other.goals ? 'won' : own.goals < other.goals ? 'lost' : 'draw']++;
      row.goalsFor += own.goals;
      row.goalsAgainst += other.goals;
    }
    return { ...row, points: 3 * row.won + row.draw, goalDifference: row.goalsFor - row.goalsAgainst };
  });
  return rows.sort(
    (a, b) => b.points - a.points || b.goalDifference - a.goalDifference || b.goalsFor - a.goalsFor,
  );
}

export function leagueMatches(competitionId: string, year: number): Match[] {
  const sideOf = ({ club, goals, halfTimeGoals }: Performance): Side => ({
    team: clubs.find(({ name }) => name === club.fullName) as Team,
    goals,
    halfTimeGoals,
  });
  return demoSeason(competitionId, year).map(({ date, kickOff, round, home, away }) => {
    const sides: Match['sides'] = [sideOf(home), sideOf(away)];
    const id = ((year % 100) * 1000 + sides[0].team.id) * 1000 + sides[1].team.id;
    return { id, date, kickOff, stage: 'REGULAR_SEASON', matchday: round, sides };
  });
}

function cupMatch(day: number, stage: string, home?: Team, away?: Team): Match {
  const random = seededRandom(`cup ${stage} ${home?.name} ${away?.name}`);
  const sideOf = (team?: Team): Side => {
    const goals = poisson(1.3, random);
    return { team: team as Team, goals, halfTimeGoals: Math.round(goals * random()) };
  };
  const date = addDays(`${worldCupYear}-06-11`, day);
  const sides: Match['sides'] = [sideOf(home), sideOf(away)];
  return { id: 1000 * day + sides[0].team.id, date, kickOff: new Date(`${date}T19:00Z`), stage, sides };
}

function knockoutMatch(day: number, stage: string, home?: Team, away?: Team): Match {
  const match = cupMatch(day, stage, home, away);
  const [first, second] = match.sides;
  if (first.goals === second.goals) [first.shootOutKicks, second.shootOutKicks] = [4, 3];
  return { ...match, drawnDate: addDays(match.date, -3) };
}

export function winnerOf({ sides: [home, away] }: Match): Side | undefined {
  const lead = home.goals - away.goals || (home.shootOutKicks ?? 0) - (away.shootOutKicks ?? 0);
  return lead === 0 ? undefined : lead > 0 ? home : away;
}

function playGroup(letter: string, teams: Team[]): { matches: Match[]; ranked: Team[] } {
  const matches = ['01', '23', '20', '13', '03', '12'].map(([home, away], index) => {
    const matchday = 1 + Math.floor(index / 2);
    const match = cupMatch(4 * (matchday - 1), 'GROUP_STAGE', teams[Number(home)], teams[Number(away)]);
    return { ...match, matchday, group: `GROUP_${letter}` };
  });
  return { matches, ranked: tableOf(teams, matches).map(({ team }) => team) };
}

export function worldCupMatches(): Match[] {
  const a = playGroup('A', nations.slice(0, 4));
  const b = playGroup('B', nations.slice(4));
  const semiFinals = [
    knockoutMatch(12, 'SEMI_FINALS', a.ranked[0], b.ranked[1]),
    knockoutMatch(12, 'SEMI_FINALS', b.ranked[0], a.ranked[1]),
  ];
  const final = knockoutMatch(16, 'FINAL', ...semiFinals.map((match) => winnerOf(match)?.team));
  return [...a.matches, ...b.matches, ...semiFinals, final];
}
