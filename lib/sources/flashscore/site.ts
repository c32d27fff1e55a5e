// The site's addresses, and what a task tells the parser.
import { z } from 'zod';
import type { Season } from '../../football/seasons.ts';

const lists = ['results', 'fixtures'] as const;
export type List = (typeof lists)[number];

export const editions = {
  en: {
    baseUrl: 'https://www.flashscore.com',
    code: 'flashscore',
    sport: 'football',
    results: 'results',
    fixtures: 'fixtures',
    match: 'match',
    statistics: 'summary/stats',
    statisticsFragment: 'match-summary/match-statistics/0',
  },
  pt: {
    baseUrl: 'https://www.flashscore.com.br',
    code: 'flashscoreBr',
    sport: 'futebol',
    results: 'resultados',
    fixtures: 'calendario',
    match: 'jogo',
    statistics: 'resumo/estatisticas',
    statisticsFragment: 'resumo-de-jogo/estatisticas-de-jogo/0',
  },
} as const;
type Language = keyof typeof editions;

/** The scraper's browser keeps this zone, so the times that a page shows it can be read. */
export const browserTimeZone = 'UTC';

/** Empty for a file that the user gave. */
export const contextSchema = z.object({
  competition: z.string().optional(),
  list: z.enum(lists).optional(),
  /** The list need not go back further than this day. */
  since: z.string().optional(),
  match: z.string().optional(),
  season: z.string().optional(),
});
export type Context = z.infer<typeof contextSchema>;

/** Without a season, the current one. */
export function listPath(language: Language, address: string, list: List, season?: Season): string {
  const edition = editions[language];
  const suffix = season ? `-${season.replace('/', '-')}` : '';
  return `/${edition.sport}/${address}${suffix}/${edition[list]}/`;
}

export function listAt(address: string): List | undefined {
  return lists.find((list) =>
    Object.values(editions).some((edition) => address.endsWith(`/${edition[list]}/`)),
  );
}

/** Without the teams, the address that the site used until 2025. */
export function statisticsPath(language: Language, id: string, teamAddresses?: string): string {
  const { match, sport, statistics, statisticsFragment } = editions[language];
  const mid = encodeURIComponent(id);
  return teamAddresses && /^[\w-]+\/[\w-]+$/.test(teamAddresses)
    ? `/${match}/${sport}/${teamAddresses}/${statistics}/?mid=${mid}`
    : `/${match}/${mid}/#/${statisticsFragment}`;
}
