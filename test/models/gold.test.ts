import { beforeAll, describe, expect, it } from 'vitest';
import { addDays } from '../../lib/base/dates.ts';
import { TestLake } from '../support/lake.ts';
import { resultsFile } from '../support/results-file.ts';

/** Matches written as `Alder 2-1 Birch`, a week apart, each with any further columns. */
function league(Div, ...matches) {
  return matches.map((match, week) => {
    const [text, more] = [match].flat();
    const [, HomeTeam, FTHG, FTAG, AwayTeam] = /(\w+) (\d+)-(\d+) (\w+)/.exec(text);
    return { Div, Date: addDays('2023-08-19', week * 7), HomeTeam, AwayTeam, FTHG, FTAG, ...more };
  });
}

const prices = (prefix, [H, D, A]) => ({ [`${prefix}H`]: H, [`${prefix}D`]: D, [`${prefix}A`]: A });
// Alder and Birch have 6 points each. Birch has the better goal difference, and Alder won their meetings.
const levelOnPoints = ['Alder 1-0 Birch', 'Birch 0-1 Alder', 'Birch 9-0 Cedar', 'Cedar 0-9 Birch'];

const lake = new TestLake({
  pointsAdjustments: [{ competition: 'germany-bundesliga', season: '2023/2024', team: 'birch', points: -2 }],
});

beforeAll(() =>
  lake.ingest({
    'leagues.csv': resultsFile([
      ...league('E0', ...levelOnPoints),
      ...league('SP1', ...levelOnPoints),
      ...league('D1', ...levelOnPoints),
      ...league('I1', 'Alder 1-0 Birch', 'Birch 9-0 Cedar'),
      ...league(
        'B1',
        'Alder 1-0 Birch',
        'Alder 0-5 Elm',
        'Cedar 0-0 Elm',
        'Cedar 0-0 Birch',
        'Cedar 0-0 Fir',
      ),
      ...league(
        'F1',
        ['Oak 4-0 Pine', { HxG: 1.2, AxG: 2, HS: 10, HST: 5, AS: 0, AST: 0 }],
        ['Pine 1-3 Oak', { HxG: 3.41, AxG: 0.9, HS: 8, HST: 2, AS: 4, AST: 4 }],
        ['Oak 1-1 Yew', { HxG: 2.5, AxG: 0 }],
        'Yew 0-2 Oak',
        'Oak 0-1 Ash',
        'Ash 2-2 Oak',
      ),
      ...league(
        'N1',
        // As doubles, 2.1 + 2.2 is not 2.15 + 2.15.
        ['Oak 1-0 Pine', { ...prices('B365', [2.1, 4, 2.15]), ...prices('WH', [2.2, 4, 2.15]) }],
        [
          'Pine 0-1 Oak',
          {
            ...prices('B365', [1.5, 4, 6]),
            ...prices('WH', [2.5, 4, 2]),
            ...prices('Max', [9, 9, 9]),
            ...prices('PSC', [4, 4, 2]),
          },
        ],
        ['Oak 2-0 Yew', prices('PSC', [1.25, 8, 8])],
      ),
    ]),
  }),
);

describe('a league table', () => {
  it.each([
    ['goal difference', 'england-premier-league', ['Birch', 'Alder']],
    ['their meetings', 'spain-la-liga', ['Alder', 'Birch']],
    ['goal difference until they have met twice', 'italy-serie-a', ['Birch', 'Alder']],
    ['wins', 'belgium-pro-league', ['Elm', 'Alder', 'Cedar']],
  ])('parts level teams by %s in %s', async (_, competition, order) => {
    const table = await lake.named('league-table', { competition });
    expect(table.slice(0, order.length).map(({ team }) => team)).toEqual(order);
  });

  it('ranks by adjusted points and keeps the points from results', async () => {
    const rows = await lake.query(
      "select total_points, points_adjustment, table_position from gold.fact_team_performance where team_id = 'germany-birch'",
    );
    expect(rows).toEqual([{ total_points: 6, points_adjustment: -2, table_position: 2 }]);
  });
});

describe('statistics', () => {
  it('are averaged over the matches that have them, and are NULL where none does', async () => {
    const [oak] = await lake.query("select * from gold.fact_team_performance where team_id = 'france-oak'");
    expect(oak).toMatchObject({
      total_games: 6,
      avg_xg: expect.closeTo(4.6 / 3),
      avg_shot_accuracy_pct: 75,
      avg_possession: null,
    });
  });

  it('give conversion over the matches with shots, and strength against the league', async () => {
    const [oak] = await lake.query(
      "select * from gold.fact_attack_defense_metrics where team_id = 'france-oak'",
    );
    expect(oak).toMatchObject({
      shot_conversion_pct: 50,
      clean_sheets: 2,
      games_without_scoring: 1,
      attack_strength: expect.closeTo(2 / (17 / 12)),
      defense_strength: expect.closeTo((5 / 17) * 2),
    });
  });

  it('class a match by the first rule that holds', async () => {
    const rows = await lake.query(
      'select performance_classification, conversion_efficiency_away_pct from gold.fact_xg_analysis order by match_date',
    );
    expect(rows.map(Object.values)).toEqual([
      ['Home Overperformed', 0],
      ['Away Overperformed', expect.closeTo(333.33)],
      ['As Expected', null],
    ]);
  });

  it('give a head-to-head record in both directions, and by who was at home', async () => {
    const both = await lake.query(
      "select team, wins, goals_scored from gold.fact_head_to_head where 'france-pine' in (team_id, opponent_id) order by 1",
    );
    expect(both.map(Object.values)).toEqual([
      ['Oak', 2, 7],
      ['Pine', 0, 1],
    ]);
    expect(
      await lake.named('head-to-head', { team: 'pine', opponent: 'Oak', competition: 'france-ligue-1' }),
    ).toMatchObject([
      { home_team: 'Pine', matches: 1, away_wins: 1 },
      { home_team: 'Oak', matches: 1, home_wins: 1 },
    ]);
  });

  it('give form over the last five matches, oldest first', async () => {
    expect(await lake.named('recent-form', { team: 'france-oak' })).toMatchObject([
      { form: 'WDWLD', points: 8 },
    ]);
  });
});

describe('odds', () => {
  let odds;
  beforeAll(async () => {
    odds = await lake.query('select * from gold.fact_match_odds order by match_date');
  });

  it('have no favourite when the means tie exactly', () => {
    expect(odds[0]).toMatchObject({ favourite: null, is_favourite_correct: null, mean_home_odds: 2.15 });
  });

  it('come from the opening prices of individual bookmakers', () => {
    expect(odds[1]).toMatchObject({
      bookmaker_count: 2,
      mean_home_odds: 2,
      best_away_odds: 6,
      margin_pct: expect.closeTo(0),
      favourite: 'H',
      is_favourite_correct: false,
      result_probability: expect.closeTo(0.25),
      closing_away_probability: expect.closeTo(0.5),
    });
  });

  it('fall back on closing prices', () => {
    expect(odds[2]).toMatchObject({
      timing: 'closing',
      margin_pct: expect.closeTo(5),
      is_favourite_correct: true,
    });
  });

  it('are summed up by league and by band', async () => {
    expect(await lake.query('select * from gold.odds_accuracy_by_league')).toMatchObject([
      { matches: 3, hits: 1, upset_rate_pct: expect.closeTo(33.33) },
    ]);
    expect(
      await lake.query(
        "select * from gold.odds_calibration where outcome = 'A' and probability_band = '0.2-0.3'",
      ),
    ).toMatchObject([{ matches: 1, observed_probability: 1, flat_stake_return_pct: 300 }]);
  });
});
