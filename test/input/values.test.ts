import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '../../lib/base/dates.ts';
import { checkDayFirst } from '../../lib/input/date-order.ts';
import { cleanText, readDate, readInteger, readNumber, readTime } from '../../lib/input/values.ts';

describe('cleanText', () => {
  it.each([
    ['  Vila \u00a0Nova\t', 'Vila Nova'],
    ['Sa\u0303o Bento', 'São Bento'],
    ['Ｒｉｏ', 'Rio'],
    ['O’Port', "O'Port"],
    ['\ufeffRi\u200bo', 'Rio'],
    ['Sa\u200b\u0303o', 'São'],
    ['\u200eRio\u2060', 'Rio'],
    ['Rio\r\nAlto\0', 'Rio Alto'],
  ])('writes %j as %j', (text, clean) => {
    expect(cleanText(text)).toBe(clean);
  });

  it('changes nothing the second time', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => cleanText(cleanText(text)) === cleanText(text)),
      { seed: 4 },
    );
  });
});

describe('readNumber', () => {
  it.each([
    ['2.5', 2.5],
    [' 2,5 ', 2.5],
    ['+.5', 0.5],
    ['−0,25', -0.25],
    ['1.234,5', 1234.5],
    ['1,234,567.5', 1234567.5],
    ['1\u00a0234,5', 1234.5],
    ['2.40E+00', 2.4],
    ['２．５', 2.5],
  ])('reads %j', (text, number) => {
    expect(readNumber(text)).toBe(number);
  });

  it.each(['', ' ', '-', 'NaN', 'Infinity', '0x10', '1e999', '1,2,3', '12.34,5', '2 1', '2²', '5%', '#N/A'])(
    'does not take %j for a number',
    (text) => {
      expect(readNumber(text)).toBeUndefined();
    },
  );

  it('refuses a megabyte of digits without stalling', () => {
    expect(readNumber('9'.repeat(1e6))).toBeUndefined();
    expect(readNumber(`${'9'.repeat(1e6)}x`)).toBeUndefined();
  });

  it('reads any amount as Britain, Brazil and France write it', () => {
    const formats = ['en-GB', 'pt-BR', 'fr-FR'].map(
      (locale) => new Intl.NumberFormat(locale, { minimumFractionDigits: 2 }),
    );
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(...formats), (cents, format) => {
        expect(readNumber(format.format(cents / 100))).toBe(cents / 100);
      }),
      { seed: 5 },
    );
  });
});

describe('readInteger', () => {
  it.each([
    ['3', 3],
    ['3,0', 3],
    ['3.5', undefined],
    ['2147483648', undefined],
  ])('reads %j as %j', (text, number) => {
    expect(readInteger(text)).toBe(number);
  });
});

describe('readTime', () => {
  it.each([
    ['9:05', '09:05'],
    ['20:00:00', '20:00'],
    ['20h30', '20:30'],
    ['8:00 PM', '20:00'],
    ['12:15 am', '00:15'],
    ['12:15 pm', '12:15'],
    ['24:00', undefined],
    ['13:00 pm', undefined],
    ['20:60', undefined],
  ])('reads %j as %j', (text, time) => {
    expect(readTime(text)).toBe(time);
  });
});

describe('readDate', () => {
  it.each([
    '18/08/2023',
    '18/8/23',
    '18.08.2023',
    '18. 8. 2023',
    '2023-08-18',
    '2023/08/18',
    '20230818',
    '2023-08-18T00:00:00',
    ' 18/08/2023 20:00 ',
    '18-Aug-23',
    'August 18, 2023',
    '45156',
  ])('reads %j', (text) => {
    expect(readDate(text)).toBe('2023-08-18');
  });

  it.each(['', '31/02/2023', '18/13/2023', '00/08/2023', '18/08', '18/08/202', '1e1/08/2023', '18/0x8/2023'])(
    'does not take %j for a date',
    (text) => {
      expect(readDate(text)).toBeUndefined();
    },
  );

  it('reads back any day from 1970 to 2069, in either order and with a short year', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 36_524 }), fc.constantFrom(...'/.-'), (days, mark) => {
        const date = addDays('1970-01-01', days);
        const [year = '', month, day] = date.split('-');
        expect(readDate([day, month, year.slice(2)].join(mark))).toBe(date);
        expect(readDate([month, day, year].join(mark), 'month-first')).toBe(date);
      }),
      { seed: 6 },
    );
  });
});

describe('checkDayFirst', () => {
  it.each([
    ['one date settles the order', ['01/09/2023', '18/08/2023']],
    ['the dates are ISO', ['2023-08-01', '2023-09-01']],
    ['they lie closer together day first', ['01/09/2023', '02/09/2023']],
    ['one slip stands among many', ['18/08/2023', '19/08/2023', '08/20/2023']],
    ['there are none', []],
  ])('says nothing when %s', (_name, dates) => {
    expect(checkDayFirst(dates)).toBeUndefined();
  });

  it('refuses dates that are month first, and quotes one', () => {
    expect(() => checkDayFirst(['09/01/2023', '08/18/2023'])).toThrow(/month first \("08\/18\/2023"\)/);
  });

  it('warns when they read both ways and lie closer together month first', () => {
    expect(checkDayFirst(['', '09/01/2023', '09/02/2023'])).toMatch(/"09\/01\/2023", are ambiguous/);
  });
});
