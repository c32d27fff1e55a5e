import { sum, unique } from '../../../base/collections.ts';
import type { RowOf } from '../../queries.ts';
import { keysOf, rowsOf } from '../data.ts';
import { type Child, h } from '../dom.ts';
import {
  chosenSeason,
  competitionOf,
  competitionOptions,
  defaultCompetition,
  form,
  noMatches,
  type Season,
  type Standing,
  seasonsIn,
  sidesOf,
  standingsOf,
  teamLink,
} from '../football.ts';
import { chance, hundredths, signed, whole } from '../format.ts';
import { card, figures, heading, picker, plainOptions, row } from '../parts.ts';
import type { Choices } from '../route.ts';
import { type Column, table } from '../table.ts';
import { attackAndDefence, goalsAndXg, homeAdvantage, pointsRace } from './league-charts.ts';

function pointsOf({ points, points_adjustment }: Standing): Child {
  const mark = points_adjustment !== 0 && h('small', {}, `(${signed(points_adjustment)}) `);
  return h('span', {}, mark, whole(points));
}

function leagueTable(standings: Standing[], matches: RowOf<'matches'>[], season: Season): HTMLElement {
  const { is_league } = competitionOf(season.competition);
  const place: Column<Standing> = {
    title: '#',
    meaning: 'Place',
    kind: 'rank',
    cell: (team) => whole(team.table_position),
  };
  const isAdjusted = standings.some((team) => team.points_adjustment !== 0);
  const note = `Form is the last five matches, the latest on the right.${isAdjusted ? ' Points include the adjustment in brackets.' : ''}`;
  return card(
    is_league ? 'Table' : 'Records over all rounds',
    note,
    table('Table', standings, [
      ...(is_league ? [place] : []),
      { title: 'Team', kind: 'name', cell: (team) => teamLink(team.team_id, season) },
      { title: 'P', meaning: 'Played', cell: (team) => whole(team.played) },
      { title: 'W', meaning: 'Won', isMinor: true, cell: (team) => whole(team.won) },
      { title: 'D', meaning: 'Drawn', isMinor: true, cell: (team) => whole(team.drawn) },
      { title: 'L', meaning: 'Lost', isMinor: true, cell: (team) => whole(team.lost) },
      { title: 'Goals', isMinor: true, cell: (team) => `${team.goals_for}–${team.goals_against}` },
      {
        title: 'GD',
        meaning: 'Goal difference',
        cell: (team) => signed(team.goals_for - team.goals_against),
      },
      { title: 'Pts', meaning: 'Points', kind: 'total', cell: pointsOf },
      { title: 'Form', cell: (team) => form(sidesOf(team.team_id, matches)) },
    ]),
  );
}

function seasonFigures(standings: Standing[]): HTMLElement {
  const total = (value: (team: Standing) => number): number => sum(standings.map(value));
  const matches = total((team) => team.played) / 2;
  return figures({
    Matches: whole(matches),
    'Goals a match': hundredths(total((team) => team.goals_for) / matches),
    'Home wins': chance(total((team) => team.won_at_home) / matches),
    Draws: chance(total((team) => team.drawn) / 2 / matches),
    'Away wins': chance(total((team) => team.won - team.won_at_home) / matches),
  });
}

export function league(choices: Choices): Child[] {
  const offered = seasonsIn(keysOf('standings'));
  if (offered.length === 0) return [heading('Football', 'League'), noMatches()];
  const current = chosenSeason({ competition: defaultCompetition, ...choices }, offered);
  const { championship, country, is_league } = competitionOf(current.competition);
  const seasons = offered
    .filter((item) => item.competition === current.competition)
    .map((item) => item.season);
  const standings = standingsOf(current);
  const hasXg = standings.some((team) => team.xg_games > 0);
  // As in the table, a league's play-offs do not count.
  const matches = rowsOf('matches', current.competition, current.season).filter(
    ({ stage }) => !(is_league && stage),
  );
  return [
    heading(
      `${country} · ${current.season}`,
      championship,
      picker(
        'Competition',
        'competition',
        competitionOptions(unique(offered.map((item) => item.competition))),
        current.competition,
      ),
      picker('Season', 'season', plainOptions(seasons), current.season),
    ),
    seasonFigures(standings),
    row(leagueTable(standings, matches, current), pointsRace(standings, matches)),
    row(attackAndDefence(standings), hasXg && goalsAndXg(standings), homeAdvantage(standings)),
    // Without xG its card only says so, and leaves the row to the charts.
    !hasXg && goalsAndXg(standings),
  ];
}
