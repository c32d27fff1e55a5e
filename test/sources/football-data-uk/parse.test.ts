import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Document } from '../../../lib/input/document.ts';
import { Findings } from '../../../lib/sources/findings.ts';
import { fixtures, results } from '../../../lib/sources/football-data-uk/datasets.ts';
import { footballDataUk } from '../../../lib/sources/football-data-uk/index.ts';
import { resultsFile, roundRobin, withChange } from '../../support/results-file.ts';

async function parse(content) {
  const findings = new Findings();
  await footballDataUk.parse(new Document(Buffer.from(content), 'file.csv'), findings);
  return { findings, matches: findings.recordsOf(results), fixtures: findings.recordsOf(fixtures) };
}

const header = 'Div,Date,HomeTeam,AwayTeam,FTHG,FTAG';
const row = 'E0,18/08/2023,Alder,Birch,2,1';
const extraLeague = (...rows) =>
  `Country,League,Season,Date,Time,Home,Away,HG,AG,Res,PH,PD,PA\n${rows.join('\n')}\n`;

describe('odds columns', () => {
  it.each([
    [
      'a bookmaker whose prefix ends in C',
      'VCH,VCD,VCA,VCCH,VCCD,VCCA',
      '2,3,4,5,6,7',
      ['VC,R,O,,2,3,4', 'VC,R,C,,5,6,7'],
    ],
    [
      'Betfair beside Betfred',
      'BFH,BFD,BFA,BFDH,BFDD,BFDA',
      '2,3,4,5,6,7',
      ['BF,R,O,,2,3,4', 'BFD,R,O,,5,6,7'],
    ],
    [
      'Pinnacle under its short prefix',
      'P>2.5,P<2.5,PPH,PPD,PPA',
      '1.8,2,2,3,4',
      ['PP,R,O,,2,3,4', 'PS,T,O,2.5,1.8,2,'],
    ],
    ['the older market mean', 'Bb1X2,BbAvH,BbAvD,BbAvA', '40,2,3,4', ['Avg,R,O,,2,3,4']],
    ["a bookmaker's own handicap line", 'B365AHH,B365AHA,B365AH', '1.9,2,-0.5', ['B365,H,O,-0.5,1.9,2,']],
    ['the closing handicap line', 'AHh,AHCh,MaxCAHH,MaxCAHA', '-1,-1.25,1.9,2', ['Max,H,C,-1.25,1.9,2,']],
    ['a split handicap line', 'BbAHh,BbMxAHH,BbMxAHA', '"-0.5,-1",1.9,2', ['Max,H,O,-0.75,1.9,2,']],
    ['an impossible handicap line', 'BbAHh,BbMxAHH,BbMxAHA', '-225,1.9,2', ['Max,H,O,,1.9,2,']],
    ['three columns with one name', 'LB,LB,LB', '2,3,4', ['LB,R,O,,2,3,4']],
    [
      'a bookmaker that is new',
      'NEWH,NEWD,NEWA,NEWCH,NEWCD,NEWCA',
      '2,3,4,5,6,7',
      ['NEW,R,O,,2,3,4', 'NEW,R,C,,5,6,7'],
    ],
    ['text in place of a price', 'WHH,WHD,WHA', '#,3.50,4', ['WH,R,O,,,3.5,4']],
  ])('reads %s', async (_, columns, cells, quotes) => {
    const { matches } = await parse(`${header},${columns}\n${row},${cells}\n`);
    expect(matches[0].odds.split(';')).toEqual(quotes);
  });

  it("takes the unmarked prices in an extra league's results as closing", async () => {
    const { matches } = await parse(
      extraLeague('Brazil,Serie A,2012,19/05/2012,22:30,Alder,Birch,1,1,D,2,3,4'),
    );
    expect(matches[0].odds).toBe('PS,R,C,,2,3,4');
  });
});

describe('competitions, seasons and times', () => {
  it('turns UK time into UTC and the day at the ground', async () => {
    const { matches } = await parse(extraLeague('Brazil,Serie A,2023,13/07/2023,01:30,Alder,Birch,1,1,D,,,'));
    expect(matches[0]).toMatchObject({
      match_date: '2023-07-12',
      match_datetime: '2023-07-13T00:30:00.000Z',
    });
  });

  it.each([
    ['Brazil', 'Serie A Betano', 'brazil-serie-a'],
    ['Denmark ', ' Superliga ', 'denmark-superliga'],
    ['Argentina', 'Liga Profesional', 'argentina-liga-profesional'],
    ['Argentina', 'Copa Liga Profesional', 'argentina-copa-de-la-liga'],
    ['Romania', 'Liga 1', 'romania-superliga'],
    ['Switzerland', 'Challenge League', 'switzerland-challenge-league'],
  ])('files %s %s under %s', async (country, league, id) => {
    const { matches } = await parse(
      extraLeague(`${country},${league},2023,13/07/2023,15:00,Alder,Birch,1,1,D,,,`),
    );
    expect(matches[0].competition_id).toBe(id);
  });

  it.each([
    ['I1', '02/08/2020', '2019/2020'],
    ['SC0', '02/08/2020', '2020/2021'],
    ['B1', '28/07/23', '2023/2024'],
    ['E0', '14/08/93', '1993/1994'],
  ])('puts %s of %s in %s', async (div, date, season) => {
    expect((await parse(`${header}\n${div},${date},Alder,Birch,1,0\n`)).matches[0].season).toBe(season);
  });

  it("keeps a match with a mistyped year in its file's season, and says so", async () => {
    const { matches, findings } = await parse(
      resultsFile(withChange(roundRobin(), 3, { Date: '2032-08-18' })),
    );
    expect(new Set(matches.map(({ season }) => season))).toEqual(new Set(['2023/2024']));
    expect(findings.warnings).toEqual([expect.stringContaining('line 5')]);
  });

  it('reads two seasons pasted under one another', async () => {
    const { matches, findings } = await parse(
      resultsFile(roundRobin()) + resultsFile(roundRobin({ start: '2024-08-17' })),
    );
    expect(matches.filter(({ season }) => season === '2024/2025')).toHaveLength(56);
    expect(findings.rejected).toEqual([]);
  });

  it('takes a file without any score as fixtures', async () => {
    const parsed = await parse(`${header}\nE0,18/08/2023,Alder,Birch,,\n`);
    expect([parsed.matches.length, parsed.fixtures.length]).toEqual([0, 1]);
  });
});

describe('bad input', () => {
  it.each([
    ['E0,31/02/2023,Cedar,Elm,1,0', 'invalid_date'],
    ['E0,19/08/2023,Cedar,Elm,two,0', 'invalid_score'],
    ['E0,19/08/2023,Cedar,Elm,1,', 'invalid_score'],
    ['E0,19/08/2023,,Elm,1,0', 'missing_key'],
    ['#REF!', 'missing_key'],
    [`E0,19/08/2023,${'C'.repeat(1_100_000)},Elm,1,0`, 'record_too_large'],
  ])('rejects an unusable row with its line and rule (%#)', async (bad, rule) => {
    const { matches, findings } = await parse(`${header}\n\n${bad}\n${row}\n`);
    expect(findings.rejected).toMatchObject([{ line: 3, rule }]);
    expect(matches).toHaveLength(1);
  });

  it('counts a bad optional value and keeps its row', async () => {
    const { matches, findings } = await parse(`${header},HS,AS\n${row},many,7\n`);
    expect(matches[0]).toMatchObject({ hs: undefined, ashots: 7 });
    expect(findings.badValues).toEqual([{ line: 2, column: 'HS', text: 'many' }]);
  });

  it('keeps and reports a new column, and keeps cells past the header', async () => {
    const { matches, findings } = await parse(`${header},Weather\n${row},rain,Abandoned\n`);
    expect(JSON.parse(matches[0].other_columns)).toEqual({ Weather: 'rain', 'column 8': 'Abandoned' });
    expect([...findings.newColumns]).toEqual(['Weather']);
  });

  it.each([
    [`${header}\nE0,08/18/2023,Alder,Birch,2,1\n`, /month first/],
    ['Div,Date,HomeTeam,FTHG,FTAG\nE0,18/08/2023,Alder,2,1\n', /no AwayTeam column/],
    ['<!DOCTYPE html><title>Busy</title>', /web page/],
  ])('refuses a file and names the cause (%#)', async (content, cause) => {
    await expect(parse(content)).rejects.toThrow(cause);
  });

  it('reads no wrong score from a file cut at any byte', async () => {
    const rows = roundRobin().map((match) => ({ ...match, FTAG: 10 + match.FTAG }));
    const file = resultsFile(rows);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: file.indexOf('\n'), max: file.length }), async (length) => {
        const { matches } = await parse(file.slice(0, length));
        expect(matches.map(({ ftag }) => ftag)).toEqual(
          rows.slice(0, matches.length).map(({ FTAG }) => FTAG),
        );
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('gives the same records however the file was saved', async () => {
    const rows = roundRobin({ teams: ['Münden', "O'Hara", 'Cedar'] });
    const clean = (await parse(resultsFile(rows))).matches;
    const saving = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t'),
      lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
      encoding: fc.constantFrom('utf8', 'utf16le', 'latin1'),
      date: fc.constantFrom('$1/$2/20$3', '$1.$2.20$3', '$1/$2/$3', '20$3-$2-$1'),
      title: fc.constantFrom('', 'Results\n\n'),
      isLowerCase: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(saving, async ({ delimiter, lineEnd, encoding, date, title, isLowerCase }) => {
        let text = resultsFile(rows).replaceAll(',', delimiter);
        if (delimiter !== ',') text = text.replaceAll('.', ',');
        text = text
          .replace(/(\d\d)\/(\d\d)\/20(\d\d)/g, date)
          .replace(/^.*/, (names) => (isLowerCase ? names.toLowerCase() : names));
        const mark = encoding === 'latin1' ? '' : '\ufeff';
        const bytes = Buffer.from((mark + title + text).replace(/\r?\n/g, lineEnd), encoding);
        expect((await parse(bytes)).matches).toEqual(clean);
      }),
      { seed: 2, numRuns: 100 },
    );
  });
});
