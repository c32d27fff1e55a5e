import type { IsoDate } from '../../base/dates.ts';
import { BadFileError } from '../../base/errors.ts';
import { slugOf } from '../../base/text.ts';
import { checkDayFirst } from '../../input/date-order.ts';
import { readDate } from '../../input/values.ts';

/** Those whose first three letters are not the same in English. */
const portugueseMonths = Object.entries({
  feb: /\bfev(ereiro)?\b/,
  apr: /\babr(il)?\b/,
  may: /\bmaio?\b/,
  aug: /\bago(sto)?\b/,
  sep: /\bset(embro)?\b/,
  oct: /\bout(ubro)?\b/,
  dec: /\bdez(embro)?\b/,
});

function inEnglish(text: string): string {
  if (!/[a-z]{3}/i.test(text)) return text.trim();
  const words = slugOf(text).replaceAll('-de-', '-');
  return portugueseMonths.reduce((result, [english, name]) => result.replace(name, english), words);
}

/** The first day of a month written `01/2024`, `2024-01`, `202401`, `jan/24` or `março de 2024`. */
export function readMonth(text: string): IsoDate | undefined {
  const month = inEnglish(text);
  const yearFirst = /^(\d{4})(?:[-/. ]+(\w+)|(\d\d))$/.exec(month);
  if (yearFirst) return readDate(`${yearFirst[1]}-${yearFirst[2] ?? yearFirst[3]}-01`);
  return readDate(`01/${month}`);
}

export function readDay(text: string): IsoDate | undefined {
  return readDate(inEnglish(text));
}

function isMarketClosed(date: IsoDate): boolean {
  return date.endsWith('-01-01') || [0, 6].includes(new Date(date).getUTCDay());
}

/** Whether a column holds trading days. A spreadsheet turns months into dates too, but all on the 1st. */
export function areDays(texts: string[], warnings: string[]): boolean {
  const dayTexts = texts.filter(readDay);
  const days = dayTexts.flatMap((text) => readDay(text) ?? []);
  const hasMidMonthDay = days.some((day) => !day.endsWith('-01'));
  const couldBeMonths = dayTexts.every((text) => readDate(text, 'month-first')?.endsWith('-01'));
  if (hasMidMonthDay && couldBeMonths && days.some(isMarketClosed)) {
    throw new BadFileError(
      `its dates, such as "${dayTexts.at(-1)}", look month first: read day first, they include days without trading. ` +
        'Save them as 2024-03 or 03/2024',
    );
  }
  const warning = checkDayFirst(texts);
  if (warning && hasMidMonthDay) warnings.push(warning);
  return hasMidMonthDay;
}
