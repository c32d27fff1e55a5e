import { expect, it } from 'vitest';
import { tunedParameters } from '../../lib/forecast/parameters.ts';
import { apathy, newTable } from '../../lib/forecast/stakes.ts';

const points = [80, 79, 70, 68, 62, 60, 58, 50, 49, 48, 47, 46, 45, 44, 43, 42, 35, 34, 33, 15];

function apathyOf(place, played) {
  const standings = Object.fromEntries(points.map((total, index) => [index + 1, { points: total, played }]));
  return apathy(
    { ...newTable(), standings, teams: 20, rounds: 38 },
    String(place),
    1,
    tunedParameters.rating,
  );
}

it('on the last day, finds nothing to play for in mid-table or when already down', () => {
  expect(apathyOf(11, 37)).toBeGreaterThan(0.95);
  expect(apathyOf(20, 37)).toBeGreaterThan(0.95);
});

it('on the last day, finds much to play for around the title and relegation', () => {
  for (const place of [1, 2, 17, 18]) expect(apathyOf(place, 37)).toBeLessThan(0.3);
});

it('takes everyone to be trying in mid-season, and in play-offs', () => {
  expect([apathyOf(11, 20), apathyOf(11, 38)]).toEqual([0, 0]);
});
