import { expect, it } from 'vitest';
import { TestLake } from '../support/lake.ts';
import { describeWithRealData, realData } from '../support/real-data.ts';

const results = ['E0', 'SP1', 'I1', 'D1', 'F1'].map((division) =>
  realData(`football-data-uk/site/mmz4281/2425/${division}.csv`),
);
const records = [realData('flashscore/records/silver/results_consolidado.json')];
const select = ['gold.fact_matches', 'gold.doubtful_team_names'];
const idsOf = async (lake) =>
  (await lake.query('select match_id, home_team_id, away_team_id from gold.fact_matches')).map((row) =>
    JSON.stringify(row),
  );

describeWithRealData("football-data.co.uk and Flashscore's records in one lake", () => {
  it.each([
    ['results first', results, records],
    ['records first', records, results],
  ])('join by themselves and keep their ids, %s', async (_, first, second) => {
    const lake = new TestLake();
    await lake.ingest(first, { select });
    const published = await idsOf(lake);
    await lake.ingest(second, { select });

    const leagues = await lake.query(`
      select competition_id, count(*) filter (where stage = 'regular'), count(distinct home_team_id) filter (where stage = 'regular'),
        count(*) filter (where source_count = 2), count(*) filter (where stage <> 'regular')
      from gold.fact_matches where season = '2024/2025' group by 1 having max(source_count) = 2 order by 1`);
    expect(leagues.map(Object.values)).toEqual([
      ['england-premier-league', 380, 20, 155, 0],
      ['france-ligue-1', 306, 18, 143, 4],
      ['germany-bundesliga', 306, 18, 143, 2],
      ['italy-serie-a', 380, 20, 137, 0],
      ['spain-la-liga', 380, 20, 165, 0],
    ]);
    const now = new Set(await idsOf(lake));
    expect(published.filter((ids) => !now.has(ids))).toEqual([]);
    expect(await lake.query('select suggestion from gold.doubtful_team_names')).toEqual([]);
  });
});
