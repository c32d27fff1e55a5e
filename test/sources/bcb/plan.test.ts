import { describe, expect, it } from 'vitest';
import { plan } from '../../../lib/sources/bcb/plan.ts';

function rangesAsked(from, spans: string[][], lastRunId = 'earlier') {
  const history = new Map(spans.map(([first, last]) => [first, { lastRunId, note: { first, last } }]));
  return plan({ settings: { from }, today: '2026-06-15', runId: 'now', history }).map(({ path }) =>
    path.match(/\d\d\/\d\d\/\d{4}/g).join(' to '),
  );
}

describe('the months asked of the central bank', () => {
  it.each([
    ['start a year before `from` at first', '2024-01', [], '01/01/2023'],
    ['then start a year before the latest value', '2024-01', [['2023-01-01', '2026-04-01']], '01/04/2025'],
    ['go back when `from` is moved back', '2020-03', [['2023-01-01', '2026-04-01']], '01/03/2019'],
    [
      'fill a gap',
      '2020-01',
      [
        ['2025-01-01', '2026-04-01'],
        ['2019-01-01', '2022-01-01'],
      ],
      '01/01/2021',
    ],
    ['stay before a run dated in the past', '2024-01', [['2023-01-01', '2029-01-01']], '01/06/2025'],
  ])('%s', (_name, from, spans, first) => {
    expect(rangesAsked(from, spans)).toEqual([`${first} to 01/06/2026`]);
  });

  it('are asked for once a run', () => {
    expect(rangesAsked('2024-01', [['2023-01-01', '2026-04-01']], 'now')).toEqual([]);
  });

  it('are none when `from` is far ahead', () => {
    expect(rangesAsked('2030-01', [])).toEqual([]);
  });
});
