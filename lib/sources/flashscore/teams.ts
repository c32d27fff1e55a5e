import type { IsoDate } from '../../base/dates.ts';
import { slugOf } from '../../base/text.ts';
import type { Competition } from '../../football/competition.ts';
import { cleanText } from '../../input/values.ts';
import { countryByCode, isRegion } from './countries.ts';

const iconText = /Avan[çc]a[ _]na[ _]competi[çc][ãa]o|Vencedor|Advancing[ _]to[ _]next[ _]round|Winner/g;

/** A team's name without what a scraper picks up beside it: the titles of icons, and a count of red cards. */
function teamName(cell: string): string {
  const withoutRepeat = cell.replace(/(?<=\S\s*Advancing to next round):.*/s, '');
  return cleanText(withoutRepeat.replace(iconText, '').replace(/^\s*:|\n\s*\d\s*$/g, ''));
}

/** In continental play the site adds the club's country to its name: `Bahia (Bra)`. */
export function readTeam(cell: string, competition: Competition): { name: string; country: string } {
  const name = teamName(cell);
  if (competition.type === 'national-teams') return { name, country: 'World' };
  const [, club, code = ''] = /^(.+?) ?\(([A-Za-z]{3})\)$/.exec(name) ?? [];
  const country = countryByCode(code);
  if (!club || !country) return { name, country: competition.country };
  return { name: club, country: isRegion(competition.country) ? country : competition.country };
}

/** What ties a record of statistics to its match: the id `Home_vs_Away_22/04/2025`, however it was spelled. */
export function recordKey(id: string): string {
  const sides = id.replace(iconText, '').split(/_vs_|_(?=\d\d\/\d\d\/\d{4}$)/);
  return sides.map((part) => slugOf(part).replaceAll('-', '')).join('_');
}

export function recordKeyOf(home: string, away: string, dateInSaoPaulo: IsoDate): string {
  return recordKey(`${teamName(home)}_vs_${teamName(away)}_${dateInSaoPaulo.split('-').reverse().join('/')}`);
}
