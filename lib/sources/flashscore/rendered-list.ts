// The rows of a list as a browser draws them, read by the class names that have outlasted the redesigns.
import type { HTMLElement } from 'node-html-parser';
import { type IsoDate, instantOf } from '../../base/dates.ts';
import type { Season } from '../../football/seasons.ts';
import { readDate, readTime } from '../../input/values.ts';
import { type Heading, readHeading } from './heading.ts';
import { textAt, textsOf } from './html.ts';
import { outcomeOf, pairOf, type Shown } from './markers.ts';
import type { Sighting } from './sighting.ts';
import { type DayAndMonth, datesInSeason, dayOfLabel } from './years.ts';

const headings = '[data-testid="wcl-headerLeague"], .wclLeagueHeader, .event__header';

interface RenderedRow extends Shown {
  id: string;
  heading?: Heading;
  round?: string;
  /** Such as `28.07. 19:00`. */
  when: string;
  home: string;
  away: string;
  link: string;
}

function headingOf(element: HTMLElement): Heading | undefined {
  const country = textAt(
    element,
    '.headerLeague__category-text, .wclLeagueHeader__overline, .event__title--type',
  );
  const link = element.querySelector('.headerLeague__title, .event__titleBox a, .event__title--name');
  return country && link
    ? readHeading(country, textsOf(link).join(' '), link.getAttribute('href'))
    : undefined;
}

function rowOf(element: HTMLElement): RenderedRow {
  const timeCell = textAt(element, '.event__time, .event__stageTime, .event__stage');
  const [, when = '', marker = ''] =
    /^((?:\d\d\.\d\d\.(?:\d{4})?\s*)?(?:\d\d:\d\d)?)(.*)$/.exec(timeCell) ?? [];
  const [home, away] = ['home', 'away'].map((side) => {
    const [, goals, kicks] = /^(\d+)\s*(?:\((\d+)\))?$/.exec(textAt(element, `.event__score--${side}`)) ?? [];
    // A count of red cards may follow the name.
    const [name = ''] = textsOf(
      element.querySelector(`.event__${side}Participant, .event__participant--${side}`),
    );
    return { name, goals, kicks };
  });
  return {
    id: element.id.replace(/^g_1_/, ''),
    when: when.trim(),
    marker: marker.trim(),
    isLive: element.classList.contains('event__match--live'),
    home: home?.name ?? '',
    away: away?.name ?? '',
    score: pairOf(home?.goals, away?.goals),
    shootOut: pairOf(home?.kicks, away?.kicks),
    link: element.querySelector('a[href*="mid="]')?.getAttribute('href') ?? '',
  };
}

export function renderedRows(root: HTMLElement): RenderedRow[] {
  let heading: Heading | undefined;
  let round: string | undefined;
  return root.querySelectorAll(`${headings}, .event__round, .event__match`).flatMap((element) => {
    if (element.classList.contains('event__match')) {
      return element.id.startsWith('g_1_') ? [{ ...rowOf(element), heading, round }] : [];
    }
    if (element.classList.contains('event__round')) round = textsOf(element).join(' ');
    else [heading, round] = [headingOf(element), undefined];
    return [];
  });
}

/** The list of one day's matches names that day once, and its year only in the copyright line. */
function dayOfList(root: HTMLElement): IsoDate | undefined {
  const label = textAt(root, '[data-testid="wcl-dayPickerButton"]');
  const year = label && /(?:©|Copyright)\D{0,12}(?:\d{4}\s*-\s*)?(\d{2,4})/.exec(root.text)?.[1];
  const language = root.querySelector('html')?.getAttribute('lang') ?? 'en';
  return year ? dayOfLabel(label, 2000 + (Number(year) % 100), language) : undefined;
}

function datesOf(rows: RenderedRow[], root: HTMLElement, season?: Season): (IsoDate | undefined)[] {
  const parts = rows.map(({ when }) => /^(\d\d)\.(\d\d)\.(\d{4})?/.exec(when));
  const days = parts.map((part): DayAndMonth | undefined =>
    part ? { day: Number(part[1]), month: Number(part[2]) } : undefined,
  );
  const inSeason = season ? datesInSeason(days, season) : [];
  const listDay = dayOfList(root);
  return parts.map((part, index) => {
    if (!part) return listDay;
    return part[3] ? readDate(part[0]) : inSeason[index];
  });
}

/** The site shows times in its visitor's zone. Where that is not known, only the day is taken. */
export function matchesOfRendering(root: HTMLElement, season?: Season, timeZone?: string): Sighting[] {
  const rows = renderedRows(root);
  const dates = datesOf(rows, root, season);
  return rows.map((row, index) => {
    const [date, time] = [dates[index], readTime(row.when.slice(-5))];
    const { id, heading, round, home, away } = row;
    return {
      ...{ id, heading, round, home, away, ...outcomeOf(row) },
      readFrom: 'rendered',
      start: date && time && timeZone ? instantOf(date, time, timeZone) : date,
      teamAddresses: /\/(?:football|futebol)\/([^/]+\/[^/]+)\/\?mid=/.exec(row.link)?.[1],
      text: () => JSON.stringify({ ...row, heading: heading?.competition.id }),
    };
  });
}
