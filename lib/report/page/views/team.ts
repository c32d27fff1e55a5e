import * as Plot from '@observablehq/plot';
import { unique } from '../../../base/collections.ts';
import { daysBetween } from '../../../base/dates.ts';
import type { RowOf } from '../../queries.ts';
import { chartCard, colours } from '../chart.ts';
import { keysOf, rowsOf } from '../data.ts';
import { type Child, h } from '../dom.ts';
import {
  chosenSeason,
  competitionName,
  competitionOf,
  defaultCompetition,
  form,
  noMatches,
  resultChip,
  type Season,
  type Side,
  seasonsIn,
  sidesOf,
  standingsOf,
  teamLink,
  teamName,
  teamsThatPlayed,
} from '../football.ts';
import { day, hundredths, signedHundredths, unknown, whole } from '../format.ts';
import {
  card,
  figures,
  heading,
  missing,
  type Option,
  picker,
  plainOptions,
  row,
  splitBar,
} from '../parts.ts';
import { type Choices, chosen } from '../route.ts';
import { type Column, table } from '../table.ts';

const longestBreakDays = 270;

function xgOf({ match: { home_xg, away_xg }, isHome }: Side): string {
  return (isHome ? [home_xg, away_xg] : [away_xg, home_xg]).map(hundredths).join(' – ');
}

function matchList(sides: Side[], season: Season): HTMLElement {
  const xg: Column<Side> = {
    title: 'xG',
    meaning: 'Expected goals',
    isMinor: true,
    cell: (side) => (side.match.home_xg === null ? unknown : xgOf(side)),
  };
  const opponentOf = ({ opponent, match }: Side): Child =>
    h('span', {}, teamLink(opponent, season), match.stage && h('small', {}, ` ${match.stage}`));
  return card(
    'Matches',
    `${competitionName(season.competition)} ${season.season}, the latest first. Its own goals stand first.`,
    table('Matches', sides.toReversed(), [
      { title: 'Date', kind: 'text', cell: (side) => day(side.match.match_date) },
      { title: 'Opponent', kind: 'name', cell: opponentOf },
      { title: 'At', kind: 'text', cell: (side) => (side.isHome ? 'Home' : 'Away') },
      ...(sides.some((side) => side.match.home_xg !== null) ? [xg] : []),
      {
        title: 'Score',
        kind: 'total',
        cell: (side) => h('span', { class: 'form' }, `${side.scored}–${side.conceded} `, resultChip(side)),
      },
    ]),
  );
}

/** Numbers the stretches of time that the lake covers, so that no line is drawn across a season that it lacks. */
function spellsOf(ratings: RowOf<'ratings'>[]): number[] {
  let spell = 0;
  return ratings.map(({ match_date }, index) => {
    if (daysBetween(ratings[index - 1]?.match_date ?? match_date, match_date) > longestBreakDays) spell++;
    return spell;
  });
}

function rating(team: string, sides: Side[], season: Season): HTMLElement {
  const title = 'Rating';
  const { country } = competitionOf(season.competition);
  const note = `Strength before each match in the competitions of ${country}, as a log ratio of goals. 0 is an average side of the top division, and the band is this season.`;
  const ratings = rowsOf('ratings', team).filter((item) => item.country === country);
  if (ratings.length === 0)
    return card(
      title,
      note,
      missing('Ratings come with the forecasts, which a run without --select builds.', 'pitchlake run'),
    );
  const point = {
    x: (item: RowOf<'ratings'>) => new Date(item.match_date),
    y: 'rating',
    z: spellsOf(ratings),
  };
  const [x1, x2] = [sides[0], sides.at(-1)].map((side) => new Date(side?.match.match_date ?? ''));
  const tip = (item: RowOf<'ratings'>): string => `${day(item.match_date)}: ${signedHundredths(item.rating)}`;
  return chartCard({
    title,
    note,
    rows: ratings.toReversed(),
    columns: [
      { title: 'Date', kind: 'name', cell: (item) => day(item.match_date) },
      { title: 'Rating', cell: (item) => signedHundredths(item.rating) },
    ],
    plot: (width) => ({
      height: 240,
      marginTop: 8,
      marginBottom: 36,
      x: { ticks: width / 140 },
      y: { grid: true, ticks: 5, nice: true },
      marks: [
        Plot.rectX([0], { x1: () => x1, x2: () => x2, fill: colours.green, fillOpacity: 0.1 }),
        Plot.ruleY([0], { stroke: colours.grey }),
        Plot.line(ratings, { ...point, stroke: colours.green, strokeWidth: 1.8, title: tip, tip: 'x' }),
      ],
    }),
  });
}

function headToHead(team: string): HTMLElement {
  const records = rowsOf('head-to-head', team).sort(
    (a, b) => b.total_matches - a.total_matches || b.wins - a.wins,
  );
  return card(
    'Head to head',
    'Over every competition and season in the lake, the most frequent opponents first.',
    table('Head to head', records, [
      { title: 'Opponent', kind: 'name', cell: (record) => teamLink(record.opponent_id) },
      { title: 'P', meaning: 'Played', cell: (record) => whole(record.total_matches) },
      {
        title: 'Won, drawn, lost',
        kind: 'bar',
        cell: ({ wins, draws, losses }) => splitBar([wins, draws, losses], whole),
      },
      { title: 'Goals', cell: (record) => `${record.goals_scored}–${record.goals_conceded}` },
      { title: 'Last met', isMinor: true, cell: (record) => day(record.last_match_date) },
    ]),
  );
}

function teamOptions(): Option[] {
  return [...teamsThatPlayed]
    .map((id) => ({ value: id, label: teamName(id), group: rowsOf('teams', id)[0]?.country ?? '' }))
    .sort((a, b) => a.group.localeCompare(b.group) || a.label.localeCompare(b.label));
}

/** The leader of the season that the League section shows. */
function defaultTeam(choices: Choices): string | undefined {
  return standingsOf(
    chosenSeason({ competition: defaultCompetition, ...choices }, seasonsIn(keysOf('standings'))),
  )[0]?.team_id;
}

export function team(choices: Choices): Child[] {
  const options = teamOptions();
  if (options.length === 0) return [heading('Football', 'Team'), noMatches()];
  const id = chosen(
    choices.team ?? defaultTeam(choices),
    options.map(({ value }) => value),
  );
  const offered = seasonsIn(keysOf('matches', id));
  const season = chosen(
    choices.season,
    offered.map((item) => item.season),
  );
  const entered = offered.filter((item) => item.season === season);
  const current = chosenSeason(choices, entered);
  const sides = sidesOf(id, rowsOf('matches', current.competition, season));
  const standings = standingsOf(current);
  const record = standings.find((standing) => standing.team_id === id);
  const competitions = entered.map(({ competition }) => ({
    value: competition,
    label: competitionName(competition),
  }));
  return [
    heading(
      `${competitionName(current.competition)} · ${season}`,
      teamName(id),
      picker('Team', 'team', options, id),
      picker('Season', 'season', plainOptions(unique(offered.map((item) => item.season))), season, {
        team: id,
      }),
      entered.length > 1 &&
        picker('Competition', 'competition', competitions, current.competition, { team: id }),
    ),
    record &&
      figures({
        ...(record.table_position !== null && {
          Place: `${record.table_position} of ${standings.length}`,
          Points: whole(record.points),
        }),
        'Won, drawn, lost': `${record.won}–${record.drawn}–${record.lost}`,
        Goals: `${record.goals_for}–${record.goals_against}`,
        Form: form(sides),
      }),
    rating(id, sides, current),
    row(matchList(sides, current), headToHead(id)),
  ];
}
