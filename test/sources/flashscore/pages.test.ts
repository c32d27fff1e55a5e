import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '../../../lib/base/dates.ts';
import { looseStatistics, matches } from '../../../lib/sources/flashscore/datasets.ts';
import { review } from '../../../lib/sources/flashscore/plan.ts';
import { datesInSeason, dayOfLabel } from '../../../lib/sources/flashscore/years.ts';
import {
  embedded,
  feedMatch,
  listOf,
  page,
  parsed,
  renderedHeading,
  renderedRow,
  renderedStatistic,
  seasonLine,
} from './examples.ts';

const context = { competition: 'england-premier-league', list: 'results' };

async function readRow(row, options = { context }) {
  const findings = await parsed(page(seasonLine() + renderedHeading + renderedRow(row)), options);
  return findings.recordsOf(matches)[0];
}

describe('a list without its feed', () => {
  it('is read from the rendering, in the zone of the browser', async () => {
    expect(await readRow({})).toMatchObject({
      ...{ match_id: 'Ab3dEf7h', round: '20', match_datetime: '2025-03-08T15:00:00.000Z' },
      ...{ status: 'finished', home_score: 2, away_score: 1, read_from: 'rendered' },
    });
  });

  it('gives only the day when the user saved it, since their zone is not known', async () => {
    const match = await readRow({}, {});
    expect([match.match_date, match.match_datetime]).toEqual(['2025-03-08', undefined]);
  });

  it.each([
    [{ time: '08.03. 15:00Pen', scores: ['3', '2'] }, ['finished', 2, 2, undefined]],
    [
      { time: '08.03. 15:00<span>Pen</span>', scores: ['2<sup>(4)</sup>', '2<sup>(1)</sup>'] },
      ['finished', 2, 2, 4],
    ],
    [{ time: '08.03. 15:00 AET' }, ['finished', 2, 1, undefined]],
    [{ time: '08.03. 15:00 Awrd', scores: ['0', '3'] }, ['awarded', 0, 3, undefined]],
    [{ time: '08.03. 15:00 Adiado', scores: ['-', '-'] }, ['postponed', undefined, undefined, undefined]],
    [{ kind: 'event__match--live' }, ['live', undefined, undefined, undefined]],
    [{ scores: ['-', '-'] }, ['scheduled', undefined, undefined, undefined]],
  ])('reads %j', async (row, expected) => {
    const { status, home_score, away_score, home_shootout_score } = await readRow(row);
    expect([status, home_score, away_score, home_shootout_score]).toEqual(expected);
  });

  it.each([
    '<svg><title>Advancing to next round: Oxlow 04</title></svg><span>Oxlow 04</span>',
    '<span>Oxlow 04</span><span>2</span>',
    'Oxlow 04Advancing to next round: Oxlow 04',
    'Oxlow 04Vencedor',
  ])('finds the name in %s', async (home) => {
    expect((await readRow({ home })).home_team).toBe('Oxlow 04');
  });
});

describe('dates without a year', () => {
  const spans = [
    ['2024/2025', '2024-08-16', 280],
    ['2024/2025', '2024-06-25', 345],
    ['2019/2020', '2019-08-09', 358],
    ['2020', '2020-08-08', 200],
    ['2025', '2025-01-24', 320],
  ];

  it.each(spans)('are found in %s from %s, in either order', (season, first, length) => {
    const property = fc.property(fc.integer({ min: 3, max: 21 }), fc.boolean(), (step, isReversed) => {
      const dates = Array.from({ length: length / step + 1 }, (_, index) => addDays(first, index * step));
      if (isReversed) dates.reverse();
      const shown = dates.map((date) => ({ day: Number(date.slice(8)), month: Number(date.slice(5, 7)) }));
      expect(datesInSeason(shown, season)).toEqual(dates);
    });
    fc.assert(property, { seed: 5, numRuns: 30 });
  });

  it("are told by the weekday in a day's list around New Year", () => {
    expect(dayOfLabel('02/01 Fr', 2025, 'en')).toBe('2026-01-02');
    expect(dayOfLabel('30/12 Te', 2026, 'pt-PT')).toBe('2025-12-30');
  });
});

describe('a page of results', () => {
  const feed = listOf([feedMatch()]);

  it('prefers its feed to its rendering', async () => {
    const html = page(
      seasonLine() + embedded('results', feed, 1) + renderedHeading + renderedRow({ scores: ['9', '9'] }),
    );
    const findings = await parsed(html, { context });
    expect(findings.recordsOf(matches)).toMatchObject([{ home_score: 2, read_from: 'feed' }]);
    expect(findings.warnings).toEqual([]);
  });

  it('warns when it holds fewer matches than it counts, unless it goes back far enough', async () => {
    const html = page(seasonLine() + embedded('results', feed, 186));
    const warningsSince = async (since) => (await parsed(html, { context: { ...context, since } })).warnings;
    expect(await warningsSince(undefined)).toEqual([expect.stringContaining('only 1 of the 186')]);
    expect(await warningsSince('2025-03-08')).toHaveLength(1);
    expect(await warningsSince('2025-03-09')).toEqual([]);
  });

  it('may be empty only when it says so', async () => {
    expect((await parsed(page(embedded('results', '', 0)), { context })).records.size).toBe(0);
    for (const body of [
      seasonLine(),
      embedded('results', 'ZZ÷1¬~', 40),
      renderedRow(),
      'Checking your browser',
    ]) {
      await expect(parsed(page(body), { context })).rejects.toThrow(/changed its shape, or has blocked/);
    }
  });

  it('fails its task when it is that of another competition', async () => {
    const task = { context: { ...context, competition: 'england-championship' } };
    const findings = await parsed(page(embedded('results', feed, 1)), task);
    expect(() => review(task, findings)).toThrow(/another competition \(england-premier-league\)/);
  });

  it('stays with its competition under a new sponsor', async () => {
    const heading = { ZA: 'ENGLAND: Acme League', ZL: '/football/england/acme-league/' };
    const findings = await parsed(page(embedded('results', listOf([feedMatch()], heading), 1)), { context });
    expect(findings.recordsOf(matches)).toMatchObject([{ competition_id: 'england-premier-league' }]);
  });
});

describe("a match's page without its embedded data", () => {
  const head = `<meta property="og:url" content="https://site.example/match/football/a-1/b-2/?mid=Ab3dEf7h">
    <meta property="og:description" content="EUROPE: Europa League - Play Offs - Semi-finals">`;
  const duel = `<div class="duelParticipant"><div class="duelParticipant__startTime">08.05.2025 19:00</div>
    <div class="duelParticipant__home"><a class="participant__participantName">Oxlow (ENG)</a></div>
    <div class="detailScore__wrapper"><span>2</span>-<span>2</span></div>
    <div class="detailScore__status">After Extra Time</div><div class="detailScore__penalties">Pen: 4 - 1</div>
    <div class="duelParticipant__away"><a class="participant__participantName">Navaluz (ESP)</a></div></div>`;
  const row = renderedStatistic('Passes', '<b>90%</b><i>(540/600)</i>', '<b>75%</b><i>(300/400)</i>');

  it('gives the match and its statistics', async () => {
    const findings = await parsed(page(duel + row, head));
    expect(findings.recordsOf(matches)).toMatchObject([
      {
        competition_id: 'europa-league',
        stage: 'semi-finals',
        away_team_country: 'Spain',
        home_score: 2,
        home_shootout_score: 4,
      },
    ]);
    expect(findings.recordsOf(looseStatistics)).toMatchObject([
      { match_key: 'Ab3dEf7h', total_passes_home: 600, accurate_passes_away: 300 },
    ]);
  });

  it("does not take one half's statistics for the match's", async () => {
    const tab = '<button data-testid="wcl-tab" data-selected="true">1st Half</button>';
    expect((await parsed(page(duel + tab + row, head))).recordsOf(looseStatistics)).toEqual([]);
  });
});
