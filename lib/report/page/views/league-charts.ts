import * as Plot from '@observablehq/plot';
import { groupBy, sum } from '../../../base/collections.ts';
import type { RowOf } from '../../queries.ts';
import { type Pair, pairs } from '../bars.ts';
import { chartCard, colours, series, wholeTicks } from '../chart.ts';
import { type Standing, sidesOf } from '../football.ts';
import { hundredths, signedHundredths, tenths, whole } from '../format.ts';
import { around, labels, shortened, textWidth, toTheRight } from '../labels.ts';
import { card, missing } from '../parts.ts';

interface Step {
  id: string;
  team: string;
  played: number;
  points: number;
  colour: string;
}

function stepsOf({ team_id: id, team }: Standing, matches: RowOf<'matches'>[], colour: string): Step[] {
  let points = 0;
  const totals = [0, ...sidesOf(id, matches).map((side) => (points += side.points))];
  return totals.map((total, played) => ({ id, team, played, points: total, colour }));
}

export function pointsRace(standings: Standing[], matches: RowOf<'matches'>[]): HTMLElement {
  const lines = standings.map((team, place) => stepsOf(team, matches, series[place] ?? colours.grey));
  const leaders = lines.slice(0, series.length);
  const ends = leaders.flatMap((line) => line.slice(-1));
  const rounds = Math.max(...standings.map((team) => team.played));
  const line = { x: 'played', y: 'points', z: 'id', stroke: 'colour' };
  const level = groupBy(lines.flat(), (step) => `${step.points} points from ${step.played} played`);
  const tips = [...level].map(([record, steps]) => ({
    ...steps[0],
    title: [record, ...steps.map((step) => step.team)].join('\n'),
  }));
  return chartCard({
    title: 'Points over the rounds',
    note: 'Points won on the pitch, with the top four in colour.',
    rows: lines,
    columns: [
      { title: 'Team', kind: 'name', cell: (steps) => steps[0]?.team },
      {
        title: 'Points after each match',
        kind: 'text',
        cell: (steps) =>
          steps
            .slice(1)
            .map((step) => step.points)
            .join(', '),
      },
    ],
    plot(width) {
      const nameWidth = Math.min(width / 3, Math.max(...ends.map((end) => textWidth(end.team))) + 1);
      const names = ends.map((end) => ({
        x: end.played,
        y: end.points,
        text: shortened(end.team, nameWidth),
        colour: end.colour,
      }));
      return {
        height: width < 420 ? 300 : Math.min(720, Math.max(280, standings.length * 35)),
        marginLeft: 28,
        marginRight: nameWidth + 10,
        x: {
          label: 'Matches played',
          labelAnchor: 'center',
          ticks: wholeTicks(0, rounds, 8),
          tickFormat: 'd',
        },
        y: { grid: true, ticks: 6 },
        marks: [
          Plot.line(lines.slice(series.length).flat(), { ...line, strokeWidth: 1.2, strokeOpacity: 0.7 }),
          Plot.line(leaders.toReversed().flat(), { ...line, strokeWidth: 2.4 }),
          Plot.dot(ends, { x: 'played', y: 'points', fill: 'colour', r: 3.5 }),
          labels(names, toTheRight),
          Plot.tip(tips, Plot.pointer({ x: 'played', y: 'points', title: 'title' })),
        ],
      };
    },
  });
}

export function attackAndDefence(standings: Standing[]): HTMLElement {
  const points = standings.map((team) => ({
    text: team.team,
    x: team.goals_for / team.played,
    y: team.goals_against / team.played,
  }));
  const mean = sum(standings.map((team) => team.goals_for)) / sum(standings.map((team) => team.played));
  const rule = { stroke: colours.grey, strokeDasharray: '3 3' };
  const title = ({ text, x, y }: (typeof points)[number]): string =>
    `${text}\nScored ${hundredths(x)}, conceded ${hundredths(y)}`;
  return chartCard({
    title: 'Attack against defence',
    note: 'Goals a match. The best sides are at the top right, and the dashes mark the mean.',
    rows: points,
    columns: [
      { title: 'Team', kind: 'name', cell: (point) => point.text },
      { title: 'Scored', cell: (point) => hundredths(point.x) },
      { title: 'Conceded', cell: (point) => hundredths(point.y) },
    ],
    plot: () => ({
      height: Math.min(500, Math.max(330, standings.length * 24)),
      marginLeft: 30,
      x: { label: 'Scored', inset: 14, ticks: 4 },
      y: { label: 'Conceded', reverse: true, inset: 14, ticks: 4 },
      marks: [
        Plot.ruleX([mean], rule),
        Plot.ruleY([mean], rule),
        labels(points, around),
        Plot.dot(points, { x: 'x', y: 'y', r: 4.5, fill: colours.green, title, tip: true }),
      ],
    }),
  });
}

export function goalsAndXg(standings: Standing[]): HTMLElement {
  const title = 'Goals against xG';
  const note =
    'Goals scored and expected goals a match, where xG is known. The sharpest finishers come first.';
  const teams = standings
    .filter((team) => team.xg_games > 0)
    .map(({ team, goals_in_xg_games: goals, xg, xg_games: games }) => ({
      name: team,
      first: (goals ?? 0) / games,
      second: (xg ?? 0) / games,
      games,
      goals,
      xg,
    }))
    .sort(byGap);
  if (teams.length === 0) {
    return card(
      title,
      note,
      missing(
        'No match of this season has expected goals. Flashscore has them for recent seasons.',
        'pitchlake run --source flashscore',
      ),
    );
  }
  const legend = { Goals: colours.green, xG: colours.violet };
  return chartCard({
    title,
    note,
    legend,
    rows: teams,
    columns: [
      { title: 'Team', kind: 'name', cell: (team) => team.name },
      { title: 'Matches', cell: (team) => whole(team.games) },
      { title: 'Goals', cell: (team) => whole(team.goals) },
      { title: 'xG', cell: (team) => tenths(team.xg) },
    ],
    plot: (width) => pairs(teams, legend, hundredths, width),
  });
}

export function homeAdvantage(standings: Standing[]): HTMLElement {
  const title = 'Home advantage';
  const note = 'Points a match at home and away. Those who lean most on their own ground come first.';
  const teams = standings
    .flatMap(({ team: name, home_points_per_game: first, away_points_per_game: second }) =>
      first === null || second === null ? [] : [{ name, first, second }],
    )
    .sort(byGap);
  if (teams.length === 0) return card(title, note, missing('No team has played both at home and away yet.'));
  const legend = { Home: colours.green, Away: colours.orange };
  return chartCard({
    title,
    note,
    legend,
    rows: teams,
    columns: [
      { title: 'Team', kind: 'name', cell: (team) => team.name },
      { title: 'Home', cell: (team) => hundredths(team.first) },
      { title: 'Away', cell: (team) => hundredths(team.second) },
      { title: 'Gap', cell: (team) => signedHundredths(team.first - team.second) },
    ],
    plot: (width) => pairs(teams, legend, hundredths, width),
  });
}

function byGap(a: Pair, b: Pair): number {
  return b.first - b.second - (a.first - a.second);
}
