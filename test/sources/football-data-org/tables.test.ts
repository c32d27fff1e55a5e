import { beforeAll, describe, expect, test } from 'vitest';
import { TestLake } from '../../support/lake.ts';
import {
  goals,
  league,
  match,
  matchesReply,
  result,
  scorersReply,
  standingsReply,
  teamsReply,
  worldCup,
} from './replies.ts';

const today = '2025-08-20';
const at = (of, currentMatchday) => ({ ...of, season: { ...of.season, currentMatchday } });
const spain = { ...league, area: { name: 'Spain' }, competition: { code: 'PD' } };
const championship = { ...league, competition: { code: 'ELC' } };
const nextSeason = {
  ...league,
  season: { startDate: '2026-08-21', endDate: '2027-05-30', currentMatchday: 1 },
};
const europe = { ...league, area: { name: 'Europe' }, competition: { code: 'CL' } };
const on = (day) => ({ utcDate: `2025-08-${day}T14:00:00Z` });
const tie = (day) => ({
  ...worldCup,
  stage: 'LAST_16',
  matchday: null,
  utcDate: `2026-07-0${day}T19:00:00Z`,
});
const shootOut = {
  duration: 'PENALTY_SHOOTOUT',
  halfTime: goals(0, 0),
  regularTime: goals(1, 1),
  extraTime: goals(1, 1),
};

const leagueMatches = [
  match(1, 'Oxlow', 'Wexmoor', {
    ...on(16),
    score: result(2, 0),
    referees: [{ id: 7, name: 'Ref', type: 'REFEREE' }],
  }),
  match(2, 'Wexmoor', 'Saltcombe', { ...on(17), status: 'AWARDED', score: { fullTime: goals(3, 0) } }),
  match(3, 'Saltcombe', 'Oxlow', { ...on(18), status: 'CANCELLED', score: result(0, 2) }),
  match(4, 'Wexmoor', 'Oxlow', { ...on(20), status: 'IN_PLAY', score: result(1, 0) }),
  match(5, 'Oxlow', 'Saltcombe', { ...on(25), status: '2025-08-25 14:00:00Z' }),
];
const table = [
  ['Oxlow', 1, 0, 0, 2, 0],
  ['Wexmoor', 1, 0, 1, 3, 2, 1],
  ['Saltcombe', 0, 0, 1, 0, 3],
];
const scorers = [
  ['Aldo', 'Centre-Forward', 'Oxlow', 4, 5, 2, 1],
  ['Bram', 'Left-Back', 'Wexmoor', 6, 1],
  ['Ciro', 'Midfield', 'Wexmoor', 6, 3, null, 4],
  ['Uncalled', 'Offence', 'Oxlow', 6, 9],
];

const select = [
  'gold.fact_matches',
  'gold.dim_players',
  'gold.standings_comparison',
  'gold.world_cup_by_nation',
  'gold.world_cup_by_league',
];
const lake = new TestLake();
const ingest = (...replies) =>
  lake.ingest(Object.fromEntries(replies.map((reply, index) => [`${index}.json`, JSON.stringify(reply)])), {
    today,
    select,
  });
const rows = async (sql) => (await lake.query(sql)).map(Object.values);
const first = {};

beforeAll(async () => {
  const summary = await ingest(
    matchesReply(...leagueMatches),
    matchesReply(
      match(11, 'Arvenia', 'Belmora', {
        ...tie(1),
        score: { ...shootOut, fullTime: goals(5, 6), penalties: goals(3, 4), winner: 'AWAY_TEAM' },
      }),
      match(12, 'Corvania', 'Drusland', {
        ...tie(2),
        score: { ...shootOut, fullTime: goals(4, 6), penalties: goals(4, 4) },
      }),
      match(13, 'Belmora', null, tie(5)),
    ),
    matchesReply(
      match(21, 'Oxlow', 'Far Away', { ...europe, ...on(12), stage: 'LEAGUE_STAGE', score: result(1, 1) }),
    ),
    teamsReply(league, [
      'Oxlow',
      'England',
      [
        ['Aldo', 'Centre-Forward'],
        ['Sold', 'Coach'],
      ],
    ]),
    teamsReply(
      worldCup,
      [
        'Arvenia',
        'Arvenia',
        [
          ['Aldo', 'Offence'],
          ['Bram', 'Defence'],
          ['Dario', 'Goalkeeper'],
        ],
      ],
      ['Belmora', 'Belmora', [['Ciro', 'Midfield']]],
    ),
    teamsReply({ ...worldCup, season: { startDate: '2022-11-20' } }, [
      'Belmora',
      'Belmora',
      [['Uncalled', 'Offence']],
    ]),
    standingsReply(league, ...table),
    scorersReply(league, ...scorers),
    scorersReply(spain, ['Aldo', 'Centre-Forward', 'Villasol', 2, 2]),
    scorersReply(championship, ['Dario', 'Goalkeeper', 'Foxholt', 2, 1]),
    scorersReply(nextSeason, ['Bram', 'Left-Back', 'Wexmoor', 1, 1]),
  );
  Object.assign(first, summary);
});

describe('matches', () => {
  test('have a score only once they are finished or awarded', async () => {
    expect(first.failures).toEqual([]);
    expect(
      await rows(`select status, home_score, away_score from gold.fact_matches
        where competition_id = 'england-premier-league' order by match_date`),
    ).toEqual([
      ['finished', 2, 0],
      ['awarded', 3, 0],
      ['cancelled', null, null],
      ['live', null, null],
      ['scheduled', null, null],
    ]);
    expect(first.warnings).toContainEqual(expect.stringContaining('status_is_known'));
  });

  test('keep a shoot-out apart from the goals, and a level one is unknown', async () => {
    expect(
      await rows(`select stage, home_score, away_score, home_shootout_score, away_shootout_score
        from gold.fact_matches where competition_id = 'world-cup' order by match_date`),
    ).toEqual([
      ['round-of-16', 2, 2, 3, 4],
      ['round-of-16', 2, 2, null, null],
    ]);
  });

  test('that are undecided wait in silver, and are no error', async () => {
    expect(
      await rows('select source_match_id from silver.football_data_org_matches where is_undecided'),
    ).toEqual([['13']]);
    expect(first.quarantinedRows).toBe(0);
  });

  test("carry their referee, and their teams' own countries where those are known", async () => {
    expect(
      await rows(`select home_team_country, away_team_country, referee from silver.fact_finished_matches
        where source_match_id in ('1', '11', '21') order by source_match_id`),
    ).toEqual([
      ['England', 'England', 'Ref'],
      ['World', 'World', null],
      ['England', 'Europe', null],
    ]);
    expect(await lake.value("select count(*) from gold.dim_teams where team = 'Oxlow'")).toBe(1);
  });
});

test('a table that differs from ours is a warning that names the team', async () => {
  expect(
    await rows('select team, points, provider_points from gold.standings_comparison where not is_same'),
  ).toEqual([['Wexmoor', 3, 1]]);
  expect(first.warnings).toContainEqual(
    expect.stringMatching(/table_agrees_with_standings.*Wexmoor has 3 points/),
  );
});

test('a player has one row, with his club and his nation', async () => {
  expect(
    await rows("select club, nation, position_group from gold.dim_players where player = 'Aldo'"),
  ).toEqual([['Oxlow', 'Arvenia', 'attack']]);
});

describe('the World Cup tables', () => {
  test("hold the latest squads' scorers of the seven leagues in the season before", async () => {
    expect(
      await rows(
        'select player, nation, club, matches_played, goals, assists from gold.world_cup_players order by player',
      ),
    ).toEqual([
      ['Aldo', 'Arvenia', 'Oxlow', 6, 7, 1],
      ['Bram', 'Arvenia', 'Wexmoor', 6, 1, 0],
      ['Ciro', 'Belmora', 'Wexmoor', 6, 3, 4],
    ]);
  });

  test.each([
    [
      'matches-by-nation',
      [
        ['Arvenia', 2, 6],
        ['Belmora', 1, 6],
      ],
    ],
    [
      'penalties-by-nation',
      [
        ['Arvenia', 2, 8, 6, 2, 75],
        ['Belmora', 1, 3, 3, 0, 100],
      ],
    ],
    [
      'goals-by-nation',
      [
        ['Arvenia', 2, 8, 0, 1, 0, 7],
        ['Belmora', 1, 3, 0, 0, 3, 0],
      ],
    ],
    [
      'assists-by-nation',
      [
        ['Belmora', 1, 4, 0, 0, 4, 0],
        ['Arvenia', 2, 1, 0, 0, 0, 1],
      ],
    ],
    [
      'matches-by-league',
      [
        ['Premier League', 3, 16 / 3],
        ['La Liga', 1, 2],
      ],
    ],
    [
      'penalties-by-league',
      [
        ['Premier League', 3, 9, 7, 2, 700 / 9],
        ['La Liga', 1, 2, 2, 0, 100],
      ],
    ],
    [
      'goals-by-league',
      [
        ['Premier League', 3, 9, 0, 1, 3, 5],
        ['La Liga', 1, 2, 0, 0, 0, 2],
      ],
    ],
    [
      'assists-by-league',
      [
        ['Premier League', 3, 5, 0, 0, 4, 1],
        ['La Liga', 1, 0, 0, 0, 0, 0],
      ],
    ],
  ])('answer world-cup-%s', async (name, expected) => {
    const answer = await lake.named(`world-cup-${name}`);
    expect(answer.map(({ competition_id, ...row }) => Object.values(row))).toEqual(expected);
  });
});

describe('later replies', () => {
  test('that go backwards change nothing in gold', async () => {
    const before = await lake.contents();
    const relabelled = standingsReply(league, ['Oxlow', 0, 0, 0, 0, 0], ['Wexmoor', 0, 0, 0, 0, 0]);
    relabelled.standings[0].stage = 'ALL';
    await ingest(
      matchesReply(
        match(1, 'Oxlow', 'Wexmoor', { ...on(16), score: result(null, null) }),
        match(2, 'Wexmoor', 'Saltcombe', on(17)),
        ...leagueMatches.slice(2),
      ),
      matchesReply(
        match(11, null, null, tie(1)),
        match(12, null, null, tie(2)),
        match(13, null, null, tie(5)),
      ),
      teamsReply(league),
      teamsReply(league, ['Oxlow', null, []]),
      standingsReply(league, table[0], ['Saltcombe', 0, 0, 0, 0, 0], ['Wexmoor', 0, 0, 1, 0, 2]),
      relabelled,
      standingsReply(nextSeason, ['Oxlow', 30, 4, 4, 90, 20]),
      scorersReply(league),
      scorersReply(league, ['Aldo', 'Centre-Forward', 'Oxlow', 1, 1]),
    );
    expect(await lake.contents()).toEqual(before);
  });

  test('that correct or add are taken, and a full refresh gives the same tables', async () => {
    await ingest(
      match(1, 'Oxlow', 'Wexmoor', { ...on(16), score: result(3, 0) }),
      match(12, 'Corvania', 'Drusland', {
        ...tie(2),
        score: { ...shootOut, fullTime: goals(4, 6), penalties: goals(2, 4) },
      }),
      match(13, 'Belmora', 'Drusland', tie(5)),
      teamsReply(league, ['Oxlow', 'England', [['Aldo', 'Centre-Forward']]]),
      scorersReply(league, ['Aldo', 'Centre-Forward', 'Saltcombe', 5, 6], ...scorers.slice(1)),
      standingsReply(at(spain, null), ['Villasol', 30, 4, 4, 90, 20]),
      standingsReply(at(spain, 1), ['Villasol', 1, 0, 0, 1, 0]),
    );
    expect(
      await rows("select home_score from silver.fact_finished_matches where source_match_id = '1'"),
    ).toEqual([[3]]);
    expect(
      await rows(
        "select status, home_shootout_score from gold.fact_matches where stage = 'round-of-16' order by match_date",
      ),
    ).toEqual([
      ['finished', 3],
      ['finished', 2],
      ['scheduled', null],
    ]);
    expect(await rows("select player from silver.football_data_org_squads where team = 'Oxlow'")).toEqual([
      ['Aldo'],
    ]);
    expect(await rows("select club, goals from gold.world_cup_players where player = 'Aldo'")).toEqual([
      ['Saltcombe', 8],
    ]);
    expect(await rows("select played_games from gold.fact_standings where team = 'Villasol'")).toEqual([[1]]);

    const before = await lake.contents();
    await lake.run({ isFullRefresh: true, today, select });
    expect(await lake.contents()).toEqual(before);
  });
});
