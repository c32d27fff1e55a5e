// Lists show a day and a month, and no year.
import { daysBetween, type IsoDate, isoDate } from '../../base/dates.ts';
import { type Season, startYearOf } from '../../football/seasons.ts';

export interface DayAndMonth {
  day: number;
  month: number;
}

const longestStepDays = 45;

/** The date within the season's usual span, and another if the season may have run over into that month. */
function candidates({ day, month }: DayAndMonth, season: Season): (IsoDate | undefined)[] {
  const year = startYearOf(season);
  const [early, late] = [year, year + 1].map((candidate) => isoDate(candidate, month, day));
  if (!season.includes('/')) return month <= 2 ? [early, late] : [early];
  if (month === 6) return [late, early];
  if (month === 7 || month === 8) return [early, late];
  return [month < 6 ? late : early];
}

/** Dates a list in its order. Where a month can lie at either end of the season, the row beside it decides. */
export function datesInSeason(rows: (DayAndMonth | undefined)[], season: Season): (IsoDate | undefined)[] {
  const options = rows.map((row) => (row ? candidates(row, season) : []));
  const dates = options.map(([usual]) => usual);
  const settle = (index: number, neighbour: IsoDate | undefined): void => {
    const other = options[index]?.[1];
    if (other && neighbour && Math.abs(daysBetween(other, neighbour)) <= longestStepDays)
      dates[index] = other;
  };
  const certain = options.findIndex((option) => option.length === 1);
  const anchor = certain >= 0 ? certain : options.findIndex((_, index) => rows[index]?.month !== 6);
  if (anchor < 0) return dates;
  for (let index = anchor + 1; index < rows.length; index++) settle(index, dates[index - 1]);
  for (let index = anchor - 1; index >= 0; index--) settle(index, dates[index + 1]);
  return dates;
}

/** The day of a day's list, from a label such as `14/04 Tu` and the year in which the page was saved. */
export function dayOfLabel(label: string, savedYear: number, language: string): IsoDate | undefined {
  const [, day, month, weekday = ''] = /^(\d\d)\/(\d\d)\s*(\p{L}*)/u.exec(label) ?? [];
  const format = new Intl.DateTimeFormat(language.startsWith('pt') ? 'pt' : 'en', {
    weekday: 'long',
    timeZone: 'UTC',
  });
  const dates = [0, 1, -1].flatMap((step) => isoDate(savedYear + step, Number(month), Number(day)) ?? []);
  return dates.find((date) => format.format(new Date(date)).toLowerCase().startsWith(weekday.toLowerCase()));
}
