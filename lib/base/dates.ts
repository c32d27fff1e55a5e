import { entryOf } from './collections.ts';

/** A calendar day, written `2024-05-19`. Such strings sort by time. */
export type IsoDate = string;

const dayMs = 86_400_000;

/** The day with those parts, or undefined if the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): IsoDate | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const isReal = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  return isReal ? date.toISOString().slice(0, 10) : undefined;
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * dayMs).toISOString().slice(0, 10);
}

/** The first day of that day's month. */
export function monthOf(date: IsoDate): IsoDate {
  return `${date.slice(0, 7)}-01`;
}

/** The first day of the month that many months later. */
export function addMonths(date: IsoDate, months: number): IsoDate {
  const first = new Date(monthOf(date));
  first.setUTCMonth(first.getUTCMonth() + months);
  return first.toISOString().slice(0, 10);
}

/** An ISO instant, by the clock. */
export function daysAgo(days: number): string {
  return new Date(Date.now() - days * dayMs).toISOString();
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return (Date.parse(to) - Date.parse(from)) / dayMs;
}

/** `20240519T150000000Z`: an ISO instant as it stands in ids and file names, which then sort by time. */
export function compactInstant(instant: string): string {
  return instant.replace(/[-:.]/g, '');
}

const formats = new Map<string, Intl.DateTimeFormat>();
const offsetsByDay = new Map<string, number>();

function lookUpOffset(epochMs: number, timeZone: string): number {
  const create = (): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const text = entryOf(formats, timeZone, create).format(epochMs);
  const [, sign = '+', hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** Intl is slow, so it is asked once a day and zone, except on the days when clocks change. */
function offsetAt(epochMs: number, timeZone: string): number {
  const atStartOf = (day: number): number =>
    entryOf(offsetsByDay, `${timeZone} ${day}`, () => lookUpOffset(day * dayMs, timeZone));
  const day = Math.floor(epochMs / dayMs);
  const offset = atStartOf(day);
  return offset === atStartOf(day + 1) ? offset : lookUpOffset(epochMs, timeZone);
}

/** The instant at which clocks in that zone show that day and `HH:MM`. */
export function instantOf(date: IsoDate, time: string, timeZone: string): Date {
  const asIfUtc = Date.parse(`${date}T${time}Z`);
  return new Date(asIfUtc - offsetAt(asIfUtc - offsetAt(asIfUtc, timeZone), timeZone));
}

/** The day that it is in that zone at that instant. */
export function dateIn(instant: Date, timeZone: string): IsoDate {
  const epochMs = instant.getTime();
  return new Date(epochMs + offsetAt(epochMs, timeZone)).toISOString().slice(0, 10);
}
