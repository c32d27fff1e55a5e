type Maybe = number | null | undefined;

export const unknown = '–';

function formatter(options: Intl.NumberFormatOptions, suffix = ''): (value: Maybe) => string {
  const { format } = new Intl.NumberFormat('en-GB', { signDisplay: 'negative', ...options });
  return (value) => (Number.isFinite(value) ? format(Number(value)).replace('-', '−') + suffix : unknown);
}

function places(count: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: count, maximumFractionDigits: count };
}

export const whole = formatter(places(0));
export const signed = formatter({ ...places(0), signDisplay: 'exceptZero' });
export const tenths = formatter(places(1));
export const hundredths = formatter(places(2));
export const signedHundredths = formatter({ ...places(2), signDisplay: 'exceptZero' });
export const score = formatter(places(4));
export const signedScore = formatter({ ...places(4), signDisplay: 'exceptZero' });
/** Of a number from 0 to 100. */
export const percent = formatter(places(1), '%');
export const finePercent = formatter(places(2), '%');
/** Of a number from 0 to 1. */
export const chance = formatter({ style: 'percent' });

function dateFormatter(options: Intl.DateTimeFormatOptions): (date: string) => string {
  const { format } = new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' });
  return (date) => format(new Date(date));
}

export const day = dateFormatter({ day: 'numeric', month: 'short', year: 'numeric' });
export const weekday = dateFormatter({ weekday: 'short', day: 'numeric', month: 'short' });
export const month = dateFormatter({ month: 'short', year: 'numeric' });

/** Of a timestamp in UTC, as either engine writes it. */
export function moment(timestamp: string | null): string {
  return timestamp ? `${day(timestamp.slice(0, 10))}, ${timestamp.slice(11, 16)}` : unknown;
}
