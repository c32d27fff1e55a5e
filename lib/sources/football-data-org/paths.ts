export const areasPath = '/v4/areas';
export const competitionsPath = '/v4/competitions';

export const seasonFeeds = ['matches', 'teams', 'standings', 'scorers'] as const;
export type SeasonFeed = (typeof seasonFeeds)[number];

/** More than have scored in any league's season. Without it the provider lists ten. */
export const scorerLimit = 'limit=500';

/** The provider names a season by the year in which it starts. */
export function seasonPath(code: string, year: number, feed: SeasonFeed): string {
  const path = `${competitionsPath}/${code}/${feed}?season=${year}`;
  return feed === 'scorers' ? `${path}&${scorerLimit}` : path;
}

export function readSeasonPath(path: string): { code: string; year: number } | undefined {
  const [, code, year] = /^\/v4\/competitions\/(\w+)\/\w+\?season=(\d+)/.exec(path) ?? [];
  return code ? { code, year: Number(year) } : undefined;
}

export function personPath(id: number): string {
  return `/v4/persons/${id}`;
}
