import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { sum } from '../../../lib/base/collections.ts';
import { footballDataOrg } from '../../../lib/sources/football-data-org/index.ts';
import { TestLake } from '../../support/lake.ts';
import { describeWithRealData, realData } from '../../support/real-data.ts';
import { findingsIn } from './replies.ts';

const capture = (name) => realData('football-data-org/v4/competitions', `${name}.json`);
const answers = () => JSON.parse(readFileSync(realData('football-data-org/expected.json'), 'utf8'));

describeWithRealData('the captures of football-data.org', () => {
  const lake = new TestLake();
  const byFirstColumn = async (sql) => Object.fromEntries((await lake.query(sql)).map(Object.values));
  const summary = {};

  beforeAll(async () => {
    Object.assign(summary, await lake.ingest([realData('football-data-org/v4')]));
  });

  test('each give the expected number of records', async () => {
    for (const [file, expected] of Object.entries(answers().files)) {
      const findings = await findingsIn(readFileSync(realData('football-data-org', file), 'utf8'));
      const records = (name) =>
        findings.recordsOf(footballDataOrg.datasets.find((dataset) => dataset.name.endsWith(name)));
      const found = {
        ...{ areas: records('areas').length, competitions: records('competitions').length },
        ...{ matches: records('matches').length, teams: records('teams').length },
        ...{ squadRows: records('squads').length, squad: records('squads').length },
        distinctReferees: new Set(records('referees').map(({ person_id }) => person_id)).size,
        rows: records('scorers').length + records('standings').length,
        goals: sum(records('scorers').map(({ goals }) => goals)),
        goalsFor: sum(records('standings').map(({ goals_for }) => goals_for)),
      };
      const counts = Object.entries(expected).filter(([name]) => name in found);
      if (!file.includes('stale')) expect(found, file).toMatchObject(Object.fromEntries(counts));
      expect([findings.rejected, findings.badValues, [...findings.newColumns]], file).toEqual([[], [], []]);
    }
  });

  test('all load, and nothing is put in quarantine', () => {
    expect([summary.failures, summary.quarantinedRows, summary.files.skipped]).toEqual([[], 0, 0]);
  });

  test('give the World Cup 104 matches and 308 goals, though earlier replies came after the last', async () => {
    expect(
      await lake.query(`select count(*) as matches, sum(home_score + away_score) as goals,
        sum(home_shootout_score + away_shootout_score) as kicks, max(match_date) as last_date
        from gold.fact_matches where competition_id = 'world-cup' and status = 'finished'`),
    ).toEqual([{ matches: 104, goals: 308, kicks: 25, last_date: '2026-07-19' }]);
  });

  test('give the expected goals and shoot-outs of the matches that went past 90 minutes', async () => {
    const scores = await byFirstColumn(`select source_match_id,
      concat_ws(' ', home_score, away_score, home_shootout_score, away_shootout_score) as score
      from silver.fact_finished_matches where competition_id = 'world-cup'`);
    for (const { id, goals, shootout } of answers().worldCup2026.beyondRegularTime) {
      expect(scores[id]).toBe([...goals, ...Object.values(shootout ?? {})].join(' '));
    }
  });

  test('give the expected figures for the World Cup players', async () => {
    const { total, byNationalTeam, byGroupOfSection } =
      answers().scorersInWorldCup2026Squads['PL/scorers.2025.json'];
    const figures = `players, goals, penalty_goals as penalties, assists,
      round(open_play_pct, 2) as "openPlayPct", round(avg_matches_played, 2) as "avgPlayedMatches"`;
    const nations = await lake.query(`select nation, ${figures} from gold.world_cup_by_nation`);
    const { attack, midfield } = byGroupOfSection;
    expect(Object.fromEntries(nations.map(({ nation, ...row }) => [nation, row]))).toEqual(byNationalTeam);
    expect(await lake.query(`select ${figures} from gold.world_cup_by_league`)).toEqual([total]);
    expect(await lake.query('select * from gold.world_cup_by_league')).toMatchObject([
      {
        attack_goals: attack.goals,
        midfield_goals: midfield.goals,
        attack_assists: attack.assists,
        midfield_assists: midfield.assists,
      },
    ]);
  });

  test('put the World Cup squads into the expected position groups', async () => {
    expect(
      await byFirstColumn(`select coalesce(position_group, 'unknown') as name, count(*) as players
        from silver.football_data_org_squads where competition_id = 'world-cup' group by position_group`),
    ).toEqual(answers().files['v4/competitions/WC/teams.2026.json'].positionGroups);
  });

  test('give the expected Premier League table, and one of Ligue 1 that agrees with the standings', async () => {
    expect(
      await lake.query(`select team, total_games as "playedGames", total_wins as won, total_draws as draw, total_losses as lost,
        total_points as points, total_goals_scored as "goalsFor", total_goals_conceded as "goalsAgainst"
        from gold.fact_team_performance where competition_id = 'england-premier-league' and season = '2024/2025'
        order by table_position`),
    ).toEqual(answers().tableComputedFromPL2024Matches);
    expect(
      await lake.value(
        "select count(*) from gold.standings_comparison where is_same and season = '2024/2025'",
      ),
    ).toBe(18);
  });

  test('publish the latest standings of each season, and not the stale ones', async () => {
    expect(
      await byFirstColumn(`select competition_id || ' ' || season as name, sum(goals_for) as goals from gold.fact_standings
        where competition_id in ('england-premier-league', 'world-cup') group by competition_id, season`),
    ).toEqual({ 'england-premier-league 2025/2026': 1045, 'world-cup 2026': 215 });
  });

  test('lose no score when the replays come in order and the pre-tournament reply last', async () => {
    const replayed = new TestLake();
    const load = async (...names) => {
      await replayed.ingest(
        names.map((name) => capture(`WC/matches.2026.${name}`)),
        { select: ['gold.fact_matches'] },
      );
      return replayed.value(`select concat_ws(' ', count(*), count(home_score), sum(home_score + away_score),
        count(home_shootout_score)) from gold.fact_matches`);
    };
    expect(await load('replay-1-score-present', 'replay-2-score-lost')).toBe('72 6 16 0');
    expect(await load('replay-3-timestamp-status', 'replay-4-wrong-penalties', 'before-kickoff')).toBe(
      '93 86 251 2',
    );
  });
});
