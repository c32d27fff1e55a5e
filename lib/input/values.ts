// Readers of single cells. Each returns undefined for text that is not a value of its kind.

import { entryOf } from '../base/collections.ts';
import { addDays, type IsoDate, isoDate } from '../base/dates.ts';

/** An East Asian keyboard can type wide forms of Latin letters and digits. */
function withoutFullWidth(text: string): string {
  return text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));
}

/** One form for each name: composed accents, plain apostrophes, single spaces and nothing invisible. */
export function cleanText(text: string): string {
  if (/^[!-~]+( [!-~]+)*$/.test(text)) return text;
  return withoutFullWidth(text)
    .replace(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]/g, '')
    .normalize('NFC')
    .replace(/[‘’]/g, "'")
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

const longestNumber = 40;
const plainNumber = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d\d?)?$/i;
const groupedNumber = /^[+-]?\d{1,3}((\.\d{3})+,|(,\d{3})+\.|(\s\d{3})+[.,])\d+$/;

/** Takes a decimal point or comma. With both, the later is the decimal mark and the other groups thousands. */
export function readNumber(text: string): number | undefined {
  if (text.length <= longestNumber && plainNumber.test(text)) return Number(text);
  const trimmed = text.trim();
  if (trimmed.length > longestNumber) return undefined;
  const ascii = withoutFullWidth(trimmed).replace('−', '-');
  const plain = (groupedNumber.test(ascii) ? ascii.replace(/[.,\s](?=.*[.,])/g, '') : ascii).replace(
    ',',
    '.',
  );
  return plainNumber.test(plain) ? Number(plain) : undefined;
}

export function readInteger(text: string): number | undefined {
  const number = readNumber(text);
  return number !== undefined && Number.isInteger(number) && Math.abs(number) < 2 ** 31 ? number : undefined;
}

/** `HH:MM`, from a 24-hour or a 12-hour clock. */
export function readTime(text: string): string | undefined {
  const [, hours, minutes = '', half] =
    /^(\d{1,2})[:.h]([0-5]\d)(?::\d\d)?\s*([ap]m)?$/i.exec(text.trim()) ?? [];
  if (hours === undefined || Number(hours) > (half ? 12 : 23)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

const monthNames = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

function dateFromParts(year: string, month: string, day: string): IsoDate | undefined {
  if (!/^\d\d?$/.test(day) || !/^(\d\d?|\p{L}+)$/u.test(month)) return undefined;
  const monthNumber = Number(month) || monthNames.indexOf(month.slice(0, 3).toLowerCase()) + 1;
  const century = year.length === 4 ? 0 : Number(year) < 70 ? 2000 : 1900;
  return isoDate(century + Number(year), monthNumber, Number(day));
}

type DateOrder = 'day-first' | 'month-first';

function parseDate(text: string, order: DateOrder): IsoDate | undefined {
  const day = text.trim().replace(/[T ]\d{1,2}:\d\d.*$/, '');
  // A spreadsheet that lost the cell's format shows the days since the end of 1899.
  if (/^[2-6]\d{4}$/.test(day)) return addDays('1899-12-30', Number(day));
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(day)?.slice(1) ?? day.split(/[-/., ]+/);
  const [first = '', second = '', third = ''] = parts;
  if (parts.length !== 3) return undefined;
  if (/^\d{4}$/.test(first)) return dateFromParts(first, second, third);
  if (!/^(\d\d){1,2}$/.test(third)) return undefined;
  const isMonthFirst = /^[a-z]/i.test(first) || (order === 'month-first' && /^\d/.test(second));
  return isMonthFirst ? dateFromParts(third, first, second) : dateFromParts(third, second, first);
}

/** The same few thousand days fill every file. */
const knownDates: Record<DateOrder, Map<string, IsoDate | null>> = {
  'day-first': new Map(),
  'month-first': new Map(),
};

/** Reads a date. `order` decides only the forms that can be read both ways, such as 01/02/2024. */
export function readDate(text: string, order: DateOrder = 'day-first'): IsoDate | undefined {
  return entryOf(knownDates[order], text, () => parseDate(text, order) ?? null) ?? undefined;
}
