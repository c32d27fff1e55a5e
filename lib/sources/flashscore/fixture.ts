import { dateIn, type IsoDate } from '../../base/dates.ts';
import type { Season } from '../../football/seasons.ts';
import { groundTimeZone } from '../../football/time-zones.ts';
import type { RecordOf } from '../dataset.ts';
import type { matches } from './datasets.ts';
import type { Heading } from './heading.ts';
import { stageOf } from './stage.ts';
import { readTeam, recordKeyOf } from './teams.ts';

export type MatchRecord = RecordOf<typeof matches>;

export const recordsTimeZone = 'America/Sao_Paulo';

/** What feeds, pages and records all tell of a match. */
export interface Fixture {
  heading: Heading;
  season?: Season;
  round?: string;
  /** The kick-off, or only its day where the time or its zone is not known. */
  start?: Date | IsoDate;
  home: string;
  away: string;
}

export function fixtureColumns(fixture: Fixture): MatchRecord {
  const { heading, start } = fixture;
  const { competition } = heading;
  const dayIn = (timeZone: string): IsoDate | undefined =>
    start instanceof Date ? dateIn(start, timeZone) : start;
  const [home, away] = [readTeam(fixture.home, competition), readTeam(fixture.away, competition)];
  const recordDay = dayIn(recordsTimeZone);
  return {
    competition_id: competition.id,
    season: fixture.season,
    championship: competition.championship,
    country: competition.country,
    ...stageOf(heading, fixture.round),
    match_date: dayIn(groundTimeZone(competition.country)),
    match_datetime: start instanceof Date ? start.toISOString() : undefined,
    home_team: home.name || undefined,
    away_team: away.name || undefined,
    home_team_country: home.country,
    away_team_country: away.country,
    record_key: recordDay && recordKeyOf(fixture.home, fixture.away, recordDay),
  };
}

/** The season is part of it, because a file that names none may put a match in another than the site does. */
export function withSourceMatchId<Match extends MatchRecord>(record: Match, ...key: unknown[]): Match {
  return { ...record, source_match_id: [record.competition_id, record.season, ...key].join('|') };
}

/** Why a match cannot be used, in the form of a rejected row. */
export function problemWith(record: MatchRecord): { rule: string; reason: string } | undefined {
  if (!record.home_team || !record.away_team) return { rule: 'missing_team', reason: 'it lacks a team' };
  return record.match_date ? undefined : { rule: 'missing_date', reason: 'it has no date that can be read' };
}
