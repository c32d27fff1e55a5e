// Reads gold.forecast_inputs.
import type { Row, Value } from '../base/table.ts';
import { competitionById } from '../football/competitions.ts';
import { literal } from '../models/sql-text.ts';
import type { Market, Match, Pair, Result } from './match.ts';
import { type Season, startYearOf } from './replay-plan.ts';

type Query = (sql: string) => Promise<Row[]>;

export interface LakeMatch extends Match {
  readonly matchId: string;
  readonly season: string;
}

export async function readSeasons(query: Query): Promise<Season[]> {
  const rows = await query(`
    select country, competition_id, season, min(epoch_day) as first_day, max(epoch_day) as last_day
    from gold.forecast_inputs
    group by country, competition_id, season`);
  return rows.map((row) => ({
    country: String(row.country),
    competitionId: String(row.competition_id),
    season: String(row.season),
    firstDay: Number(row.first_day),
    lastDay: Number(row.last_day),
  }));
}

/** A country's matches from a day on, in an order that does not depend on how they were loaded. */
export async function readMatches(query: Query, country: string, fromDay: number): Promise<LakeMatch[]> {
  const rows = await query(`
    select * from gold.forecast_inputs
    where country = ${literal(country)} and epoch_day >= ${fromDay}
    order by epoch_day, competition_id, home_team_id, away_team_id, match_id`);
  return rows.map(matchOf);
}

function matchOf(row: Row): LakeMatch {
  const competitionId = String(row.competition_id);
  const season = String(row.season);
  // A competition that is not in the list may be a cup, so it promotes and relegates nobody.
  const competition = competitionById(competitionId);
  return {
    matchId: String(row.match_id),
    season,
    fixture: {
      competitionId,
      seasonYear: startYearOf(season),
      tier: competition?.type === 'league' ? (competition.tier ?? 1) : null,
      isNeutral: competition?.type === 'national-teams',
      day: Number(row.epoch_day),
      homeTeamId: String(row.home_team_id),
      awayTeamId: String(row.away_team_id),
    },
    result: resultOf(row),
  };
}

function resultOf(row: Row): Result | null {
  const goals = pairOf(row.home_score, row.away_score);
  if (!goals) return null;
  return {
    goals,
    halfTimeGoals: pairOf(row.home_half_time_score, row.away_half_time_score),
    shots: pairOf(row.total_shots_home, row.total_shots_away),
    shotsOnTarget: pairOf(row.shots_on_target_home, row.shots_on_target_away),
    corners: pairOf(row.corners_home, row.corners_away),
    redCards: pairOf(row.red_cards_home, row.red_cards_away),
    xg: pairOf(row.expected_goals_xg_home, row.expected_goals_xg_away),
    openingMarket: marketOf(
      row.opening_home_probability,
      row.opening_away_probability,
      row.opening_margin_pct,
    ),
    closingMarket: marketOf(
      row.closing_home_probability,
      row.closing_away_probability,
      row.closing_margin_pct,
    ),
  };
}

function pairOf(home?: Value, away?: Value): Pair | null {
  return typeof home === 'number' && typeof away === 'number' ? { home, away } : null;
}

function marketOf(home?: Value, away?: Value, marginPct?: Value): Market | null {
  if (typeof home !== 'number' || typeof away !== 'number') return null;
  return { home, away, draw: 1 - home - away, margin: Number(marginPct) / 100 };
}
