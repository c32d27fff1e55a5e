import { daysBetween, type IsoDate } from '../base/dates.ts';
import { BadFileError } from '../base/errors.ts';
import { readDate } from './values.ts';

function spanOf(dates: IsoDate[]): number {
  const sorted = dates.toSorted();
  return daysBetween(sorted[0] ?? '', sorted.at(-1) ?? '');
}

/**
 * Checks that a file's dates are day first. It refuses a file that shows itself to be month first,
 * and returns a warning for one that reads both ways and looks likelier the other way round.
 */
export function checkDayFirst(texts: Iterable<string>): string | undefined {
  const readings = [...texts].map((text) => ({
    text,
    dayFirst: readDate(text),
    monthFirst: readDate(text, 'month-first'),
  }));
  const onlyMonthFirst = readings.filter((reading) => reading.monthFirst && !reading.dayFirst);
  const onlyDayFirst = readings.filter((reading) => reading.dayFirst && !reading.monthFirst);
  const [example] = onlyMonthFirst;
  // One such date among many that are day first is a slip in its own row.
  if (example && onlyMonthFirst.length >= onlyDayFirst.length) {
    throw new BadFileError(
      `its dates are month first ("${example.text}"), where day first is expected. ` +
        'Save them as 2023-08-18 or 18/08/2023',
    );
  }
  if (onlyDayFirst.length > 0) return undefined;
  const span = (order: 'dayFirst' | 'monthFirst'): number =>
    spanOf(readings.flatMap((reading) => reading[order] ?? []));
  const ambiguous = readings.find((reading) => reading.dayFirst !== reading.monthFirst);
  return span('monthFirst') < span('dayFirst')
    ? `its dates, such as "${ambiguous?.text}", are ambiguous: they were read day first but could be month first. ` +
        'If they are, save them as 2023-08-18'
    : undefined;
}
