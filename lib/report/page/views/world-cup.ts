import * as Plot from '@observablehq/plot';
import { sum } from '../../../base/collections.ts';
import type { RowOf } from '../../queries.ts';
import { rankingFrame } from '../bars.ts';
import { chartCard, colourScale, colours } from '../chart.ts';
import { rowsOf } from '../data.ts';
import type { Child } from '../dom.ts';
import { chance, percent, tenths, whole } from '../format.ts';
import { card, figures, heading, missing, picker, row } from '../parts.ts';
import { type Choices, chosen } from '../route.ts';
import { table } from '../table.ts';

type Group = RowOf<'world-cup'>;

const groupings = [
  { value: 'nation', label: 'Nation' },
  { value: 'league', label: 'League' },
];

const legend = {
  Attack: colours.green,
  Midfield: colours.blue,
  Defence: colours.orange,
  'In goal or not known': colours.grey,
};

function goalsByPosition({ goals, attack_goals, midfield_goals, defence_goals }: Group): number[] {
  const outfield = [attack_goals ?? 0, midfield_goals ?? 0, defence_goals ?? 0];
  return [...outfield, goals - sum(outfield)];
}

function goalsChart(groups: Group[], noun: string): HTMLElement {
  const positions = Object.keys(legend);
  const parts = groups.flatMap((group, place) =>
    goalsByPosition(group).map((goals, index) => ({
      place,
      goals,
      position: positions[index],
      title: `${group.name}\n${positions[index]}: ${goals}`,
    })),
  );
  return chartCard({
    title: `Goals by ${noun.toLowerCase()} and position`,
    note: 'League goals of the called-up players.',
    legend,
    rows: groups,
    columns: [
      { title: noun, kind: 'name', cell: (group) => group.name },
      ...positions.map((title, index) => ({
        title,
        cell: (group: Group) => whole(goalsByPosition(group)[index]),
      })),
    ],
    plot: (width) => ({
      ...rankingFrame(
        groups.map((group) => group.name),
        width,
      ),
      marginRight: 36,
      x: { axis: null },
      color: colourScale(legend),
      marks: [
        Plot.barX(parts, {
          x: 'goals',
          y: 'place',
          fill: 'position',
          insetRight: 1,
          title: 'title',
          tip: true,
        }),
        Plot.text(groups, {
          x: 'goals',
          y: (_, place) => place,
          text: 'goals',
          textAnchor: 'start',
          dx: 6,
          fill: colours.ink,
        }),
      ],
    }),
  });
}

function totals(groups: Group[], noun: string): HTMLElement {
  const title = `Totals by ${noun.toLowerCase()}`;
  return card(
    title,
    'The provider lists only players who scored, so players and assists are partial.',
    table(title, groups, [
      { title: noun, kind: 'name', cell: (group) => group.name },
      { title: 'Players', cell: (group) => whole(group.players) },
      {
        title: 'Matches each',
        meaning: 'Mean matches of a player',
        isMinor: true,
        cell: (group) => tenths(group.avg_matches_played),
      },
      { title: 'Goals', kind: 'total', cell: (group) => whole(group.goals) },
      { title: 'Open play', cell: (group) => percent(group.open_play_pct) },
      { title: 'Assists', cell: (group) => whole(group.assists) },
    ]),
  );
}

function scorers(): HTMLElement {
  const title = 'Top scorers';
  const players = rowsOf('world-cup-scorers').sort(
    (a, b) => b.goals - a.goals || (b.assists ?? 0) - (a.assists ?? 0),
  );
  return card(
    title,
    'The called-up players with the most league goals.',
    table(title, players, [
      { title: 'Player', kind: 'name', cell: (player) => player.player },
      { title: 'Nation', kind: 'text', cell: (player) => player.nation },
      { title: 'Club', kind: 'text', isMinor: true, cell: (player) => player.club },
      { title: 'Goals', kind: 'total', cell: (player) => whole(player.goals) },
      { title: 'Assists', cell: (player) => whole(player.assists) },
    ]),
  );
}

export function worldCup(choices: Choices): Child[] {
  const by = chosen(
    choices.by,
    groupings.map(({ value }) => value),
  );
  const groups = rowsOf('world-cup', by).sort((a, b) => b.goals - a.goals);
  const [first] = groups;
  if (!first) {
    return [
      heading('Football', 'World Cup'),
      missing(
        'This needs the World Cup squads and the leagues’ scorers from football-data.org. Put your token for it in FOOTBALL_DATA_TOKEN.',
        'pitchlake run --source football-data-org',
      ),
    ];
  }
  const noun = groupings.find(({ value }) => value === by)?.label ?? by;
  const total = (value: (group: Group) => number | null): number =>
    sum(groups.map((group) => value(group) ?? 0));
  return [
    heading(
      `The squads in their leagues, ${first.league_season}`,
      `World Cup ${first.world_cup_season}`,
      picker('Group by', 'by', groupings, by),
    ),
    figures({
      'Players who scored': whole(total((group) => group.players)),
      'League goals': whole(total((group) => group.goals)),
      'From penalties': chance(total((group) => group.penalty_goals) / total((group) => group.goals)),
      'Their assists': whole(total((group) => group.assists)),
    }),
    row(goalsChart(groups, noun), totals(groups, noun)),
    scorers(),
  ];
}
