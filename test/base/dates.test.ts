import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dateIn, instantOf } from '../../lib/base/dates.ts';

it.each([
  ['2024-03-30', '15:00', '2024-03-30T15:00:00.000Z'],
  ['2024-03-31', '00:30', '2024-03-31T00:30:00.000Z'],
  ['2024-03-31', '15:00', '2024-03-31T14:00:00.000Z'],
  ['2024-10-27', '15:00', '2024-10-27T15:00:00.000Z'],
])('reads %s %s in London around a change of the clocks', (date, time, instant) => {
  expect(instantOf(date, time, 'Europe/London').toISOString()).toBe(instant);
});

it('gives the day that Intl gives', () => {
  const instants = fc.date({ min: new Date('1993-01-01'), max: new Date('2030-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(
      instants,
      fc.constantFrom('America/Sao_Paulo', 'Europe/London', 'Asia/Tokyo'),
      (instant, timeZone) => {
        expect(dateIn(instant, timeZone)).toBe(instant.toLocaleDateString('en-CA', { timeZone }));
      },
    ),
    { seed: 6 },
  );
});
