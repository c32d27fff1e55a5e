import type { RatingParameters } from './parameters.ts';

/**
 * A Kalman filter's belief about one team, as a log ratio of goals against an average team of its
 * division. Quality drifts slowly; form comes and goes. Only their sum is ever observed.
 */
export interface Strength {
  quality: number;
  form: number;
  qualityVariance: number;
  formVariance: number;
  covariance: number;
}

export function newStrength(quality: number, deviation: number, parameters: RatingParameters): Strength {
  return {
    quality,
    form: 0,
    qualityVariance: deviation ** 2,
    formVariance: parameters.formDeviation ** 2,
    covariance: 0,
  };
}

/** Lets days pass: form fades, and both parts grow less certain. */
export function age(strength: Strength, days: number, parameters: RatingParameters): void {
  const kept = Math.exp(-days / parameters.formDays);
  strength.form *= kept;
  strength.covariance *= kept;
  strength.formVariance += (1 - kept * kept) * (parameters.formDeviation ** 2 - strength.formVariance);
  strength.qualityVariance += days * parameters.dailyDrift ** 2;
}

/** Takes in a noisy sign that the home side is better, by `surprise`, than was believed. */
export function observe(home: Strength, away: Strength, surprise: number, noise: number): void {
  const variance = varianceOf(home) + varianceOf(away) + noise ** 2;
  correct(home, surprise, variance);
  correct(away, -surprise, variance);
}

function varianceOf({ qualityVariance, formVariance, covariance }: Strength): number {
  return qualityVariance + formVariance + 2 * covariance;
}

function correct(strength: Strength, surprise: number, variance: number): void {
  const qualityGain = (strength.qualityVariance + strength.covariance) / variance;
  const formGain = (strength.formVariance + strength.covariance) / variance;
  strength.quality += qualityGain * surprise;
  strength.form += formGain * surprise;
  strength.qualityVariance -= qualityGain * qualityGain * variance;
  strength.formVariance -= formGain * formGain * variance;
  strength.covariance -= qualityGain * formGain * variance;
}
