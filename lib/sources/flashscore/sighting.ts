import { groupBy } from '../../base/collections.ts';
import { addDays } from '../../base/dates.ts';
import type { Competition } from '../../football/competition.ts';
import { competitionById } from '../../football/competitions.ts';
import { type Season, seasonOn } from '../../football/seasons.ts';
import type { Findings } from '../findings.ts';
import { isPlayed, matches, type Reading } from './datasets.ts';
import { type Fixture, fixtureColumns, type MatchRecord, problemWith, withSourceMatchId } from './fixture.ts';
import type { Heading } from './heading.ts';

export type Status = 'scheduled' | 'live' | 'finished' | 'awarded' | 'postponed' | 'cancelled';
export type Pair = [home: number, away: number];

/** A match as one feed or page shows it. */
export interface Sighting extends Omit<Fixture, 'heading' | 'season'> {
  id: string;
  readFrom: Reading;
  heading?: Heading;
  status?: Status;
  score?: Pair;
  halfTime?: Pair;
  shootOut?: Pair;
  teamAddresses?: string;
  /** As the file has it, for the quarantine. */
  text(): string;
}

/** The site adds a goal for the winner of a shoot-out. */
export function withoutShootOutGoal([home, away]: Pair): Pair {
  return home > away ? [home - 1, away] : home < away ? [home, away - 1] : [home, away];
}

/** A new sponsor renames a competition and its address, and the site forwards the old address to the new. */
function asAskedFor(heading: Heading, askedId: unknown): Heading {
  const asked = competitionById(String(askedId));
  const isRenamed =
    asked?.country === heading.competition.country && !competitionById(heading.competition.id);
  return asked && isRenamed ? { ...heading, competition: asked } : heading;
}

function columnsOf(sighting: Sighting, heading: Heading): MatchRecord {
  // A walkover may have no score, and is then no result.
  const status = sighting.status === 'awarded' && !sighting.score ? 'cancelled' : sighting.status;
  const { score, halfTime, shootOut } = sighting;
  return {
    match_id: sighting.id,
    ...fixtureColumns({ ...sighting, heading }),
    status,
    ...(isPlayed(status) && {
      ...{ home_score: score?.[0], away_score: score?.[1] },
      ...{ home_half_time_score: halfTime?.[0], away_half_time_score: halfTime?.[1] },
      ...{ home_shootout_score: shootOut?.[0], away_shootout_score: shootOut?.[1] },
    }),
    team_addresses: sighting.teamAddresses,
    read_from: sighting.readFrom,
  };
}

function problemWithMatch(record: MatchRecord): ReturnType<typeof problemWith> {
  if (!record.status) return { rule: 'unknown_status', reason: 'its status is not one that pitchlake knows' };
  const lacksScore = isPlayed(record.status) && record.home_score === undefined;
  return lacksScore
    ? { rule: 'invalid_score', reason: 'it is finished but has no score' }
    : problemWith(record);
}

/** A list belongs to one season, so its middle match decides. Qualifiers may start before their season does. */
function seasonOf(records: MatchRecord[], competition: Competition): Season | undefined {
  const dates = records
    .flatMap(({ match_date, stage }) =>
      match_date ? addDays(match_date, stage === 'qualification' ? 30 : 0) : [],
    )
    .sort();
  const middle = dates[Math.floor(dates.length / 2)];
  return middle && seasonOn(middle, competition);
}

/** Adds each match once: as first seen, unless a later sighting has its result. */
export function addMatches(
  sightings: Sighting[],
  known: { season?: Season; askedFor?: unknown },
  findings: Findings,
): void {
  const read = [...groupBy(sightings, ({ id }) => id).values()].flatMap((same, index) => {
    const sighting = same.find(({ status }) => isPlayed(status)) ?? (same[0] as Sighting);
    const place = { line: index + 1, text: sighting.text };
    if (sighting.heading) {
      const heading = asAskedFor(sighting.heading, known.askedFor);
      return [{ ...place, competition: heading.competition, record: columnsOf(sighting, heading) }];
    }
    findings.reject({
      ...place,
      text: place.text(),
      rule: 'missing_competition',
      reason: 'it has no heading',
    });
    return [];
  });
  for (const group of groupBy(read, ({ competition }) => competition.id).values()) {
    const [first] = group;
    const season =
      known.season ??
      (first &&
        seasonOf(
          group.map(({ record }) => record),
          first.competition,
        ));
    for (const { line, text, record } of group) {
      const problem = problemWithMatch(record);
      if (problem) findings.reject({ line, text: text(), ...problem });
      else findings.add(matches, line, withSourceMatchId({ ...record, season }, record.match_id), text);
    }
  }
}
