import { dateIn, type IsoDate } from '../../base/dates.ts';
import { groundTimeZone } from '../../football/time-zones.ts';
import { type CompetitionSeason, readCompetitionSeason } from './competition-season.ts';
import { matches, referees } from './datasets.ts';
import type { Item } from './item.ts';

/** The hosts, or the westernmost of them, of the World Cups that were played far from London's time. */
const worldCupHosts: Record<string, string> = { 1994: 'USA', 2002: 'Japan', 2014: 'Brazil', 2026: 'USA' };

function readKickOff(
  match: Item,
  { competition_id, country = '', season = '' }: CompetitionSeason,
): { match_date?: IsoDate; match_datetime?: string } {
  const instant = match.timestamp('utcDate');
  if (!instant) return {};
  const timeZone = groundTimeZone((competition_id === 'world-cup' && worldCupHosts[season]) || country);
  // Midnight stands for "no time yet", except that it is a real evening kick-off in the Americas.
  const mayBeReal =
    timeZone.startsWith('America/') && !['SCHEDULED', 'POSTPONED'].includes(match.text('status') ?? '');
  if (instant.endsWith('T00:00:00.000Z') && !mayBeReal) return { match_date: instant.slice(0, 10) };
  return { match_date: dateIn(new Date(instant), timeZone), match_datetime: instant };
}

export function readMatch(match: Item, reply: Item = match): void {
  const competitionSeason = readCompetitionSeason(match, reply);
  const api_match_id = match.integer('id');
  for (const official of match.list('referees')) {
    official.addTo(referees, {
      competition_id: competitionSeason.competition_id,
      season: competitionSeason.season,
      api_match_id,
      official_number: official.line,
      person_id: official.integer('id'),
      person: official.text('name'),
      nationality: official.text('nationality'),
      official_type: official.text('type'),
    });
  }
  // lastUpdated moves every night, which would make every match look changed.
  match.ignore('lastUpdated', 'odds', 'season');
  match.addTo(matches, {
    ...competitionSeason,
    ...readKickOff(match, competitionSeason),
    api_match_id,
    status: match.text('status'),
    stage: match.text('stage'),
    group_name: match.text('group'),
    matchday: match.integer('matchday'),
    venue: match.text('venue'),
    home_api_team_id: match.integer('homeTeam.id'),
    home_team: match.text('homeTeam.name'),
    away_api_team_id: match.integer('awayTeam.id'),
    away_team: match.text('awayTeam.name'),
    winner: match.text('score.winner'),
    duration: match.text('score.duration'),
    full_time_home: match.integer('score.fullTime.home'),
    full_time_away: match.integer('score.fullTime.away'),
    half_time_home: match.integer('score.halfTime.home'),
    half_time_away: match.integer('score.halfTime.away'),
    regular_time_home: match.integer('score.regularTime.home'),
    regular_time_away: match.integer('score.regularTime.away'),
    extra_time_home: match.integer('score.extraTime.home'),
    extra_time_away: match.integer('score.extraTime.away'),
    penalties_home: match.integer('score.penalties.home'),
    penalties_away: match.integer('score.penalties.away'),
  });
}

export function readMatches(reply: Item): void {
  const isWholeSeason = reply.has('competition') && reply.keys('filters').every((key) => key === 'season');
  reply.findings.isPartial = !isWholeSeason;
  for (const match of reply.list('matches')) readMatch(match, reply);
}
