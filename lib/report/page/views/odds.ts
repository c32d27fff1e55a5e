import * as Plot from '@observablehq/plot';
import type { RowOf } from '../../queries.ts';
import { bars, upright } from '../bars.ts';
import { chartCard, colourScale, colours } from '../chart.ts';
import { all, rowsOf, valuesOf } from '../data.ts';
import type { Child } from '../dom.ts';
import { competitionName, competitionOptions } from '../football.ts';
import { chance, finePercent, hundredths, percent, whole } from '../format.ts';
import { card, figures, heading, missing, picker, plainOptions, row, stack } from '../parts.ts';
import { type Choices, chosen } from '../route.ts';
import { table } from '../table.ts';

const monthNames = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const outcomeNames: Record<string, string> = { H: 'Home win', D: 'Draw', A: 'Away win' };

function byLeague(season: string): HTMLElement {
  const leagues = rowsOf('odds-by-league', season)
    .flatMap((item) =>
      item.competition_id === null
        ? []
        : [{ ...item, name: competitionName(item.competition_id), value: item.hit_rate_pct }],
    )
    .sort((a, b) => b.value - a.value);
  return chartCard({
    title: 'Hit rate by league',
    note: 'How often the outcome with the lowest mean price happened.',
    rows: leagues,
    columns: [
      { title: 'League', kind: 'name', cell: (item) => item.name },
      { title: 'Matches', cell: (item) => whole(item.matches) },
      { title: 'Hit rate', cell: (item) => percent(item.hit_rate_pct) },
      { title: 'Favourite lost', cell: (item) => percent(item.upset_rate_pct) },
    ],
    plot: (width) => bars(leagues, percent, width),
  });
}

function byMonth(season: string): HTMLElement {
  // A season that spans two years runs from July.
  const firstMonth = /^\d{4}$/.test(season) ? 1 : 7;
  const months = rowsOf('odds-by-month', season)
    .map((item) => ({
      ...item,
      name: monthNames[item.month_number - 1] ?? '',
      value: item.hit_rate_pct,
      order: (item.month_number - firstMonth + 12) % 12,
    }))
    .sort((a, b) => a.order - b.order);
  return chartCard({
    title: 'Hit rate by month',
    note: 'In percent, over all leagues. A month with few matches swings widely.',
    rows: months,
    columns: [
      { title: 'Month', kind: 'name', cell: (item) => item.name },
      { title: 'Matches', cell: (item) => whole(item.matches) },
      { title: 'Hit rate', cell: (item) => percent(item.hit_rate_pct) },
    ],
    plot: (width) => upright(months, whole, width),
  });
}

function calibration(choices: Choices): HTMLElement {
  const competitions = valuesOf('calibration');
  const competition = chosen(choices.competition, [all, ...competitions]);
  const bands = rowsOf('calibration', competition).map((band) => ({
    ...band,
    outcome: outcomeNames[band.outcome],
  }));
  type Band = (typeof bands)[number];
  const legend = { 'Home win': colours.green, Draw: colours.grey, 'Away win': colours.orange };
  const axis = { domain: [0, 1], ticks: 5, tickFormat: chance, grid: true };
  const title = (band: Band): string =>
    `${band.outcome}: priced at ${chance(band.mean_probability)}\nHappened in ${chance(band.observed_probability)} of ${whole(band.matches)}`;
  return chartCard({
    picker: picker(
      'Competition',
      'competition',
      [{ value: all, label: 'All' }, ...competitionOptions(competitions)],
      competition,
    ),
    title: 'Calibration',
    note: 'Over all seasons. On the diagonal, things happen as often as the odds say. A larger dot has more matches.',
    legend,
    rows: bands,
    columns: [
      { title: 'Band', kind: 'text', cell: (band) => band.probability_band },
      { title: 'Outcome', kind: 'name', cell: (band) => band.outcome },
      { title: 'Matches', cell: (band) => whole(band.matches) },
      { title: 'Priced', cell: (band) => percent(100 * band.mean_probability) },
      { title: 'Happened', cell: (band) => percent(100 * band.observed_probability) },
      {
        title: 'Return',
        meaning: 'Return of a flat stake',
        cell: (band) => percent(band.flat_stake_return_pct),
      },
    ],
    plot: (width) => ({
      height: Math.min(width, 380),
      marginLeft: 44,
      x: { ...axis, label: 'Chance by the odds' },
      y: { ...axis, label: 'Happened' },
      r: { range: [2.5, 11] },
      color: colourScale(legend),
      marks: [
        Plot.line(
          [
            [0, 0],
            [1, 1],
          ],
          { stroke: colours.grey, strokeDasharray: '3 3' },
        ),
        Plot.dot(bands, {
          x: 'mean_probability',
          y: 'observed_probability',
          r: 'matches',
          fill: 'outcome',
          fillOpacity: 0.85,
          stroke: colours.card,
          strokeWidth: 1,
          title,
          tip: true,
        }),
      ],
    }),
  });
}

function margins(bookmakers: RowOf<'bookmakers'>[]): HTMLElement {
  const sorted = bookmakers.toSorted((a, b) => a.margin_pct - b.margin_pct);
  return chartCard({
    title: 'Bookmakers’ margins',
    note: 'By how much the chances implied by its three prices exceed 100%.',
    rows: sorted,
    columns: [
      { title: 'Bookmaker', kind: 'name', cell: (item) => item.bookmaker },
      { title: 'Margin', cell: (item) => finePercent(item.margin_pct) },
    ],
    plot: (width) =>
      bars(
        sorted.map((item) => ({ name: item.bookmaker, value: item.margin_pct })),
        percent,
        width,
      ),
  });
}

function deviations(bookmakers: RowOf<'bookmakers'>[]): HTMLElement {
  const title = 'Bookmakers’ deviations';
  const spread = (item: RowOf<'bookmakers'>): number =>
    (item.home_std_dev ?? 0) + (item.draw_std_dev ?? 0) + (item.away_std_dev ?? 0);
  return card(
    title,
    'Standard deviation of its price minus the mean price, within a season.',
    table(
      title,
      bookmakers.toSorted((a, b) => spread(b) - spread(a)),
      [
        { title: 'Bookmaker', kind: 'name', cell: (item) => item.bookmaker },
        { title: 'Matches', isMinor: true, cell: (item) => whole(item.matches) },
        { title: 'Home', cell: (item) => hundredths(item.home_std_dev) },
        { title: 'Draw', cell: (item) => hundredths(item.draw_std_dev) },
        { title: 'Away', cell: (item) => hundredths(item.away_std_dev) },
      ],
    ),
  );
}

export function odds(choices: Choices): Child[] {
  const title = 'How good are the odds?';
  const seasons = valuesOf('odds-by-league').sort().reverse();
  const season = chosen(choices.season, [all, ...seasons]);
  const total = rowsOf('odds-by-league', season).find((item) => item.competition_id === null);
  if (!total) {
    return [
      heading('Football', title),
      missing(
        'No played match in this lake has odds. The files of football-data.co.uk carry them.',
        'pitchlake run --source football-data-uk',
      ),
    ];
  }
  const bookmakers = rowsOf('bookmakers', season);
  return [
    heading(
      season === all ? 'All seasons' : season,
      title,
      picker('Season', 'season', [{ value: all, label: 'All' }, ...plainOptions(seasons)], season),
    ),
    figures({
      'Matches with odds': whole(total.matches),
      'Favourite won': percent(total.hit_rate_pct),
      'Favourite lost': percent(total.upset_rate_pct),
      'Mean chance given to the result': percent(total.weighted_accuracy_pct),
    }),
    row(
      stack(byLeague(season), byMonth(season), bookmakers.length > 0 && margins(bookmakers)),
      stack(calibration(choices), bookmakers.length > 0 && deviations(bookmakers)),
    ),
  ];
}
