import type { Source } from '../source.ts';
import {
  areas,
  competitions,
  matches,
  persons,
  referees,
  scorers,
  squads,
  standings,
  teams,
} from './datasets.ts';
import { parse, recognises } from './parse.ts';
import { plan } from './plan.ts';
import { type Note, review } from './review.ts';
import { ApiSession, tokenVariable } from './session.ts';
import { type Settings, settings } from './settings.ts';

export const footballDataOrg: Source<Settings, Note> = {
  name: 'football-data-org',
  credit: 'Football data provided by the Football-Data.org API',
  sampleConfig: `
# Matches, squads, scorers and standings from the football-data.org API, under the terms of your account.
# It is on once ${tokenVariable} holds your token, or on AWS once the secret does.
football-data-org:
  requestsPerMinute: 10  # the free plan's limit
  # competitions: [england-premier-league, world-cup]  # without this, the free plan's twelve
  # seasons: [2025/2026]  # without this, the current one, and the one before the latest World Cup`,
  datasets: [areas, competitions, teams, squads, matches, referees, standings, scorers, persons],
  recognises,
  parse,
  fetcher: {
    baseUrl: 'https://api.football-data.org',
    settings,
    isOnByDefault: true,
    secret: { variable: tokenVariable },
    // The limit is the account's, so one lane spends all of it.
    concurrency: 1,
    requestsPerMinute: 10,
    plan,
    open: ({ http, secret }) => new ApiSession(http, secret),
    review,
  },
};
