import { describe, expect, test } from 'vitest';
import { addDays } from '../../../lib/base/dates.ts';
import { plan } from '../../../lib/sources/football-data-org/plan.ts';
import { review } from '../../../lib/sources/football-data-org/review.ts';
import { settings as schema } from '../../../lib/sources/football-data-org/settings.ts';
import {
  documentOf,
  findingsIn,
  match,
  matchesReply,
  result,
  scorersReply,
  standingsReply,
  teamsReply,
} from './replies.ts';

const tournaments = { WC: 2026, EC: 2024 };

function datesOf(code, year) {
  if (code in tournaments) return { startDate: `${year}-06-11`, endDate: `${year}-07-19` };
  if (code === 'BSA') return { startDate: `${year}-02-01`, endDate: `${year}-12-06` };
  return { startDate: `${year}-08-15`, endDate: `${year + 1}-05-24` };
}

/** The free plan. Each season has a match on its first and last day, and opens in the June before it. */
function api(path, today) {
  const yearOf = (code) => tournaments[code] ?? Number(addDays(today, code === 'BSA' ? 0 : -170).slice(0, 4));
  if (path === '/v4/competitions') {
    const codes = 'PL PD SA BL1 FL1 DED PPL ELC BSA CL EC WC'.split(' ');
    return {
      competitions: codes.map((code, id) => ({ id, code, currentSeason: datesOf(code, yearOf(code)) })),
    };
  }
  const [, code, feed, year] = /competitions\/(\w+)\/(\w+)\?season=(\d+)/.exec(path) ?? [];
  if (!code) return { id: 1, nationality: 'Arvenia' };
  const of = { competition: { code }, season: datesOf(code, Number(year)) };
  const matchOn = (date, id) =>
    match(id, 'Oxlow', 'Wexmoor', {
      ...{ ...of, utcDate: `${date}T19:00:00Z`, referees: [{ id: 7 }] },
      ...(date < today && { score: result(1, 0) }),
    });
  return {
    matches: matchesReply(...Object.values(of.season).map(matchOn)),
    teams: teamsReply(of, ['Oxlow', 'England', [['A', 'Offence']]]),
    standings: standingsReply(of, ['Oxlow', 1, 0, 0, 1, 0]),
    scorers: scorersReply(of, ['A', 'Offence', 'Oxlow', 1, 1], ['B', 'Offence', 'Oxlow', 1, 1]),
  }[feed];
}

/** Runs in rounds, as the pipeline does. A reply of undefined is an absent file, and 'fails' a failed task. */
function follower(config = {}) {
  const history = new Map();
  return async (today, answer = api) => {
    const asked = [];
    const context = { settings: schema.parse(config), today, history };
    for (;;) {
      const tasks = plan(context).filter(({ path }) => !asked.includes(path));
      if (tasks.length === 0) return asked;
      for (const task of tasks) {
        asked.push(task.path);
        const [reply, earlier] = [answer(task.path, today), history.get(task.path)];
        if (reply === 'fails') continue;
        const { note } = reply ? review(task, await findingsIn(reply), documentOf(reply), earlier?.note) : {};
        history.set(task.path, {
          firstDate: earlier?.firstDate ?? today,
          lastDate: today,
          isAbsent: !reply,
          note,
        });
      }
    }
  };
}

const seasonsIn = (paths) =>
  paths.flatMap((path) => /(\w+)\/matches\?season=(\d+)/.exec(path)?.slice(1).join(' ') ?? []).sort();
const except = (part, reply) => (path, today) => (path.includes(part) ? reply : api(path, today));
const england = { competitions: ['england-premier-league'] };

describe('which seasons', () => {
  test('by default the current ones, and the seven leagues before the World Cup', async () => {
    const twice = ['BL1', 'DED', 'FL1', 'PD', 'PL', 'PPL', 'SA'].flatMap((code) => [
      `${code} 2025`,
      `${code} 2026`,
    ]);
    const once = ['BSA 2026', 'CL 2026', 'EC 2024', 'ELC 2026', 'WC 2026'];
    expect(seasonsIn(await follower()('2026-10-10'))).toEqual([...twice, ...once].sort());
  });

  test.each([
    [['2025/2026'], ['BSA 2025', 'PL 2025', 'WC 2026']],
    [
      ['2024/2025', 2026],
      ['BSA 2026', 'PL 2024', 'WC 2026'],
    ],
    [['2023/2024'], ['BSA 2023', 'PL 2023']],
  ])('%j gives each competition its own kind of season', async (seasons, expected) => {
    const competitions = ['england-premier-league', 'brazil-serie-a', 'world-cup'];
    expect(seasonsIn(await follower({ competitions, seasons })('2026-10-10'))).toEqual(expected);
  });

  test.each([[undefined], [['2025/2026']]])(
    'with seasons %j, one is finished and the next begun',
    async (seasons) => {
      const run = follower({ ...england, seasons });
      await run('2026-05-01');
      expect(seasonsIn(await run('2026-07-10'))).toEqual(['PL 2025', 'PL 2026']);
      expect(seasonsIn(await run('2026-07-11'))).toEqual(['PL 2026']);
    },
  );

  test('the calendar decides when the list of competitions cannot be had', async () => {
    const answer = (path, today) => (path === '/v4/competitions' ? 'fails' : api(path, today));
    expect(seasonsIn(await follower(england)('2026-10-10', answer))).toEqual(['PL 2026']);
  });
});

describe('how often', () => {
  test('no day of a year after the first needs more than 43 requests', async () => {
    const run = follower();
    await run('2026-03-01');
    const counts = [];
    for (let day = 1; day <= 365; day++) counts.push((await run(addDays('2026-03-01', day))).length);
    expect(Math.max(...counts)).toBe(43);
  });

  test('a season under way is asked for daily, and its squads weekly', async () => {
    const run = follower(england);
    await run('2026-10-10');
    expect(await run('2026-10-11')).toEqual([
      '/v4/competitions',
      '/v4/competitions/PL/matches?season=2026',
      '/v4/competitions/PL/standings?season=2026',
      '/v4/competitions/PL/scorers?season=2026&limit=500',
    ]);
    expect(await run('2026-10-17')).toContain('/v4/competitions/PL/teams?season=2026');
  });

  test('a finished season is asked for again only where a reply failed or was empty', async () => {
    const run = follower({ ...england, seasons: ['2024/2025'] });
    await run('2026-10-10', (path, today) =>
      path.includes('teams') ? { teams: [] } : except('scorers', 'fails')(path, today),
    );
    expect((await run('2026-10-11')).slice(1)).toEqual([expect.stringContaining('scorers')]);
    expect((await run('2026-10-18')).slice(1)).toEqual([expect.stringContaining('teams'), '/v4/persons/66']);
    expect(await run('2026-11-30')).toEqual(['/v4/competitions']);
  });

  test('a past season that the plan lacks is tried weekly', async () => {
    const run = follower({ ...england, seasons: ['2024/2025'] });
    await run('2026-10-10', except('season', undefined));
    expect(seasonsIn(await run('2026-10-11'))).toEqual([]);
    expect(seasonsIn(await run('2026-10-17'))).toEqual(['PL 2024']);
  });
});

describe('persons', () => {
  const personsIn = (paths) => paths.filter((path) => path.includes('persons'));

  test('a referee, or a scorer who is in no squad, is asked for once', async () => {
    const run = follower(england);
    expect(personsIn(await run('2026-10-10'))).toEqual(['/v4/persons/7', '/v4/persons/66']);
    expect(personsIn(await run('2026-10-11'))).toEqual([]);
  });

  test('a player who has left his squad stays known', async () => {
    const run = follower(england);
    await run('2026-10-10');
    expect(personsIn(await run('2026-10-20', except('teams', { teams: [] })))).toEqual([]);
  });

  test('scorers wait for squads that could not be had', async () => {
    expect(personsIn(await follower(england)('2026-10-10', except('teams', 'fails')))).toEqual([
      '/v4/persons/7',
    ]);
  });

  test('can be turned off', async () => {
    expect(personsIn(await follower({ ...england, persons: false })('2026-10-10'))).toEqual([]);
  });
});
