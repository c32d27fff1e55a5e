import tuned from './parameters.json' with { type: 'json' };

// Strengths, deviations and noises are log ratios of goals. A rate is the share of an error
// that one match corrects. `npm run tune` fits the values.

export type DixonColesParameters = {
  readonly decayPerDay: number;
  /** How many goals' worth of evidence pull a team towards its prior. */
  readonly priorGoals: number;
  readonly newcomerHandicap: number;
};

export type RatingParameters = {
  // How strength changes with time.
  readonly dailyDrift: number;
  readonly formDeviation: number;
  readonly formDays: number;

  // What a summer leaves of a team.
  readonly summerDeviation: number;
  readonly qualityKept: number;
  readonly finishingKept: number;
  readonly tempoKept: number;

  // Where a team starts in a new division.
  readonly promotedQuality: number;
  readonly relegatedQuality: number;
  readonly movedQualityKept: number;
  readonly topNewcomerQuality: number;
  readonly lowerNewcomerQuality: number;
  readonly newcomerDeviation: number;

  // The margin and the total of goals that a match's statistics deserved.
  readonly goalWeight: number;
  readonly shotWeight: number;
  readonly shotOnTargetWeight: number;
  readonly cornerWeight: number;
  readonly halfTimeWeight: number;
  readonly redCardWeight: number;
  readonly totalGoalShare: number;

  // How much one match teaches.
  readonly chancesNoise: number;
  readonly goalsNoise: number;
  readonly finishingRate: number;
  readonly tempoRate: number;
  readonly homeAdvantageRate: number;
  readonly goalLevelRate: number;

  // What is left to play for late in a season, and what having nothing left does to a team.
  readonly pointsInReach: number;
  readonly titleStake: number;
  readonly placeStake: number;
  readonly relegationStake: number;
  readonly apathyMatches: number;
  readonly apathyCost: number;
  readonly apathyGoals: number;

  readonly rho: number;
};

export type MarketParameters = {
  readonly noise: number;
  readonly openingShare: number;
  /** Above 1 where prices understate favourites. */
  readonly stretch: number;
  readonly homeAdvantageRate: number;
  readonly apathyRate: number;
  readonly favouriteBiasRate: number;
  readonly homeLikingRate: number;
  readonly tempoRate: number;
  readonly competitionDrawRate: number;
  readonly teamDrawRate: number;
};

export type Parameters = {
  readonly dixonColes: DixonColesParameters;
  readonly rating: RatingParameters;
  readonly ratingOdds: RatingParameters;
  readonly market: MarketParameters;
};

export const tunedParameters: Parameters = tuned;
