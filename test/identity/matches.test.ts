import { beforeAll, describe, expect, it } from 'vitest';
import { TestLake } from '../support/lake.ts';
import { resultsFile, roundRobin, withChange, withTeamRenamed } from '../support/results-file.ts';

const select = ['gold.fact_matches', 'gold.fact_match_conflicts', 'gold.doubtful_team_names'];

/** The same matches as a Flashscore scraper's records, under other names. */
function recordsFile(rows, origem, Campeonato) {
  const records = rows.map((row) => {
    const [home, away] = [row.HomeTeam, row.AwayTeam].map((team) => [...team].reverse().join(''));
    const Data = row.Date.split('-').reverse().join('/');
    return {
      ...{ origem, Campeonato, Temporada: '2023/2024', Rodada: 'RODADA 7', Data, Hora: '11:00' },
      ...{ 'Time da Casa': home, 'Time Visitante': away, id: `${home}_vs_${away}_${Data}` },
      ...{ 'Placar da Casa': String(row.FTHG), 'Placar do Visitante': String(row.FTAG) },
    };
  });
  return JSON.stringify(records);
}

describe('two sources of one season', () => {
  const season = roundRobin();
  const disputed = withChange(withChange(season, 4, { FTHG: 8 }), 55, { Date: '2024-03-01' });
  const lake = new TestLake();
  beforeAll(() =>
    lake.ingest(
      {
        'E0.csv': resultsFile(season),
        'records.json': recordsFile(disputed, 'Inglaterra', 'Premier League'),
      },
      { select },
    ),
  );

  it('give each match once, even where they disagree on its score or by months on its day', async () => {
    expect(
      await lake.query('select sources, source_count, count(*) as n from gold.fact_matches group by 1, 2'),
    ).toEqual([{ sources: 'flashscore,football-data-uk', source_count: 2, n: 56 }]);
  });

  it('fill what the better source lacks from the other', async () => {
    expect(
      await lake.query("select round, match_datetime from gold.fact_matches where match_date = '2023-08-12'"),
    ).toEqual([{ round: expect.stringContaining('7'), match_datetime: '2023-08-12T14:00:00.000Z' }]);
  });

  it('have their disagreements listed, with the value that was taken', async () => {
    const conflicts = await lake.query(
      'select field, source, value, is_taken from gold.fact_match_conflicts order by 1, 2',
    );
    expect(conflicts.map(Object.values)).toEqual([
      ['home_score', 'flashscore', '8', false],
      ['home_score', 'football-data-uk', '0', true],
      ['match_date', 'flashscore', '2024-03-01', false],
      ['match_date', 'football-data-uk', '2023-11-30', true],
    ]);
  });
});

it('keeps apart the meetings of a league in which pairings repeat, and their ids when an earlier one arrives', async () => {
  const [first, second] = ['2023-08-12', '2024-01-06'].map((start) => roundRobin({ div: 'SC0', start }));
  const lake = new TestLake();
  const later = "select match_id from gold.fact_matches where match_date >= '2024-01-06' order by match_date";
  await lake.ingest({ 'SC0.csv': resultsFile(second) }, { select });
  const ids = await lake.query(later);

  await lake.ingest({ 'SC0.csv': resultsFile([...first, ...second]) }, { select });

  expect(await lake.value('select count(*) from gold.fact_matches')).toBe(112);
  expect(await lake.query(later)).toEqual(ids);
});

it('warns of a doubtful name, and joins it under the older id once the user says so', async () => {
  const lake = new TestLake();
  await lake.ingest({ 'old.csv': resultsFile(roundRobin({ start: '2022-08-13' })) }, { select });
  const run = await lake.ingest(
    { 'new.csv': resultsFile(withTeamRenamed(roundRobin(), 'Damson', 'Damsson')) },
    { select },
  );
  expect(run.warnings).toEqual([expect.stringContaining('same: ["Damsson", "Damson"]')]);

  lake.configure({ teamAliases: [{ same: ['Damsson', 'Damson'] }] });
  await lake.run({ select });

  expect(
    await lake.query("select distinct home_team_id from gold.fact_matches where home_team_id like '%dams%'"),
  ).toEqual([{ home_team_id: 'england-damson' }]);
});
