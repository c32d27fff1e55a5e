import * as Plot from '@observablehq/plot';
import { unique } from '../../../base/collections.ts';
import type { RowOf } from '../../queries.ts';
import { chartCard, colourScale, colours, wholeTicks } from '../chart.ts';
import { all, rowsOf, valuesOf } from '../data.ts';
import { type Child, h } from '../dom.ts';
import { competitionName, competitionOptions, teamLink } from '../football.ts';
import { chance, score, signedScore, tenths, unknown, weekday, whole } from '../format.ts';
import { card, heading, missing, picker, plainOptions, row, splitBar } from '../parts.ts';
import { type Choices, chosen } from '../route.ts';
import { table } from '../table.ts';

type Fixture = RowOf<'fixtures'>;
type Score = RowOf<'forecast-record'>;

/** The first is shown until the reader chooses another. */
const modelColours: Record<string, string> = {
  'rating-odds': colours.green,
  rating: colours.blue,
  'dixon-coles': colours.orange,
  'base-rate': colours.grey,
};

/** A year's score from fewer is mostly luck. */
const fewestMatches = 30;

const modelNotes: Record<string, string> = {
  'rating-odds': 'Ratings that also learn from past odds',
  rating: 'Team ratings, from play alone',
  'dixon-coles': 'Attack and defence, from goals',
  'base-rate': 'The same for every match of a league',
};

function marketOf({
  market_home_probability: home,
  market_draw_probability: draw,
  market_away_probability: away,
}: Fixture): string {
  return home === null ? unknown : [home, draw, away].map(chance).join(' · ');
}

function comingFixtures(fixtures: Fixture[], model: string): HTMLElement {
  const title = 'Coming fixtures';
  const note = `Each competition’s next two weeks of play, by the ${model} model. The market is the bookmakers’ mean prices without their margin.`;
  if (fixtures.length === 0)
    return card(
      title,
      note,
      missing('The lake knows of no coming match here. A run fetches the next fixtures.', 'pitchlake run'),
    );
  return card(
    title,
    note,
    table(title, fixtures, [
      { title: 'Date', kind: 'text', isMinor: true, cell: (match) => weekday(match.match_date) },
      {
        title: 'Competition',
        kind: 'text',
        isMinor: true,
        cell: (match) => competitionName(match.competition_id),
      },
      {
        title: 'Match',
        kind: 'name',
        cell: (match) =>
          h(
            'span',
            { class: 'pairing' },
            h('time', {}, weekday(match.match_date)),
            teamLink(match.home_team_id),
            h('small', {}, ' v '),
            teamLink(match.away_team_id),
          ),
      },
      {
        title: 'Home, draw, away',
        kind: 'bar',
        cell: (match) =>
          splitBar([match.home_probability, match.draw_probability, match.away_probability], chance),
      },
      { title: 'Market', isMinor: true, cell: marketOf },
      {
        title: 'Goals',
        meaning: 'Expected goals',
        isMinor: true,
        cell: (match) => `${tenths(match.expected_home_goals)} – ${tenths(match.expected_away_goals)}`,
      },
      { title: 'Over 2.5', isMinor: true, cell: (match) => chance(match.over_2_5_probability) },
    ]),
  );
}

function record(totals: Score[]): HTMLElement {
  const title = 'The models’ record';
  const hasMarket = totals.some((total) => total.market_matches > 0);
  const rpsOf = (total: Score): number =>
    hasMarket ? (total.market_rps ?? Number.NaN) + (total.rps_behind_market ?? 0) : total.rps;
  const basis = hasMarket
    ? 'Each model meets the closing market on the same matches.'
    : 'No match here has closing odds to compare with.';
  return card(
    title,
    `Ranked probability score of forecasts made from earlier days only. Lower is better. ${basis} The models’ settings were tuned on seasons up to 2018/2019.`,
    table(
      title,
      totals.toSorted((a, b) => rpsOf(a) - rpsOf(b)),
      [
        {
          title: 'Model',
          kind: 'name',
          cell: (total) =>
            h('span', { class: 'captioned' }, total.model, h('small', {}, modelNotes[total.model])),
        },
        {
          title: 'Matches',
          isMinor: true,
          cell: (total) => whole(hasMarket ? total.market_matches : total.matches),
        },
        { title: 'Score', kind: 'total', cell: (total) => score(rpsOf(total)) },
        { title: 'Market', cell: (total) => score(total.market_rps) },
        { title: 'Behind', cell: (total) => signedScore(total.rps_behind_market) },
      ],
    ),
  );
}

function gapBySeason(scores: Score[]): HTMLElement {
  const years = scores.map((item) => item.start_year ?? 0);
  const point = { x: 'start_year', y: 'rps_behind_market' };
  const title = (item: Score): string =>
    `${item.model}, ${item.start_year}\n${signedScore(item.rps_behind_market)} over ${whole(item.market_matches)} matches`;
  return chartCard({
    title: 'Distance from the closing market',
    note: `A model’s score minus the market’s, by the year in which the season began. Below 0 it beat the market. A year needs ${fewestMatches} matches.`,
    legend: modelColours,
    rows: scores,
    columns: [
      { title: 'Year', kind: 'text', cell: (item) => String(item.start_year) },
      { title: 'Model', kind: 'name', cell: (item) => item.model },
      { title: 'Matches', cell: (item) => whole(item.market_matches) },
      { title: 'Behind', cell: (item) => signedScore(item.rps_behind_market) },
    ],
    plot: (width) => ({
      height: 240,
      marginTop: 8,
      marginLeft: 48,
      x: {
        ticks: wholeTicks(Math.min(...years), Math.max(...years), width / 70),
        tickFormat: 'd',
        inset: 16,
      },
      y: { grid: true, ticks: 5, nice: true },
      color: colourScale(modelColours),
      marks: [
        Plot.ruleY([0], { stroke: colours.ink }),
        Plot.line(scores, { ...point, stroke: 'model', strokeWidth: 2 }),
        Plot.dot(scores, { ...point, fill: 'model', r: 3, title, tip: true }),
      ],
    }),
  });
}

export function forecasts(choices: Choices): Child[] {
  const models = Object.keys(modelColours);
  const model = chosen(choices.model, models);
  const fixtures = rowsOf('fixtures', model);
  const competitions = unique([
    ...valuesOf('forecast-record'),
    ...fixtures.map((match) => match.competition_id),
  ]);
  if (competitions.length === 0) {
    return [
      heading('Football', 'Forecasts'),
      missing('Forecasts are made for every match in the lake, by a run without --select.', 'pitchlake run'),
    ];
  }
  const competition = chosen(choices.competition, [all, ...competitions]);
  const scores = rowsOf('forecast-record', competition);
  const totals = scores.filter((item) => item.start_year === null);
  const yearly = scores.filter((item) => item.start_year !== null && item.market_matches >= fewestMatches);
  return [
    heading(
      competition === all ? 'All competitions' : competitionName(competition),
      'Forecasts',
      picker(
        'Competition',
        'competition',
        [{ value: all, label: 'All' }, ...competitionOptions(competitions)],
        competition,
      ),
      picker('Model', 'model', plainOptions(models), model),
    ),
    comingFixtures(
      fixtures.filter((match) => competition === all || match.competition_id === competition),
      model,
    ),
    row(totals.length > 0 && record(totals), yearly.length > 0 && gapBySeason(yearly)),
  ];
}
