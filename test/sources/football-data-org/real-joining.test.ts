import { expect, test } from 'vitest';
import { TestLake } from '../../support/lake.ts';
import { describeWithRealData, realData } from '../../support/real-data.ts';

const select = ['gold.fact_matches', 'gold.dim_teams'];
const org = (name) => realData('football-data-org/v4/competitions', `${name}.json`);
const uk = (division) => realData('football-data-uk/site/mmz4281/2425', `${division}.csv`);

describeWithRealData("the captures of football-data.org beside the other sources' files", () => {
  const lake = new TestLake();
  // Only Flashscore has Ligue 1's play-offs, which bring in clubs of Ligue 2.
  const season = (competition) =>
    `competition_id = '${competition}' and season = '2024/2025' and stage <> 'play-offs'`;
  const countsOf = async (competition) =>
    (
      await lake.query(`select count(*) as matches, count(distinct home_team_id) as teams,
        count(*) filter (where sources like '%football-data-org,football-data-uk') as in_both,
        max(source_count) as most_sources
        from gold.fact_matches where ${season(competition)}`)
    )[0];
  const ids = () =>
    lake.query(`select match_id, home_team_id, away_team_id from gold.fact_matches
      where ${season('england-premier-league')} order by match_id`);

  test('give each match and team of a season once, and still so with a third source', async () => {
    const premierLeague = { matches: 380, teams: 20, in_both: 380 };
    const ligue1 = { matches: 306, teams: 18, in_both: 306 };
    await lake.ingest([org('PL/matches.2024'), uk('E0'), org('FL1/matches.2024'), uk('F1')], { select });
    expect(await countsOf('england-premier-league')).toEqual({ ...premierLeague, most_sources: 2 });
    expect(await countsOf('france-ligue-1')).toEqual({ ...ligue1, most_sources: 2 });
    expect(await lake.value('select count(*) from gold.dim_teams')).toBe(38);

    const before = await ids();
    await lake.ingest([realData('flashscore/records/silver/results_consolidado.json')], { select });
    expect(await countsOf('england-premier-league')).toEqual({ ...premierLeague, most_sources: 3 });
    expect(await countsOf('france-ligue-1')).toEqual({ ...ligue1, most_sources: 3 });
    expect(await ids()).toEqual(before);
  });
});
