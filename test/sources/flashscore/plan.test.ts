import { describe, expect, it } from 'vitest';
import { plan, settings } from '../../../lib/sources/flashscore/plan.ts';

const results = '/football/spain/laliga/results/';
const statistics = '/match/football/navaluz-1/olmedal-2/summary/stats/?mid=Ab3dEf7h';

function planned(today, history = {}, own = {}) {
  const context = {
    settings: settings.parse({ competitions: ['spain-la-liga'], ...own }),
    today,
    runId: 'now',
  };
  const tasks = plan({ ...context, history: new Map(Object.entries(history)) });
  return new Map(tasks.map((task) => [task.path, task.context]));
}

function asked(date, rest = {}) {
  return { firstDate: date, lastDate: date, lastRunId: 'before', isAbsent: false, ...rest };
}

function listed(date, isWhole = true) {
  const finished = [['Ab3dEf7h', '2025-03-08', 'navaluz-1/olmedal-2']];
  return asked(date, { note: { isWhole, competition: 'spain-la-liga', season: '2024/2025', finished } });
}

describe('the plan', () => {
  it('covers 31 competitions unless told otherwise', () => {
    expect(planned('2025-03-10', {}, { competitions: undefined }).size).toBe(62);
  });

  it('uses the Portuguese addresses when asked to', () => {
    const history = { '/futebol/espanha/laliga/resultados/': listed('2025-03-10') };
    expect([...planned('2025-03-10', history, { language: 'pt' }).keys()]).toEqual([
      '/futebol/espanha/laliga/calendario/',
      '/futebol/espanha/laliga/resultados/',
      '/jogo/futebol/navaluz-1/olmedal-2/resumo/estatisticas/?mid=Ab3dEf7h',
    ]);
  });

  it('asks for the whole season until it has had it, then for the days since the last run', () => {
    const since = (page) =>
      planned('2025-04-20', { [results]: page, [statistics]: asked('2025-03-20') }).get(results).since;
    expect(since(listed('2025-04-19', false))).toBeUndefined();
    expect(since(listed('2025-04-19'))).toBe('2025-04-16');
    expect(since(listed('2025-04-01'))).toBe('2025-03-29');
  });

  it('goes back to a match whose statistics are still missing', () => {
    const tasks = planned('2025-04-20', { [results]: listed('2025-04-19') });
    expect(tasks.get(results).since).toBe('2025-03-08');
    expect(tasks.get(statistics)).toEqual({
      competition: 'spain-la-liga',
      season: '2024/2025',
      match: 'Ab3dEf7h',
    });
  });

  it.each([
    ['again while they are recent', '2025-03-11', asked('2025-03-09'), true],
    ['not twice in a day', '2025-03-09', asked('2025-03-09'), false],
    ['not once they have settled', '2025-03-12', asked('2025-03-09'), false],
    ['for a week if the site had none', '2025-03-16', asked('2025-03-09', { isAbsent: true }), true],
    ['no longer than that', '2025-03-17', asked('2025-03-09', { isAbsent: true }), false],
  ])('asks for statistics %s', (_, today, past, isAsked) => {
    expect(planned(today, { [results]: listed('2025-03-09'), [statistics]: past }).has(statistics)).toBe(
      isAsked,
    );
  });

  it('takes an unlisted competition by its address, and refuses a misspelt id', () => {
    const tasks = planned('2025-03-10', {}, { competitions: ['ukraine/premier-league'] });
    expect(tasks.get('/football/ukraine/premier-league/results/')).toEqual({ list: 'results' });
    expect(() => settings.parse({ competitions: ['spain-laliga'] })).toThrow(/spain-la-liga/);
  });

  it('takes an earlier season once', () => {
    const earlier = '/football/spain/laliga-2023-2024/results/';
    const own = { seasons: ['2023/2024', '2024/2025', '2023'], statistics: false };
    expect([...planned('2025-03-10', {}, own).keys()].slice(1)).toEqual([results, earlier]);
    expect([...planned('2025-03-10', { [earlier]: listed('2025-03-09') }, own).keys()].slice(1)).toEqual([
      results,
    ]);
  });
});
