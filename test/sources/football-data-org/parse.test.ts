import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BadFileError } from '../../../lib/base/errors.ts';
import {
  matches,
  scorers,
  squads,
  standings,
  teams,
} from '../../../lib/sources/football-data-org/datasets.ts';
import { matchProgress } from '../../../lib/sources/football-data-org/match-progress.ts';
import { recognises } from '../../../lib/sources/football-data-org/parse.ts';
import {
  documentOf,
  findingsIn,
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

const recordOf = async (fields, home = 'Oxlow', away = 'Wexmoor') =>
  (await findingsIn(matchesReply(match(1, home, away, fields)))).recordsOf(matches)[0];
const brazil = { competition: { code: 'BSA' }, season: { startDate: '2025-03-29', endDate: '2025-12-07' } };

describe('recognising', () => {
  test.each([
    ['a list of matches', matchesReply(match(1, 'Oxlow', 'Wexmoor'))],
    ['one match', match(1, 'Oxlow', 'Wexmoor')],
    ['an empty list of teams', teamsReply(league)],
    [
      'a reply that was cut off',
      JSON.stringify(standingsReply(league, ['Oxlow', 1, 0, 0, 1, 0])).slice(0, -40),
    ],
  ])('takes %s', async (_, reply) => expect(await recognises(documentOf(reply))).toBe(true));

  test.each([
    ['other JSON', { name: 'x', teams: ['a'] }],
    ['a list of values', [{ data: '01/01/2024', valor: '0.42' }]],
    ['a table', 'Div,Date,HomeTeam,AwayTeam'],
  ])('leaves %s', async (_, reply) => expect(await recognises(documentOf(reply))).toBe(false));

  test.each([
    [{ message: 'Wait 4 seconds.', errorCode: 429 }, 'an error from football-data.org'],
    ['<html>Bad gateway</html>', 'a web page'],
    ['{"filters":{},"matches":[{', 'not valid JSON'],
    [{ filters: {}, matches: null }, 'none of the lists'],
  ])('refuses %j with its cause', (reply, cause) => expect(findingsIn(reply)).rejects.toThrow(cause));
});

describe('a match', () => {
  test.each([
    ['in England', { utcDate: '2025-08-16T14:00:00Z' }, '2025-08-16', true],
    ['saved with another form of time', { utcDate: '2025-08-16 16:00:00+0200' }, '2025-08-16', true],
    ['at the midnight that stands for no time', { utcDate: '2025-08-16T00:00:00Z' }, '2025-08-16', false],
    ['on an evening in Brazil', { ...brazil, utcDate: '2025-08-16T00:00:00Z' }, '2025-08-15', true],
    [
      'not yet timed in Brazil',
      { ...brazil, utcDate: '2025-08-16T00:00:00Z', status: 'SCHEDULED' },
      '2025-08-16',
      false,
    ],
    [
      'on an evening of the 2026 World Cup',
      { ...worldCup, utcDate: '2026-06-14T04:00:00Z' },
      '2026-06-13',
      true,
    ],
  ])('%s falls on its day at the ground', async (_, fields, date, hasTime) => {
    const record = await recordOf(fields);
    expect([record.match_date, Boolean(record.match_datetime)]).toEqual([date, hasTime]);
  });

  test.each([
    [league, 'england-premier-league', '2025/2026'],
    [worldCup, 'world-cup', '2026'],
    [{ ...brazil, season: { startDate: '2020-08-08', endDate: '2021-02-25' } }, 'brazil-serie-a', '2020'],
    [{ ...brazil, season: { startDate: '2024-12-12', endDate: '2025-05-24' } }, 'brazil-serie-a', '2025'],
    [
      { ...brazil, area: { name: 'Peru' }, competition: { code: 'PPD', name: 'Liga Única' } },
      'peru-liga-unica',
      '2025',
    ],
  ])('takes its competition and season from its own fields (%#)', async (fields, competition_id, season) => {
    expect(await recordOf(fields)).toMatchObject({ competition_id, season });
  });

  test('keeps a new field, and counts a value of the wrong kind', async () => {
    const findings = await findingsIn(
      matchesReply(match(1, 'Oxlow', 'Wexmoor', { crowd: 512, matchday: 'first' })),
    );
    expect(findings.recordsOf(matches)).toMatchObject([
      { other_columns: '{"crowd":512}', matchday: undefined },
    ]);
    expect([...findings.newColumns]).toEqual(['crowd']);
    expect(findings.badValues).toEqual([{ line: 1, column: 'matchday', text: 'first' }]);
  });

  test('without an id is rejected alone', async () => {
    const findings = await findingsIn(
      matchesReply(match(1, 'Oxlow', 'Wexmoor'), match(null, 'Wexmoor', 'Oxlow')),
    );
    expect(findings.recordsOf(matches)).toHaveLength(1);
    expect(findings.rejected).toMatchObject([{ line: 2, rule: 'missing_key' }]);
  });

  test('knows more with each of its teams, its end, its goals, its shoot-out and its half time', async () => {
    const shootOut = { duration: 'PENALTY_SHOOTOUT', fullTime: goals(3, 5), regularTime: goals(1, 1) };
    const versions = await Promise.all([
      recordOf({ score: result(1, 1) }, null, null),
      recordOf({}, 'Oxlow', null),
      recordOf({ status: 'IN_PLAY', score: result(1, 0) }),
      recordOf({ score: result(null, null) }),
      recordOf({ score: { ...shootOut, penalties: goals(4, 4), halfTime: goals(0, 1) } }),
      recordOf({ score: { ...shootOut, penalties: goals(2, 4) } }),
      recordOf({ score: { ...shootOut, penalties: goals(2, 4), halfTime: goals(0, 1) } }),
    ]);
    const steps = versions.map(matchProgress);
    expect(steps).toEqual([...new Set(steps)].sort());
  });

  test('that is awarded may replace its played result', async () => {
    const awarded = await recordOf({ status: 'AWARDED', score: { fullTime: goals(3, 0) } });
    expect(matchProgress(awarded)).toBe(matchProgress(await recordOf({ score: result(0, 1) })));
  });
});

describe('a list', () => {
  const one = match(1, 'Oxlow', 'Wexmoor');
  const scorer = ['Aldo', 'Offence', 'Oxlow', 3, 2];

  test.each([
    ['a whole season', matchesReply(one), false],
    ['a filtered season', { ...matchesReply(one), filters: { season: 2025, status: ['FINISHED'] } }, true],
    ['one match', one, true],
    ['all scorers', scorersReply(league, scorer), false],
    ['as many scorers as were asked for', { ...scorersReply(league, scorer), filters: { limit: 1 } }, true],
  ])('of %s says whether it is partial', async (_, reply, isPartial) => {
    expect((await findingsIn(reply)).isPartial).toBe(isPartial);
  });

  test('of teams gives each its country and its squad', async () => {
    const findings = await findingsIn(teamsReply(league, ['Rocher', 'Monaco', [['Aldo', 'Left-Back']]]));
    expect(findings.recordsOf(teams)).toMatchObject([{ area: 'Monaco', country: 'France' }]);
    expect(findings.recordsOf(squads)).toMatchObject([
      { season: '2025/2026', team: 'Rocher', position: 'Left-Back' },
    ]);
  });

  test('of no teams is a warning', async () => {
    expect((await findingsIn(teamsReply(league))).warnings).toEqual([expect.stringContaining('no teams')]);
  });

  test.each([
    [standings, (of, games) => standingsReply(of, ['Oxlow', games, 0, 0, 70, 20])],
    [scorers, (of, games) => scorersReply(of, ['Aldo', 'Offence', 'Oxlow', games, 20])],
  ])("with last season's figures under this season's label is left out (%#)", async (dataset, replyOf) => {
    const at = (currentMatchday) => ({ ...league, season: { ...league.season, currentMatchday } });
    const stale = await findingsIn(replyOf(at(1), 38));
    expect(stale.recordsOf(dataset)).toEqual([]);
    expect(stale.warnings).toEqual([expect.stringContaining('season before')]);
    expect((await findingsIn(replyOf(at(36), 38))).recordsOf(dataset)).toHaveLength(1);
  });
});

test('any value in any place is read or refused, and never breaks the parser', async () => {
  const replies = [
    matchesReply(match(1, 'Oxlow', 'Wexmoor', { ...worldCup, score: result(1, 0), referees: [{ id: 1 }] })),
    teamsReply(league, ['Oxlow', 'England', [['Aldo', 'Offence']]]),
    standingsReply(league, ['Oxlow', 1, 0, 0, 1, 0]),
    scorersReply(league, ['Aldo', 'Offence', 'Oxlow', 3, 2]),
  ];
  const value = fc.oneof(
    fc.jsonValue(),
    fc.constantFrom('0000-01-01', '9999-12-31T23:59:59Z', 'constructor'),
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...replies), fc.nat(45), value, async (reply, place, other) => {
      let count = 0;
      const text = JSON.stringify(reply, (_, own) => (count++ === place ? other : own));
      const outcome = await findingsIn(text).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(BadFileError);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
