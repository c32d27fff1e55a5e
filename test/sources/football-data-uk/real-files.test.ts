import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { sum } from '../../../lib/base/collections.ts';
import { competitionByCode } from '../../../lib/football/competitions.ts';
import { Document } from '../../../lib/input/document.ts';
import { Findings } from '../../../lib/sources/findings.ts';
import { results } from '../../../lib/sources/football-data-uk/datasets.ts';
import { footballDataUk } from '../../../lib/sources/football-data-uk/index.ts';
import { TestLake } from '../../support/lake.ts';
import { describeWithRealData, realData } from '../../support/real-data.ts';

const idOf = (division) => competitionByCode('uk', division).id;

describeWithRealData('the published study of 2023/2024', () => {
  const folder = realData('football-data-uk/study-2023-24');
  const deduction = (competition, team, points) => ({ competition, season: '2023/2024', team, points });
  let expected;
  let lake;

  beforeAll(async () => {
    expected = JSON.parse(readFileSync(`${folder}/expected.json`, 'utf8'));
    lake = new TestLake({
      pointsAdjustments: [
        deduction('england-premier-league', 'Everton', -8),
        deduction('england-premier-league', "Nott'm Forest", -4),
        deduction('france-ligue-1', 'Montpellier', -1),
      ],
    });
    await lake.ingest(
      readdirSync(folder)
        .filter((name) => name.endsWith('.csv'))
        .map((name) => `${folder}/${name}`),
    );
  });

  function expectAccuracy(row, { recomputed }) {
    expect([row.matches, row.hits]).toEqual([recomputed.matches, recomputed.hits]);
    expect(Math.abs(row.weighted_accuracy_pct - recomputed.weighted)).toBeLessThan(0.01);
  }

  it('has 964 favourites right in 1,751 matches', async () => {
    const all = (await lake.named('odds-hit-rate')).at(-1);
    expect([all.hits, all.matches]).toEqual([964, 1751]);
    expectAccuracy(all, expected.overall);
  });

  it('has its hits by league and by month', async () => {
    for (const [division, figures] of Object.entries(expected.per_league)) {
      const [row] = await lake.query(
        `select * from gold.odds_accuracy_by_league where competition_id = '${idOf(division)}'`,
      );
      expectAccuracy(row, figures);
    }
    const months = await lake.query('select * from gold.odds_accuracy_by_month');
    expect(months).toHaveLength(10);
    for (const row of months) expectAccuracy(row, expected.per_month[row.month_number]);
  });

  it("has each bookmaker's deviation", async () => {
    const rows = await lake.query('select * from gold.bookmaker_deviation');
    expect(rows).toHaveLength(6);
    for (const row of rows) {
      const { matches, H, D, A } = expected.bookmaker_std_dev[row.bookmaker_id].recomputed;
      const errors = [row.home_std_dev - H, row.draw_std_dev - D, row.away_std_dev - A].map(Math.abs);
      expect(row.matches).toBe(matches);
      expect(Math.max(...errors)).toBeLessThan(0.0015);
    }
  });

  it('has the shares of full-time results', async () => {
    const shares = ['home_win_pct', 'draw_pct', 'away_win_pct'].map(
      (share) => `round(sum(${share} * matches) / sum(matches), 2)`,
    );
    const [row] = await lake.query(`select ${shares.join()} from gold.odds_accuracy_by_league`);
    expect(Object.values(row)).toEqual([43.12, 26.44, 30.44]);
  });

  it.each(['E0', 'SP1', 'I1', 'D1', 'F1'])('has the final table of %s', async (division) => {
    const columns = ['team', 'played', 'won', 'drawn', 'lost', 'goals_for', 'goals_against', 'points'];
    const lines = (table) => table.map((row) => columns.map((column) => row[column]));
    expect(lines(await lake.named('league-table', { competition: idOf(division) }))).toEqual(
      lines(expected.tables[division]),
    );
  });
});

describeWithRealData('the copies of football-data.co.uk', () => {
  it('reads the matches and goals of every file, in the season of its folder, and rejects no row', async () => {
    const lines = readFileSync(realData('football-data-uk/site/expected.tsv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    expect(lines.length).toBeGreaterThan(490);
    for (const [path, , ...counts] of lines.map((line) => line.split('\t'))) {
      const findings = new Findings();
      await footballDataUk.parse(
        new Document(readFileSync(realData('football-data-uk/site', path)), path),
        findings,
      );
      const played = findings.recordsOf(results).filter(({ fthg }) => fthg !== undefined);
      const found = [played.length, sum(played.map(({ fthg }) => fthg)), sum(played.map(({ ftag }) => ftag))];

      expect([path, found, findings.rejected, [...findings.newColumns]]).toEqual([
        path,
        counts.map(Number),
        [],
        [],
      ]);
      const folder = /^mmz4281\/(\d{4})/.exec(path)?.[1];
      const seasons = new Set(played.map(({ season }) => season.slice(2, 4) + season.slice(7)));
      if (folder) expect([path, ...seasons]).toEqual([path, folder]);
    }
  });
});
