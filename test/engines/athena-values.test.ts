import { expect, it } from 'vitest';
import { toRows } from '../../lib/engines/athena-values.ts';

it.each([
  ['varchar', '007', '007'],
  ['varchar', '', ''],
  ['integer', null, null],
  ['bigint', '-12', -12],
  ['bigint', '9007199254740993', '9007199254740993'],
  ['double', '1.0E-4', 0.0001],
  ['decimal', '2.50', 2.5],
  ['boolean', 'false', false],
  ['date', '2024-05-19', '2024-05-19'],
  ['timestamp', '2024-05-19 15:00:00.120000', '2024-05-19T15:00:00.120Z'],
  ['timestamp with time zone', '2024-05-19 15:00:00.000 UTC', '2024-05-19T15:00:00.000Z'],
  ['timestamp with time zone', '2024-05-19 15:00:00.000 Asia/Tokyo', '2024-05-19 15:00:00.000 Asia/Tokyo'],
])('reads the %s %j', (Type, text, value) => {
  expect(toRows({ columns: [{ Name: 'value', Type }], rows: [[text]] }).rows).toEqual([{ value }]);
});

it('keeps both of two columns with one name', () => {
  const column = { Name: 'team', Type: 'varchar' };
  expect(toRows({ columns: [column, column], rows: [['a', 'b']] }).rows).toEqual([
    { team: 'a', 'team:1': 'b' },
  ]);
});
