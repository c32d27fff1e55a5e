import type { Fixture } from './match.ts';
import type { RatingParameters } from './parameters.ts';
import { newShotRates, type ShotRates } from './performance.ts';
import { newTable, type Table } from './stakes.ts';
import { age, newStrength, type Strength } from './strength.ts';

export interface Team {
  strength: Strength;
  /** Results beyond what its strength explains. */
  finishing: number;
  /** How many goals its matches have, as a log ratio to the competition's. */
  tempo: number;
  /** How much more than others it gains at home and loses away. */
  homeLiking: number;
  rho: number;
  tier: number;
  /** The season of its last league match. */
  seasonYear: number | null;
  day: number;
}

interface Competition {
  homeAdvantage: number;
  /** The log of a side's mean goals. */
  goalLevel: number;
  rho: number;
  apathyCost: number;
  matches: number;
  readonly shotRates: ShotRates;
  table: Table;
  seasonYear: number;
  /** The first of its present run of seasons. Nobody is a newcomer then. */
  firstSeasonYear: number;
}

export interface Meeting {
  readonly competition: Competition;
  readonly home: Team;
  readonly away: Team;
}

/** One country's teams and competitions. */
export interface RatingState {
  readonly teams: Record<string, Team>;
  readonly competitions: Record<string, Competition>;
  lowestTier: number;
}

/** The spread of strength among teams of which nothing is known. */
const unknownDeviation = 0.35;

export function newRatingState(): RatingState {
  return { teams: {}, competitions: {}, lowestTier: 0 };
}

/** The competition and the teams as they stand on the day of a fixture. */
export function meetingOf(state: RatingState, fixture: Fixture, parameters: RatingParameters): Meeting {
  return {
    competition: competitionOf(state, fixture, parameters),
    home: teamOf(state, fixture.homeTeamId, fixture, parameters),
    away: teamOf(state, fixture.awayTeamId, fixture, parameters),
  };
}

function competitionOf(
  state: RatingState,
  { competitionId, seasonYear, tier }: Fixture,
  { rho, apathyCost }: RatingParameters,
): Competition {
  state.competitions[competitionId] ??= {
    homeAdvantage: 0.28,
    goalLevel: 0.22,
    rho,
    apathyCost,
    matches: 0,
    shotRates: newShotRates(),
    table: newTable(),
    seasonYear,
    firstSeasonYear: seasonYear,
  };
  const competition = state.competitions[competitionId];
  if (seasonYear > competition.seasonYear + 1) competition.firstSeasonYear = seasonYear;
  if (seasonYear > competition.seasonYear) {
    competition.seasonYear = seasonYear;
    competition.table = newTable(competition.table);
  }
  state.lowestTier = Math.max(state.lowestTier, tier ?? 0);
  return competition;
}

/** Brings a team up to the fixture's day, through any summer, promotion or relegation. */
function teamOf(state: RatingState, teamId: string, fixture: Fixture, parameters: RatingParameters): Team {
  // A team first met in a cup plays below the leagues that the lake holds.
  state.teams[teamId] ??= newTeam(
    newStrength(0, unknownDeviation, parameters),
    state.lowestTier + 1,
    fixture,
  );
  const team = state.teams[teamId];
  if (fixture.day > team.day) age(team.strength, fixture.day - team.day, parameters);
  team.day = fixture.day;

  const { tier, seasonYear } = fixture;
  if (tier === null || (team.seasonYear !== null && seasonYear <= team.seasonYear)) return team;
  if (team.seasonYear === seasonYear - 1) carryOver(team, tier, parameters);
  else Object.assign(team, newTeam(entryStrength(state, fixture, parameters), tier, fixture));
  team.seasonYear = seasonYear;
  return team;
}

function newTeam(strength: Strength, tier: number, { day }: Fixture): Team {
  return { strength, finishing: 0, tempo: 0, homeLiking: 0, rho: 0, tier, seasonYear: null, day };
}

/** For a team whose last season the lake does not hold. */
function entryStrength(state: RatingState, fixture: Fixture, parameters: RatingParameters): Strength {
  const isFirstSeason = competitionOf(state, fixture, parameters).firstSeasonYear === fixture.seasonYear;
  if (isFirstSeason) return newStrength(0, unknownDeviation, parameters);
  const quality = fixture.tier === 1 ? parameters.topNewcomerQuality : parameters.lowerNewcomerQuality;
  return newStrength(quality, parameters.newcomerDeviation, parameters);
}

function carryOver(team: Team, tier: number, parameters: RatingParameters): void {
  team.tempo *= parameters.tempoKept;
  team.rho *= parameters.tempoKept;
  if (tier === team.tier) {
    team.strength.quality *= parameters.qualityKept;
    team.strength.qualityVariance += parameters.summerDeviation ** 2;
    team.finishing *= parameters.finishingKept;
    return;
  }
  const entry = tier < team.tier ? parameters.promotedQuality : parameters.relegatedQuality;
  const quality = entry + parameters.movedQualityKept * (team.strength.quality + team.finishing);
  team.strength = newStrength(quality, parameters.newcomerDeviation, parameters);
  team.finishing = 0;
  team.tier = tier;
}
