import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseFile } from '../../lib/pipeline/parse-file.ts';
import { Scope } from '../../lib/pipeline/versions.ts';
import { footballDataUk } from '../../lib/sources/football-data-uk/index.ts';
import { resultsFile, roundRobin, withChange, withTeamRenamed } from '../support/results-file.ts';

const season = roundRobin();
const lineOf = (row) => [row.Date, row.HomeTeam, row.AwayTeam, row.FTHG, row.FTAG].join(' ');
const linesOf = (rows) => rows.map(lineOf).sort();

/** The matches that are left after those copies of one file, and the outcome of the last. */
async function afterLoading(...copies) {
  const scope = new Scope('matches', []);
  let outcome;
  for (const rows of copies) {
    const content = typeof rows === 'string' ? rows : resultsFile(rows);
    const file = await parseFile(footballDataUk, { origin: 'E0.csv' }, Buffer.from(content));
    for (const copy of file.copies) outcome = scope.apply(copy);
  }
  const records = scope.added().map(({ news }) => JSON.parse(news.json));
  const lines = records.map((record) =>
    [record.match_date, record.home_team, record.away_team, record.fthg, record.ftag].join(' '),
  );
  return { lines: lines.sort(), ...outcome };
}

describe('a corrected copy', () => {
  it.each([
    ['score', withChange(season, 9, { FTHG: 9 })],
    ['date', withChange(season, 9, { Date: '2023-09-02' })],
    ['date of the last match, made earlier', withChange(season, -1, { Date: '2023-11-29' })],
    ['spelling', withTeamRenamed(season, 'Birch', 'Birch Town')],
    ['spelling in the last match', withTeamRenamed(season, 'Hazel', 'Hazel Utd')],
    ['list, without an annulled match', season.toSpliced(9, 1)],
  ])('with another %s leaves exactly its own matches', async (_, corrected) => {
    expect((await afterLoading(season, corrected)).lines).toEqual(linesOf(corrected));
    expect((await afterLoading(season, corrected, season)).lines).toEqual(linesOf(season));
  });

  it('leaves no twin however many corrections came before', async () => {
    const respelt = ['Alder', 'Birch', 'Cedar'].map((team) => withTeamRenamed(season, team, `${team} FC`));
    expect((await afterLoading(season, ...respelt)).lines).toEqual(linesOf(respelt[2]));
  });
});

describe('a worse copy', () => {
  it('loses no match when it is cut at any byte, in whatever order its rows stand', async () => {
    const shuffled = fc.shuffledSubarray(season, { minLength: season.length });
    await fc.assert(
      fc.asyncProperty(shuffled, fc.nat(400), async (rows, lostBytes) => {
        const file = resultsFile(rows);
        expect((await afterLoading(rows, file.slice(0, file.length - lostBytes))).lines).toEqual(
          linesOf(season),
        );
      }),
      { seed: 3, numRuns: 100 },
    );
  });

  it('ends with the whole season in whatever order its snapshots arrive', async () => {
    const lengths = fc.array(fc.integer({ min: 1, max: season.length }), { maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(lengths, lengths, async (before, after) => {
        const copies = [...before, season.length, ...after].map((length) => season.slice(0, length));
        expect((await afterLoading(...copies)).lines).toEqual(linesOf(season));
      }),
      { seed: 4, numRuns: 50 },
    );
  });

  it('is told how many matches it lacks', async () => {
    expect(await afterLoading(season, season.slice(10))).toEqual({
      lines: linesOf(season),
      spared: 10,
      regressed: 0,
    });
  });

  it.each([
    ['no score', { FTHG: '', FTAG: '' }],
    ['a negative score', { FTHG: -1 }],
    ['an unreadable score', { FTHG: 'x' }],
    ['an unreadable date', { Date: '2023-99-99' }],
    ['no team', { HomeTeam: '' }],
  ])('does not undo a match by giving it %s', async (_, change) => {
    expect((await afterLoading(season, withChange(season, 9, change))).lines).toEqual(linesOf(season));
  });
});
