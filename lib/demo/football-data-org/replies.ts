// A season's four feeds, in the provider's shapes.
import { entryOf, groupBy, unique } from '../../base/collections.ts';
import type { IsoDate } from '../../base/dates.ts';
import { seededRandom } from '../random.ts';
import { type Area, type Person, referees, type Team } from './people.ts';
import { type Match, type Side, tableOf, winnerOf } from './seasons.ts';

export interface SeasonView {
  area: Area;
  competition: { id: number; name: string; code: string; type: string };
  matches: Match[];
  today: IsoDate;
}

const unknown = { home: null, away: null };

function played({ matches, today }: SeasonView): Match[] {
  return matches.filter(({ date }) => date < today);
}

function teamsIn(matches: Match[]): Team[] {
  return unique(matches.flatMap(({ sides }) => sides.map(({ team }) => team)));
}

function brief({ id, name }: Team): object {
  return { id, name, tla: name.slice(0, 3).toUpperCase() };
}

export function seasonJson(view: SeasonView): object {
  const dates = view.matches.map(({ date }) => date).sort();
  const currentMatchday = Math.max(1, ...played(view).map(({ matchday }) => matchday ?? 0));
  return { startDate: dates[0], endDate: dates.at(-1), currentMatchday };
}

function scoreJson(match: Match): object {
  const [home, away] = match.sides;
  const both = (read: (side: Side) => number | undefined): object => ({ home: read(home), away: read(away) });
  const winner = winnerOf(match);
  return {
    winner: winner === home ? 'HOME_TEAM' : winner === away ? 'AWAY_TEAM' : 'DRAW',
    duration: 'REGULAR',
    fullTime: both((side) => side.goals + (side.shootOutKicks ?? 0)),
    halfTime: both((side) => side.halfTimeGoals),
    ...(home.shootOutKicks !== undefined && {
      duration: 'PENALTY_SHOOTOUT',
      regularTime: both((side) => side.goals),
      extraTime: both(() => 0),
      penalties: both((side) => side.shootOutKicks),
    }),
  };
}

function matchesJson(view: SeasonView): object[] {
  const { area, competition, today } = view;
  const season = seasonJson(view);
  return view.matches.map((match) => {
    const isPlayed = match.date < today;
    const isDrawn = (match.drawnDate ?? today) <= today;
    const [homeTeam, awayTeam] = match.sides.map(({ team }) =>
      isDrawn ? brief(team) : { id: null, name: null },
    );
    const { id, name, nationality } = referees[match.id % referees.length] as Person;
    return {
      ...{
        area,
        competition,
        season,
        id: match.id,
        utcDate: match.kickOff.toISOString().replace('.000', ''),
      },
      ...{ status: isPlayed ? 'FINISHED' : 'TIMED', stage: match.stage },
      ...{ matchday: match.matchday ?? null, group: match.group ?? null, homeTeam, awayTeam },
      score: isPlayed
        ? scoreJson(match)
        : { winner: null, duration: 'REGULAR', fullTime: unknown, halfTime: unknown },
      referees: isPlayed ? [{ id, name, type: 'REFEREE', nationality }] : [],
    };
  });
}

function standingsJson({ matches, today }: SeasonView): object[] {
  const groups = groupBy(
    matches.filter(({ matchday }) => matchday),
    ({ group }) => group?.replace('GROUP_', 'Group ') ?? null,
  );
  return [...groups].map(([group, fixtures]) => {
    const results = fixtures.filter(({ date }) => date < today);
    const rows = tableOf(teamsIn(fixtures), results);
    const table = rows.map((row, index) => ({ position: index + 1, ...row, team: brief(row.team) }));
    return { stage: group ? 'ALL' : 'REGULAR_SEASON', type: 'TOTAL', group, table };
  });
}

function scorersJson(view: SeasonView): object[] {
  type Tally = { team: Team; goals: number; assists: number; penalties: number };
  const tallies = new Map<Person, Tally>();
  const sides = played(view).flatMap(({ id, sides }) => sides.map((side) => ({ id, ...side })));
  for (const { id, team, goals } of sides) {
    const random = seededRandom(`goals ${id} ${team.id}`);
    // A squad is listed from the goalkeeper forwards, and the root favours its end.
    const someone = (): Tally => {
      const player = team.squad[Math.floor(random() ** 0.4 * team.squad.length)] as Person;
      return entryOf(tallies, player, () => ({ team, goals: 0, assists: 0, penalties: 0 }));
    };
    for (let goal = 0; goal < goals; goal++) {
      const scorer = someone();
      scorer.goals++;
      if (random() < 0.1) scorer.penalties++;
      else someone().assists++;
    }
  }
  return [...tallies]
    .filter(([, { goals }]) => goals > 0)
    .sort(([, a], [, b]) => b.goals - a.goals)
    .map(([{ position, ...player }, { team, goals, assists, penalties }]) => ({
      player: { ...player, section: position, position: null },
      team: brief(team),
      playedMatches: Math.max(1, sides.filter((side) => side.team === team).length - (player.id % 3)),
      ...{ goals, assists: assists || null, penalties: penalties || null },
    }));
}

/** The rows of each feed, by its name in the path and in the reply. */
export const feeds: Record<string, (view: SeasonView) => object[]> = {
  matches: matchesJson,
  teams: ({ matches }) =>
    teamsIn(matches).map((team) => ({ ...brief(team), area: team.area, squad: team.squad })),
  standings: standingsJson,
  scorers: scorersJson,
};
