import { competitionOf } from './competition-season.ts';
import { areas, competitions } from './datasets.ts';
import type { Item } from './item.ts';

export function readArea(area: Item): void {
  const children = area.list('childAreas');
  area.addTo(areas, {
    area_id: area.integer('id'),
    area: area.text('name'),
    area_code: area.text('countryCode') ?? area.text('code'),
    flag_url: area.text('flag'),
    parent_area_id: area.integer('parentAreaId'),
    parent_area: area.text('parentArea'),
  });
  for (const child of children) readArea(child);
}

export function readCompetition(competition: Item): void {
  const code = competition.text('code');
  const name = competition.text('name');
  const area = competition.text('area.name');
  const seasonCount = competition.list('seasons').length;
  competition.addTo(competitions, {
    api_competition_id: competition.integer('id'),
    competition_id: competitionOf(code, name, area)?.id,
    competition_code: code,
    competition: name,
    competition_type: competition.text('type'),
    area_id: competition.integer('area.id'),
    area,
    emblem_url: competition.text('emblem'),
    plan: competition.text('plan'),
    season_start_date: competition.date('currentSeason.startDate'),
    season_end_date: competition.date('currentSeason.endDate'),
    current_matchday: competition.integer('currentSeason.currentMatchday'),
    available_seasons: competition.integer('numberOfAvailableSeasons') ?? (seasonCount || undefined),
    last_updated_at: competition.timestamp('lastUpdated'),
  });
}
