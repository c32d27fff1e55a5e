/** A country that spans zones takes a western one, where a late kick-off anywhere still falls on its own day. */
const timeZones = new Map(
  Object.entries({
    Argentina: 'America/Argentina/Buenos_Aires',
    Brazil: 'America/Manaus',
    Chile: 'America/Santiago',
    China: 'Asia/Shanghai',
    Ecuador: 'America/Guayaquil',
    Japan: 'Asia/Tokyo',
    Mexico: 'America/Tijuana',
    Russia: 'Europe/Moscow',
    'Saudi Arabia': 'Asia/Riyadh',
    'South America': 'America/Lima',
    USA: 'America/Los_Angeles',
  }),
);

/** A zone that gives the day at the ground. London's does so for all of Europe, where no match starts at 01:00. */
export function groundTimeZone(country: string): string {
  return timeZones.get(country) ?? 'Europe/London';
}
