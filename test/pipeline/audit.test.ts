import { beforeAll, describe, expect, it } from 'vitest';
import { TestLake } from '../support/lake.ts';
import { resultsFile, roundRobin, withChange } from '../support/results-file.ts';

const season = roundRobin();

async function findings(lake, run) {
  const rows = await lake.query(
    `select check_name, failing_rows from ops.check_results where run_id = '${run.runId}' and failing_rows > 0`,
  );
  return Object.fromEntries(rows.map((row) => [row.check_name, row.failing_rows]));
}

it('finds nothing wrong with a sound season', async () => {
  const lake = new TestLake();
  const run = await lake.ingest({ 'E0.csv': resultsFile(season) });
  expect([run.status, run.warnings, await findings(lake, run)]).toEqual(['succeeded', [], {}]);
});

describe('a season with one of each fault', () => {
  const faults = [
    { AwayTeam: season[0].HomeTeam },
    { FTHG: -1 },
    { B365H: 0 },
    { FTHG: 2, FTAG: 0, FTR: 'A' },
    { HS: 3, HST: 5 },
    { HxG: 12.5, AxG: 1 },
    { Date: season[5].Date },
    { FTHG: '', FTAG: '' },
    { FTHG: 'x' },
    { HC: 'lots' },
  ];
  const faulty = [
    ...faults.reduce((rows, fault, index) => withChange(rows, index, fault), season),
    { ...season[20], FTHG: 6 },
  ];
  const lake = new TestLake({
    pointsAdjustments: [
      { competition: 'england-premier-league', season: '2023/2024', team: 'Aldr', points: -3 },
    ],
  });
  let run;
  beforeAll(async () => {
    run = await lake.ingest({ 'E0.csv': resultsFile(faulty) }, { today: '2024-09-01' });
  });

  it('breaks each check once, and is published', async () => {
    expect(run.status).toBe('succeeded');
    expect(await findings(lake, run)).toEqual({
      teams_differ: 1,
      score_is_not_negative: 1,
      prices_exceed_one: 1,
      result_agrees_with_goals: 1,
      shots_on_target_within_shots: 1,
      xg_is_plausible: 1,
      team_plays_once_a_day: 1,
      fixture_is_not_long_past: 1,
      unusable_rows: 1,
      bad_values: 2,
      repeated_keys: 1,
      round_robin_is_complete: 1,
      adjustments_find_their_team: 1,
    });
  });

  it('quarantines each dropped row with its file, line and rule', async () => {
    const rows = await lake.query(
      "select line, rule from ops.quarantine where origin like '%E0.csv' order by line",
    );
    expect(rows.map(Object.values)).toEqual([
      [2, 'teams_differ'],
      [3, 'score_is_not_negative'],
      [4, 'prices_exceed_one'],
      [10, 'invalid_score'],
      [22, 'repeated_key'],
    ]);
    expect(await lake.value('select count(*) from gold.dim_matches_complete')).toBe(52);
  });

  it('lets the goals win over the result letter', async () => {
    expect(
      await lake.value(
        `select match_result from gold.dim_matches_complete where match_date = '${season[3].Date}'`,
      ),
    ).toBe('Home Win');
  });

  it('drops what it only warned of once the configuration says so, and quarantines nothing twice', async () => {
    lake.configure({ checks: { 'silver.fact_statistics.xg_is_plausible': 'drop' } });
    await lake.run({ isFullRefresh: true });
    expect(await lake.value('select count(*) from gold.fact_xg_analysis')).toBe(0);
    expect(await lake.value('select count(*) from ops.quarantine')).toBe(6);
  });
});

describe('a check that must hold', () => {
  const lake = new TestLake({ checks: { 'silver.fact_finished_matches.result_agrees_with_goals': 'fail' } });
  const statusOf = (run, table) => run.models.find((model) => model.table_name === table).status;
  beforeAll(() => lake.ingest({ 'E0.csv': resultsFile(season) }));

  it('keeps the old table, blocks its dependants and lets the rest go on', async () => {
    const before = await lake.contents('gold.fact_matches');
    const run = await lake.ingest({
      'E0.csv': resultsFile(withChange(season, 0, { FTHG: 5, FTR: 'A', B365D: 9 })),
    });

    expect(run.failures).toEqual([
      expect.stringMatching(/fact_finished_matches was not published.*result_agrees_with_goals.*line 2/),
    ]);
    expect(
      ['silver.fact_finished_matches', 'gold.fact_matches', 'silver.fact_odds'].map((table) =>
        statusOf(run, table),
      ),
    ).toEqual(['failed', 'blocked', 'published']);
    expect(await lake.contents('gold.fact_matches')).toEqual(before);
    expect(await lake.value(`select status from ops.runs where run_id = '${run.runId}'`)).toBe('failed');
  });

  it('fails every run until the data is mended, and then catches up', async () => {
    expect((await lake.run()).status).toBe('failed');
    expect(
      (await lake.ingest({ 'E0.csv': resultsFile(withChange(season, 0, { FTHG: 5, B365D: 9 })) })).status,
    ).toBe('succeeded');
    expect(await lake.value('select max(home_score) from gold.fact_matches')).toBe(5);
    expect(await lake.value('select max(mean_draw_odds) from gold.fact_match_odds')).toBe(9);
  });

  it('refuses a table whose goals for are not its goals against', async () => {
    await lake.tamper(
      "update gold.fact_team_matches set goals_scored = goals_scored + 1 where team_id = 'england-elm'",
    );
    lake.configure({
      pointsAdjustments: [
        { competition: 'england-premier-league', season: '2023/2024', team: 'Elm', points: -1 },
      ],
    });
    expect((await lake.run()).failures).toEqual([expect.stringContaining('goals_for_equal_goals_against')]);
  });

  it('refuses a table with a repeated key', async () => {
    await lake.tamper("insert into gold.dim_teams select * from gold.dim_teams where team = 'Elm'");
    const run = await lake.ingest(
      { 'E0.csv': resultsFile(season) },
      { select: ['gold.dim_matches_complete'] },
    );
    expect(run.failures).toEqual([expect.stringMatching(/dim_matches_complete.*key_is_unique/)]);
  });
});
