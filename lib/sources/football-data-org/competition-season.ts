import { addDays, daysBetween } from '../../base/dates.ts';
import type { Competition } from '../../football/competition.ts';
import { competitionByCode, unlistedCompetition } from '../../football/competitions.ts';
import { type Season, splitSeason } from '../../football/seasons.ts';
import type { Item } from './item.ts';

export type CompetitionSeason = {
  competition_id?: string;
  championship?: string;
  country?: string;
  season?: Season;
};

/** Monaco has no league of its own, so its club is French wherever it plays. */
const countriesByArea = new Map([
  ['Monaco', 'France'],
  ['Republic of Ireland', 'Ireland'],
  ['United States', 'USA'],
]);

export function countryOf(area: string | undefined): string | undefined {
  return area && (countriesByArea.get(area) ?? area);
}

/** Lists of teams and scorers give no area. The code then keeps unlisted competitions of one name apart. */
export function competitionOf(code?: string, name?: string, area?: string): Competition | undefined {
  const listed = code ? competitionByCode('org', code) : undefined;
  return listed ?? (name ? unlistedCompetition(countryOf(area) ?? code ?? '', name) : undefined);
}

function seasonOf(item: Item, competition: Competition): Season | undefined {
  const start = item.date('season.startDate');
  if (!start) return undefined;
  const end = item.date('season.endDate') ?? start;
  // A season that has no schedule yet can start in the December before its year.
  if (competition.isCalendarYear) return addDays(start, daysBetween(start, end) / 2).slice(0, 4);
  const year = start.slice(0, 4);
  const isListed = Object.keys(competition.codes).length > 0;
  return !isListed && end.startsWith(year) ? year : splitSeason(Number(year));
}

/** What a reply or a match says that it belongs to. A match may leave the competition to its reply. */
export function readCompetitionSeason(item: Item, reply: Item = item): CompetitionSeason {
  const owner = item.has('competition') ? item : reply;
  const area = item.text('area.name');
  const competition = competitionOf(owner.text('competition.code'), owner.text('competition.name'), area);
  if (!competition) return {};
  const { id, championship, country } = competition;
  return { competition_id: id, championship, country, season: seasonOf(item, competition) };
}
