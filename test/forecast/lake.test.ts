import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { TestLake } from '../support/lake.ts';
import { asCsv, inventSeason, teamsNamed } from './invented.ts';

const teams = teamsNamed('Alto', 6);
const [oldest, last, whole] = [2021, 2022, 2023].map((year) => inventSeason({ year, teams }));
const current = whole
  .slice(0, 21)
  .map((match, index) => ({ ...match, xg: index % 2 ? [1 + index / 10, 0.7] : undefined }));
const coming = whole
  .slice(21, 27)
  .map(({ division, date, home, away }) => ({ division, date, home, away, odds: [9, 9, 1.2] }));
const today = coming[0].date;
const files = {
  'oldest.csv': asCsv(oldest),
  'last.csv': asCsv(last),
  'current.csv': asCsv(current),
  'spain.csv': asCsv(inventSeason({ division: 'SP1', year: 2022, teams: teamsNamed('Real', 6) })),
  'fixtures.csv': asCsv(coming),
};
const request = {
  today,
  select: ['gold.ml_features_matches', 'gold.forecast_scores', 'gold.dim_teams', 'gold.dim_team_aliases'],
};
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const lake = new TestLake();

beforeAll(() => lake.ingest(files, request));

describe('a lake with results and fixtures', () => {
  it('forecasts every match by every model, and has the market where it closed', async () => {
    const rows = await lake.query(
      'select model, count(*) as matches from gold.fact_match_predictions group by model',
    );
    expect(Object.fromEntries(rows.map(({ model, matches }) => [model, matches]))).toEqual({
      'base-rate': 117,
      'dixon-coles': 117,
      rating: 117,
      'rating-odds': 117,
      'closing-market': 111,
    });
    const over =
      "select min(over_2_5_probability) from gold.fact_match_predictions where model = 'closing-market'";
    expect(await lake.value(over)).toBeCloseTo(0.625, 9);
  });

  it("takes a fixture's form from the last five matches played, and its rest from the fixture before", async () => {
    const { home, date } = coming.at(-1);
    const plays = (match) => match.home === home || match.away === home;
    const side = (match) => Number(match.away === home);
    const lastFive = current.filter(plays).slice(-5);
    const [features] = await lake.query(`
      select features.* from gold.ml_features_matches as features
      join gold.dim_teams on team_id = home_team_id where team = '${home}' and match_date = '${date}'`);
    expect(features).toMatchObject({
      home_recent_matches: 5,
      home_recent_avg_goals: expect.closeTo(mean(lastFive.map((match) => match.goals[side(match)])), 9),
      home_recent_avg_xg: expect.closeTo(mean(lastFive.flatMap((match) => match.xg?.[side(match)] ?? [])), 9),
      home_recent_win_rate: mean(
        lastFive.map((match) => Number(match.goals[side(match)] > match.goals[1 - side(match)])),
      ),
      home_rest_days: (Date.parse(date) - Date.parse(coming.find(plays).date)) / 86_400_000,
      match_result: null,
    });
  });

  it("knows nothing before a team's first match", async () => {
    const [first] = await lake.query('select * from gold.ml_features_matches order by match_date limit 1');
    expect(first).toMatchObject({
      home_recent_matches: 0,
      home_recent_avg_goals: null,
      home_rest_days: null,
      home_rating: 0,
    });
  });

  it('scores a season by the textbook formulas', async () => {
    const scores = oldest.map(({ odds, goals }) => {
      const chances = odds.map((price) => 1 / price / (3 * mean(odds.map((each) => 1 / each))));
      const result = 1 - Math.sign(goals[0] - goals[1]);
      const [home, draw, away] = chances.map((chance, outcome) => chance - Number(outcome === result));
      return [
        (home ** 2 + (home + draw) ** 2) / 2,
        -Math.log(chances[result]),
        home ** 2 + draw ** 2 + away ** 2,
      ];
    });
    const [rps, logLoss, brier] = [0, 1, 2].map((index) => mean(scores.map((score) => score[index])));
    const [market, rating] = await lake.query(
      "select * from gold.forecast_scores where season = '2021/2022' and model in ('closing-market', 'rating') order by model",
    );
    const near = (value) => expect.closeTo(value, 9);
    expect(market).toMatchObject({
      matches: 30,
      rps: near(rps),
      log_loss: near(logLoss),
      brier: near(brier),
    });
    expect(rating).toMatchObject({
      market_matches: 30,
      market_rps: near(rps),
      rps_behind_market: near(rating.rps - rps),
    });
    const record = await lake.named('forecast-record', { last_season: '2021/2022' });
    expect(record).toContainEqual({
      model: 'rating',
      matches: 30,
      rps: near(rating.rps),
      rps_behind_market: near(rating.rps - rps),
    });
  });

  it("lists the coming week's matches, and the scores of a team's next one", async () => {
    const week = await lake.named('coming-forecasts', { from: today });
    expect(week.map((row) => row.home_team).sort()).toEqual(
      coming
        .slice(0, 3)
        .map(({ home }) => home)
        .sort(),
    );
    const scores = await lake.named('score-forecast', { from: today, team: week[0].away_team });
    const draws = scores
      .filter((row) => row.home_score === row.away_score)
      .map((row) => row.score_probability);
    expect(7 * mean(draws)).toBeCloseTo(week[0].draw_probability, 4);
  });

  it('shows disagreements with the market beside what they have returned', async () => {
    const rows = await lake.named('forecast-disagreements', { from: today });
    expect(rows.length).toBeGreaterThanOrEqual(coming.length);
    expect(rows.filter((row) => row.outcome === 'A')).toEqual([]);

    const [everyBet] = await lake.named('forecast-disagreements', {
      from: '2030-01-01',
      points: '-100',
      competition: 'italy-serie-a',
    });
    const returns = [...oldest, ...last, ...current].map(
      ({ odds, goals }) => odds[1 - Math.sign(goals[0] - goals[1])] / 3 - 1,
    );
    expect(everyBet).toMatchObject({
      match_date: null,
      past_bets: 243,
      past_return_pct: expect.closeTo(100 * mean(returns), 6),
    });
  });

  it('counts each result of each played match once in the calibration', async () => {
    const bands = await lake.named('forecast-calibration');
    const total = (amountOf) => bands.reduce((sum, band) => sum + amountOf(band), 0);
    expect(total((band) => band.forecasts)).toBe(3 * 111);
    expect(total((band) => band.forecasts * band.observed_probability)).toBeCloseTo(111, 6);
  });
});

describe('later runs', () => {
  const read = async (where) => ({
    forecasts: await lake.query(
      `select * from gold.fact_match_predictions where ${where} order by match_id, model`,
    ),
    features: await lake.query(
      `select * exclude (match_result) from gold.ml_features_matches where ${where} order by match_id`,
    ),
  });

  it('change no feature or forecast of the day of a corrected result, or before it', async () => {
    const correct = async (index, extraGoals) => {
      const { date, goals } = last[index];
      const [before, later] = [await read(`match_date <= '${date}'`), await read(`match_date > '${date}'`)];
      last[index].goals = [goals[0] + extraGoals, goals[1]];
      await lake.ingest({ 'last.csv': asCsv(last) }, request);
      expect(await read(`match_date <= '${date}'`)).toEqual(before);
      const after = await read(`match_date > '${date}'`);
      expect(after.forecasts).not.toEqual(later.forecasts);
      expect(after.features).not.toEqual(later.features);
    };
    await fc.assert(fc.asyncProperty(fc.nat(last.length - 1), fc.integer({ min: 1, max: 4 }), correct), {
      seed: 8,
      numRuns: 3,
      endOnFailure: true,
    });
  });

  it('end, after a correction and a new matchday, where one full run does', async () => {
    const newer = { 'last.csv': asCsv(last), 'current.csv': asCsv([...current, ...whole.slice(21, 24)]) };
    const { changed } = await lake.ingest(newer, request);
    const fresh = new TestLake();
    await fresh.ingest({ ...files, ...newer }, request);

    expect(changed).toContain('gold.forecast_outputs');
    for (const prefix of ['gold.forecast_', 'gold.fact_match_predictions', 'gold.ml_features']) {
      expect(await lake.contents(prefix)).toEqual(await fresh.contents(prefix));
    }
  });
});
