const southAmerica = 'Argentina Bolivia Brazil Chile Colombia Ecuador Paraguay Peru Uruguay Venezuela'.split(
  ' ',
);
const outsideEurope = [...southAmerica, 'Canada', 'China', 'Japan', 'Mexico', 'Saudi Arabia', 'USA'];
const regions = ['Europe', 'South America', 'World'];

/** Countries whose clubs play in a neighbour's leagues, where they count as the neighbour's. */
const hosts = new Map([
  ['Andorra', 'Spain'],
  ['Canada', 'USA'],
  ['Liechtenstein', 'Switzerland'],
  ['Monaco', 'France'],
  ['Wales', 'England'],
]);

/** Whether a team listed under `country` says less of where it plays than one listed under `home` would. */
export function mayPlayIn(country: string, home: string): boolean {
  if (country === 'South America') return southAmerica.includes(home);
  if (country === 'Europe') return !outsideEurope.includes(home) && !regions.includes(home);
  return hosts.get(country) === home;
}
