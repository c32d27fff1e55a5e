/** A figure of the home side and of the away side. */
export interface Pair {
  readonly home: number;
  readonly away: number;
}

/** The bookmakers' probabilities of the three results, without their margin. */
export interface Market extends Pair {
  readonly draw: number;
  /** The margin that was taken out, as a share of the stake. */
  readonly margin: number;
}

/** What is known of a match before it is played. It is all that a model sees when it forecasts. */
export interface Fixture {
  readonly competitionId: string;
  /** The year in which the season starts. */
  readonly seasonYear: number;
  /** 1 for a country's top division, 2 for the next; null for a cup or a tournament. */
  readonly tier: number | null;
  readonly isNeutral: boolean;
  /** Days since 1970-01-01. */
  readonly day: number;
  readonly homeTeamId: string;
  readonly awayTeamId: string;
}

/** What is known of a match once it has been played. */
export interface Result {
  readonly goals: Pair;
  readonly halfTimeGoals: Pair | null;
  readonly shots: Pair | null;
  readonly shotsOnTarget: Pair | null;
  readonly corners: Pair | null;
  readonly redCards: Pair | null;
  readonly xg: Pair | null;
  readonly openingMarket: Market | null;
  readonly closingMarket: Market | null;
}

export interface Match {
  readonly fixture: Fixture;
  readonly result: Result | null;
}

/** A model. It keeps what it learns in a state of plain JSON, which a checkpoint can hold. */
export interface Forecaster<Forecast> {
  forecast(fixture: Fixture): Forecast;
  learn(fixture: Fixture, result: Result, forecast: Forecast): void;
}
