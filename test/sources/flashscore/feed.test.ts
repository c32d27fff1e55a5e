import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { looseStatistics, matches } from '../../../lib/sources/flashscore/datasets.ts';
import { epoch, feedMatch, listOf, parsed, statisticsOf } from './examples.ts';

async function read(changes, heading?) {
  return (await parsed(listOf([feedMatch(changes)], heading))).recordsOf(matches)[0];
}

describe('a feed of matches', () => {
  it('gives the match with its half-time score, worked out from the second half', async () => {
    expect(await read({})).toMatchObject({
      ...{ match_id: 'Ab3dEf7h', competition_id: 'england-premier-league', season: '2024/2025' },
      ...{ stage: 'regular', round: '28', match_datetime: '2025-03-08T15:00:00.000Z', status: 'finished' },
      ...{ home_score: 2, away_score: 1, home_half_time_score: 0, away_half_time_score: 1 },
    });
  });

  it.each([
    ['with the score after extra time', { REA: 2, REB: 2, RPA: 3, RPB: 4 }, 4],
    ['without it', {}, undefined],
  ])("takes off the shoot-out winner's extra goal, %s", async (_, keys, awayKicks) => {
    const match = await read({ AC: 11, AG: 2, AH: 3, AT: 1, AU: 1, BC: 1, BD: 0, ...keys });
    expect([match.home_score, match.away_score, match.away_shootout_score]).toEqual([2, 2, awayKicks]);
    expect([match.home_half_time_score, match.away_half_time_score]).toEqual([0, 1]);
  });

  it.each([
    [{ AC: 10 }, 'finished', 2],
    [{ AC: 54 }, 'awarded', 2],
    [{ AC: 9, AG: undefined }, 'cancelled', undefined],
    [{ AC: 4 }, 'postponed', undefined],
    [{ AC: 37 }, 'postponed', undefined],
    [{ AB: 2, AC: 13 }, 'live', undefined],
    [{ AB: 2, AC: 999 }, 'live', undefined],
  ])('reads %j as %s', async (keys, status, score) => {
    const match = await read(keys);
    expect([match.status, match.home_score]).toEqual([status, score]);
  });

  it('quarantines a closed match whose status it does not know', async () => {
    const { rejected } = await parsed(listOf([feedMatch({ AC: 999 })]));
    expect(rejected).toMatchObject([{ rule: 'unknown_status', text: expect.stringContaining('AC÷999') }]);
  });

  it.each([
    ['GERMANY: Bundesliga - Relegation', 'Final', 'germany-bundesliga', 'play-offs', 'final'],
    ['DENMARK: Superliga - Relegation Group', 'Round 30', 'denmark-superliga', 'regular', '30'],
    ['USA: MLS', undefined, 'usa-mls', 'regular', undefined],
    ['USA: MLS - Play Offs', undefined, 'usa-mls', 'play-offs', undefined],
    [
      'EUROPA: Liga dos Campeões - Playoffs',
      'Oitavas de final',
      'champions-league',
      'round-of-16',
      'round-of-16',
    ],
    [
      'EUROPE: Champions League - Qualification',
      '1/8-finals',
      'champions-league',
      'qualification',
      'round-of-16',
    ],
    ['EUROPE: Champions League - League phase', 'Round 3', 'champions-league', 'group-stage', '3'],
    ['EUROPA: Liga dos Campeões - Feminino', 'Final', 'europe-liga-dos-campeoes-feminino', 'final', 'final'],
    ['ENGLAND: FA Cup', 'Round 1', 'england-fa-cup', 'round-1', '1'],
    ['BRASIL: Brasileirão Betano', 'Rodada 4', 'brazil-serie-a', 'regular', '4'],
  ])('places "%s", %s', async (ZA, ER, ...place) => {
    const match = await read({ ER }, { ZA });
    expect([match.competition_id, match.stage, match.round]).toEqual(place);
  });

  it('parts a club from its country, and dates a late kick-off at the ground', async () => {
    const keys = { AE: 'Marisol (Bra)', AF: 'Pampas (Xyz)', AD: epoch('2025-04-04T00:30Z') };
    expect(await read(keys, { ZA: 'SOUTH AMERICA: Copa Libertadores' })).toMatchObject({
      ...{ home_team: 'Marisol', home_team_country: 'Brazil', match_date: '2025-04-03', season: '2025' },
      ...{ away_team: 'Pampas (Xyz)', away_team_country: 'South America' },
    });
  });

  it('gives only whole matches, wherever it is cut off', async () => {
    const feed = listOf([feedMatch(), feedMatch({ AA: 'second02', AG: 12 }), feedMatch({ AA: 'third003' })]);
    const whole = (await parsed(feed)).recordsOf(matches);
    const cuts = fc.integer({ min: feed.indexOf('AA÷second02'), max: feed.length });
    const property = fc.asyncProperty(cuts, async (length) => {
      const found = (await parsed(feed.slice(0, length))).recordsOf(matches);
      expect(found).toEqual(whole.slice(0, feed.slice(0, length).split('~').length - 3));
    });
    await fc.assert(property, { seed: 5 });
  });
});

describe('a feed of statistics', () => {
  const origin = 'saved/df_st_1_Ab3dEf7h.txt';
  const readRows = async (...rows) =>
    (await parsed(statisticsOf(rows), { origin })).recordsOf(looseStatistics)[0];

  it.each([
    ['Ball possession', '47%', { possession_home: 47 }],
    ['Gols evitados', '-0,27', { goals_prevented_home: -0.27 }],
    ['Passes', '389', { total_passes_home: 389 }],
    ['Accurate passes', '338(87%)', { accurate_passes_home: 338 }],
    ['Accurate passes', '(84%)290', { accurate_passes_home: 290 }],
    ['Goalkeeper saves', '2/5', { goalkeeper_saves_home: 2 }],
    ['Goal Attempts', '14', { total_shots_home: 14 }],
  ])('reads %s of %s', async (label, value, columns) => {
    expect(await readRows([label, value, '-'])).toEqual({ match_key: 'Ab3dEf7h', ...columns });
  });

  it('reads attempts and successes however they are spaced', async () => {
    const ratios = fc.tuple(fc.nat(900), fc.nat(900), fc.constantFrom('', ' ', '\n'));
    const property = fc.asyncProperty(ratios, async ([won, lost, space]) => {
      const record = await readRows(['Desarmes', '', `50%${space}(${won}/${won + lost})`]);
      expect(record).toMatchObject({ tackles_away: won + lost, tackles_won_away: won });
    });
    await fc.assert(property, { seed: 5, numRuns: 30 });
  });

  it('knows a renamed statistic by its id, and leaves out the halves', async () => {
    const feed = statisticsOf([['Fouls', 4, 5]], '1st Half') + statisticsOf([['Attempts', 15, 9, 34]]);
    expect((await parsed(feed, { origin })).recordsOf(looseStatistics)).toEqual([
      { match_key: 'Ab3dEf7h', total_shots_home: 15, total_shots_away: 9 },
    ]);
  });

  it('keeps and reports an unknown statistic, and counts a bad value', async () => {
    const findings = await parsed(
      statisticsOf([
        ['Nutmegs', 3, 1, 900],
        ['Fouls', 'many', 5],
      ]),
      { origin },
    );
    expect(findings.recordsOf(looseStatistics)).toEqual([
      {
        match_key: 'Ab3dEf7h',
        fouls_committed_away: 5,
        other_columns: '{"Nutmegs":{"home":"3","away":"1"}}',
      },
    ]);
    expect([...findings.newColumns]).toEqual(['Nutmegs']);
    expect(findings.badValues).toEqual([{ line: 1, column: 'Fouls', text: 'many' }]);
  });

  it('is refused when not even its name tells the match', async () => {
    const reading = parsed(statisticsOf([['Fouls', 4, 5]]), { origin: 'Saturday_20250308.txt' });
    await expect(reading).rejects.toThrow(/id of the match in the file's name/);
  });
});
