import { slugOf } from '../../base/text.ts';
import type { Competition } from '../../football/competition.ts';
import { competitions } from '../../football/competition-list.ts';
import { competitionByCode, unlistedCompetition } from '../../football/competitions.ts';
import { cleanText } from '../../input/values.ts';
import { englishCountry, isRegion } from './countries.ts';

/** What stands above a group of matches, such as `EUROPE: Champions League - Qualification`. */
export interface Heading {
  competition: Competition;
  /** What follows the competition's name, or nothing. */
  phase: string;
}

const sponsors = /\b(betano|superbet|assai|betclic|jupiler|ea-sports|enilive|trendyol|carabao)\b/g;
const phaseWords =
  /play-?(offs?|out|in)\b|qualifica|relegation|rebaixamento|promotion|promocao|championship-group|grupo-(do-)?campeonato|\b(stage|phase|fase|etapa|apertura|abertura|clausura|encerramento)\b/;
const cupWords = /\b(cup|copa|coppa|coupe|taca|pokal|beker|trophy)\b/;
const calendarYearCountries = new Set([
  ...competitions.filter((one) => one.isCalendarYear && one.type === 'league').map((one) => one.country),
  ...['Bolivia', 'Colombia', 'Paraguay', 'Peru', 'South America', 'Uruguay', 'Venezuela'],
]);

/** Names that neither the English name nor an address of the competition gives away. */
const otherNames: Record<string, string[]> = {
  'brazil-serie-a': ['Brasileirão Série A'],
  'copa-libertadores': ['Taça dos Libertadores'],
  'copa-sudamericana': ['Taça Sul-Americana'],
  'england-efl-cup': ['Copa da Liga Inglesa'],
  'england-league-one': ['Liga 1'],
  'england-league-two': ['Liga 2'],
  'germany-dfb-pokal': ['Copa da Alemanha'],
  'saudi-arabia-pro-league': ['Liga Profissional Saudita'],
  'spain-segunda-division': ['LaLiga2'],
  'world-cup': ['Copa do Mundo', 'World Championship'],
};

function comparable(name: string): string {
  return slugOf(name).replace(sponsors, '').replaceAll('-', '');
}

const byCountryAndName = new Map(
  competitions.flatMap((competition) => {
    const { id, country, championship, codes } = competition;
    const addresses = [codes.flashscore, codes.flashscoreBr].flatMap((code) => code?.split('/')[1] ?? []);
    const names = [championship, ...addresses, ...(otherNames[id] ?? [])];
    return names.map((name) => [`${country} ${comparable(name)}`, competition] as const);
  }),
);

/** From an address such as `/football/spain/laliga-2024-2025/results/`. */
function byAddress(address: string): Competition | undefined {
  const code = /\/(?:football|futebol)\/([^/]+\/[^/]+?)(?:-\d{4}){0,2}\//.exec(address)?.[1];
  return code
    ? (competitionByCode('flashscore', code) ?? competitionByCode('flashscoreBr', code))
    : undefined;
}

function byName(country: string, name: string): Competition {
  return (
    byCountryAndName.get(`${country} ${comparable(name)}`) ?? {
      isCalendarYear: calendarYearCountries.has(country),
      ...unlistedCompetition(country, name),
      ...((isRegion(country) || cupWords.test(slugOf(name))) && { type: 'cup' }),
    }
  );
}

/** A name may hold a dash itself (`Kakkonen - Grupo B`), so without an address the phase is known by its words. */
export function readHeading(country: string, title: string, address = ''): Heading {
  const parts = cleanText(title).split(' - ');
  const listed = byAddress(address);
  const phaseStart = listed
    ? 1
    : parts.findIndex((part, index) => index > 0 && phaseWords.test(slugOf(part)));
  const phase = phaseStart > 0 ? parts.splice(phaseStart).join(' - ') : '';
  return { competition: listed ?? byName(englishCountry(cleanText(country)), parts.join(' - ')), phase };
}

/** Reads `COUNTRY: Competition - Phase`. */
export function readHeadingLine(line: string, address?: string): Heading | undefined {
  const [, country, title] = /^([^:]+):\s*(.+)$/.exec(cleanText(line)) ?? [];
  return country && title ? readHeading(country, title, address) : undefined;
}
