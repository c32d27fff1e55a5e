import { expect, it } from 'vitest';
import { planReplay } from '../../lib/forecast/replay-plan.ts';

const season = (competitionId, year, firstDay, lastDay) => ({
  competitionId,
  season: String(year),
  firstDay,
  lastDay,
});
const seasons = [2020, 2021, 2022].flatMap((year, index) => [
  season('league', year, 365 * index, 365 * index + 280),
  season('cup', year, 365 * index + 30, 365 * index + 290),
]);
const saved = planReplay(seasons, new Set(), []).stops;
const yearsReplayed = (changed, now = seasons, checkpoints = saved) => [
  ...new Set(planReplay(now, new Set([changed]), checkpoints).seasons.map((one) => one.season)),
];

it.each([
  ['cup 2022', ['2022']],
  ['league 2021', ['2021', '2022']],
  ['cup 2020', ['2020', '2021', '2022']],
])('after a change to %s, replays %j', (changed, years) => {
  expect(yearsReplayed(changed)).toEqual(years);
});

it('replays everything when the checkpoints are gone', () => {
  expect(yearsReplayed('cup 2022', seasons, [])).toEqual(['2020', '2021', '2022']);
});

it('goes back past a checkpoint when an older season arrives', () => {
  expect(yearsReplayed('other 2021', [...seasons, season('other', 2021, 400, 600)])).toEqual([
    '2021',
    '2022',
  ]);
});

it('takes no checkpoint while a season is still running', () => {
  const overrun = seasons.with(3, season('cup', 2021, 395, 740));
  expect(planReplay(overrun, new Set(), []).stops.map(({ day }) => day)).toEqual([365]);
});
