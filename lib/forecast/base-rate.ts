import type { Fixture, Forecaster, Result } from './match.ts';

/** Totals over a competition's matches so far. */
interface Totals {
  matches: number;
  homeWins: number;
  draws: number;
  overs: number;
  homeGoals: number;
  awayGoals: number;
}

export type BaseRateState = Record<string, Totals>;

export interface BaseRateForecast {
  readonly homeGoals: number;
  readonly awayGoals: number;
  readonly home: number;
  readonly draw: number;
  readonly over25: number;
}

/** Ten ordinary matches to start from, so that a competition's first result rules nothing out. */
const prior: Totals = { matches: 10, homeWins: 4.5, draws: 2.7, overs: 5, homeGoals: 15, awayGoals: 11.5 };

/** The competition's earlier shares of each result, whoever plays. */
export function baseRate(competitions: BaseRateState): Forecaster<BaseRateForecast> {
  return {
    forecast({ competitionId }: Fixture): BaseRateForecast {
      const { matches, homeWins, draws, overs, homeGoals, awayGoals } = competitions[competitionId] ?? prior;
      return {
        homeGoals: homeGoals / matches,
        awayGoals: awayGoals / matches,
        home: homeWins / matches,
        draw: draws / matches,
        over25: overs / matches,
      };
    },

    learn({ competitionId }: Fixture, { goals: { home, away } }: Result): void {
      competitions[competitionId] ??= { ...prior };
      const totals = competitions[competitionId];
      totals.matches++;
      totals.homeWins += Number(home > away);
      totals.draws += Number(home === away);
      totals.overs += Number(home + away > 2);
      totals.homeGoals += home;
      totals.awayGoals += away;
    },
  };
}
