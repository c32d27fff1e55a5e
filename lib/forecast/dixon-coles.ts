import { type League, newLeague, newTeam, refit, type Team } from './dixon-coles-fit.ts';
import type { Fixture, Forecaster, Result } from './match.ts';
import type { DixonColesParameters } from './parameters.ts';
import { forecastScore, type ScoreForecast } from './score-model.ts';

const refitDays = 14;

/** Each competition is fitted on its own matches. */
export type DixonColesState = Record<string, League>;

export interface DixonColesForecast {
  readonly score: ScoreForecast;
  readonly trainedThroughDay: number | null;
}

/** Dixon and Coles (1997): an attack and a defence per team, fitted to goals with time decay. */
export function dixonColes(
  parameters: DixonColesParameters,
  leagues: DixonColesState,
): Forecaster<DixonColesForecast> {
  const newcomer = newTeam(parameters);

  function leagueOf({ competitionId }: Fixture): League {
    leagues[competitionId] ??= newLeague();
    return leagues[competitionId];
  }

  function teamOf(league: League, teamId: string): Team {
    const index = league.teamIndex[teamId];
    return index === undefined ? newcomer : (league.teams[index] as Team);
  }

  function enrol(league: League, teamId: string): number {
    league.teamIndex[teamId] ??= league.teams.push(newTeam(parameters)) - 1;
    return league.teamIndex[teamId];
  }

  return {
    forecast(fixture: Fixture): DixonColesForecast {
      const league = leagueOf(fixture);
      const isDue = league.fittedDay === null || fixture.day >= league.fittedDay + refitDays;
      if (isDue) refit(league, fixture.day, parameters);
      const home = teamOf(league, fixture.homeTeamId);
      const away = teamOf(league, fixture.awayTeamId);
      const neutralRate = fixture.isNeutral ? Math.sqrt(league.homeRate * league.awayRate) : null;
      const score = forecastScore(
        (neutralRate ?? league.homeRate) * home.attack * away.defence,
        (neutralRate ?? league.awayRate) * away.attack * home.defence,
        league.rho,
      );
      return { score, trainedThroughDay: league.trainedThroughDay };
    },

    learn(fixture: Fixture, { goals }: Result): void {
      const league = leagueOf(fixture);
      const home = enrol(league, fixture.homeTeamId);
      const away = enrol(league, fixture.awayTeamId);
      league.scores.push({ day: fixture.day, home, away, homeGoals: goals.home, awayGoals: goals.away });
    },
  };
}
