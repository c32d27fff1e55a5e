import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { addDays } from '../../../lib/base/dates.ts';
import { flashscoreDemo } from '../../../lib/demo/flashscore/index.ts';
import { type RunningSite, serve } from '../../../lib/demo/site.ts';
import { TestLake } from '../../support/lake.ts';
import { describeWithRealData, realData } from '../../support/real-data.ts';
import {
  calendarRecord,
  epoch,
  feedMatch,
  listOf,
  page,
  resultRecord,
  statisticsOf,
  statisticsRecord,
} from './examples.ts';
import { html } from './scraping.ts';

const select = ['silver.fact_calendar', 'silver.flashscore_coverage'];

describe('saved files in a lake', () => {
  const lake = new TestLake();
  const fixture = (home, changes) => ({ 'Time da Casa': home, ...changes });
  const weeks = [0, 1, 2, 3, 4, 5].map((week) =>
    addDays('2025-01-04', 7 * week)
      .split('-')
      .reverse()
      .join('/'),
  );
  const italian = { origem: 'Itália', Campeonato: 'Serie A', 'Time da Casa': 'Valmora' };
  let warnings = [];

  beforeAll(async () => {
    const request = { select, today: '2025-03-01' };
    const lastLacksXg = weeks.map((date, week) =>
      statisticsRecord({
        id: `Valmora_vs_Wexmoor_${date}`,
        ...(week === 5 && { 'Gols esperados (xG)': undefined }),
      }),
    );
    await lake.ingest(
      {
        'statistics.json': JSON.stringify([
          statisticsRecord(),
          statisticsRecord({ id: 'Netherby_vs_Wexmoor_08/03/2025' }),
          ...lastLacksXg,
        ]),
        'df_st_1_Ab3dEf7h.txt': statisticsOf([
          ['Passes', '50% (5/10)', '50% (6/12)'],
          ['Nutmegs', 3, 1],
        ]),
        'calendar.json': JSON.stringify([
          calendarRecord(),
          calendarRecord(fixture('Saltcombe', { Data: '09/03/2025' })),
          calendarRecord(fixture('Thornwade', { Data: '20/05/2025' })),
          calendarRecord(fixture('Kettlemere', { Data: '09/03/2025' })),
          calendarRecord(fixture('Netherby')),
        ]),
      },
      request,
    );
    ({ warnings } = await lake.ingest(
      {
        'results.json': JSON.stringify([
          resultRecord(),
          resultRecord(fixture('Saltcombe', { Data: '06/03/2025' })),
          resultRecord(fixture('Thornwade', { Data: '20/10/2024' })),
          ...weeks.map((Data) => resultRecord({ ...italian, Data })),
        ]),
        'moved.json': JSON.stringify([calendarRecord(fixture('Kettlemere', { Data: '11/03/2025' }))]),
        'results.txt': listOf([feedMatch({ AE: 'Foxholt' }), feedMatch({ AA: 'second02', AE: 'Netherby' })]),
        'stale.txt': listOf([feedMatch({ AE: 'Foxholt', AB: 1, AC: 1, AD: epoch('2025-03-07T15:00Z') })]),
      },
      request,
    ));
  });

  it('joins statistics that came first to their results, by key or by id', async () => {
    const rows = await lake.query(`
      select home_team, report.source_rank, total_passes_home, accurate_passes_home, other_statistics
      from silver.fact_statistics as report join silver.fact_finished_matches as result using (source, source_match_id)
      where result.competition_id = 'england-premier-league' order by home_team`);
    expect(rows.map(Object.values)).toEqual([
      ['Foxholt', 2, 10, 5, '{"Nutmegs":{"home":"3","away":"1"}}'],
      ['Netherby', 4, 600, 540, null],
      ['Oxlow', 4, 600, 540, null],
    ]);
  });

  it('keeps in the calendar only what is still to be played, on its latest day', async () => {
    expect(
      await lake.query('select home_team, match_date from silver.fact_calendar order by home_team'),
    ).toEqual([
      { home_team: 'Kettlemere', match_date: '2025-03-11' },
      { home_team: 'Thornwade', match_date: '2025-05-20' },
    ]);
  });

  it('warns of a statistic that a league always had and suddenly lacks', () => {
    expect(warnings.filter((warning) => warning.includes('statistic_has_not_vanished'))).toEqual([
      expect.stringMatching(/1 row\b.*italy-serie-a expected_goals_xg/),
    ]);
  });
});

describe('a scrape into a lake', () => {
  const lake = new TestLake();
  let site: RunningSite;
  let respond = flashscoreDemo.site('2026-11-06');
  const requestsOf = async (today) => {
    site.requests.length = 0;
    const summary = await lake.run({ sources: ['flashscore'], today, select });
    return { summary, statistics: site.requests.filter((path) => path.includes('?mid=')) };
  };

  beforeAll(async () => {
    site = await serve((url, headers) => respond(url, headers));
    const competitions = ['england-efl-cup', 'spain-la-liga'];
    lake.configure({
      sources: { flashscore: { baseUrl: site.baseUrl, requestsPerMinute: 60_000, competitions } },
    });
  });
  afterAll(() => site.close());

  it('publishes one competition while another is blocked, and next takes only what it lacks', async () => {
    const healthy = respond;
    let hasFailedOnce = false;
    respond = (url, headers) => {
      if (url.pathname.includes('/laliga/'))
        return html(page('Are you human?', '<title>Just a moment</title>'));
      if (!url.searchParams.has('mid') || hasFailedOnce) return healthy(url, headers);
      hasFailedOnce = true;
      return html('Gone', 410);
    };
    const first = await requestsOf('2026-11-06');
    const failure = first.summary.failures.find((message) => message.includes('/laliga/results/'));
    expect(failure).toMatch(/"Just a moment".*blocked/);
    expect(readFileSync(join(lake.folder, /raw\/flashscore\/\w+/.exec(failure)[0]), 'utf8')).toContain(
      'Are you human?',
    );
    expect(first.statistics).toHaveLength(6);
    expect(await lake.value('select count(*) from silver.fact_statistics')).toBe(5);
    expect(
      await lake.query(`select stage, home_score, away_score, home_shootout_score, away_shootout_score
        from silver.fact_finished_matches where home_shootout_score is not null`),
    ).toEqual([
      { stage: 'semi-finals', home_score: 2, away_score: 2, home_shootout_score: 3, away_shootout_score: 4 },
    ]);

    lake.config.sources.flashscore.competitions = ['england-efl-cup'];
    const second = await requestsOf('2026-11-20');
    expect(second.summary.status).toBe('succeeded');
    expect(second.statistics).toEqual([first.statistics[0]]);
    expect(await lake.value('select count(*) from silver.fact_statistics')).toBe(6);
    expect(await lake.query('select stage from silver.fact_calendar')).toEqual([{ stage: 'final' }]);
  });
});

describeWithRealData('real Portuguese records in a lake', () => {
  const lake = new TestLake();
  const records = (name) => realData('flashscore', 'records', name);
  beforeAll(() =>
    lake.ingest([records('statistics'), records('silver/results_consolidado.json')], {
      select: ['gold.fact_team_performance', 'gold.fact_xg_analysis'],
    }),
  );

  it("give each team's figures", async () => {
    const ids = { 'Brasileirão Betano': 'brazil-serie-a', 'Premier League': 'england-premier-league' };
    for (const { championship, season, table } of JSON.parse(readFileSync(records('expected.json'), 'utf8'))
      .league_tables) {
      const rows = await lake.query(`
        select team, total_games as played, total_wins as won, total_draws as drawn, total_losses as lost,
          total_goals_scored as goals_for, total_goals_conceded as goals_against, total_points as points
        from gold.fact_team_performance where competition_id = '${ids[championship]}' and season = '${season}'`);
      expect(new Set(rows)).toEqual(new Set(table));
    }
  });

  it('find the match of every record of statistics, icon text or not', async () => {
    expect(await lake.value('select count(*) from silver.fact_statistics')).toBe(2134);
  });

  it('show how Barcelona fell short against Mallorca', async () => {
    const rows = await lake.query(`
      select total_shots_home, total_passes_home, analysis.xg_diff_home, performance_classification
      from gold.dim_matches_complete as complete join gold.fact_xg_analysis as analysis using (match_id)
      where complete.home_team = 'Barcelona' and complete.away_team = 'Mallorca' and complete.match_date = date '2025-04-22'`);
    expect(rows.map(Object.values)).toEqual([[40, 745, expect.closeTo(-2.41), 'Home Underperformed']]);
  });
});
