import { competitions } from '../football/competition-list.ts';
import { forecastOutputs } from '../forecast/computation.ts';
import { teamIdentities } from '../identity/team-identities.ts';
import { lineageTable } from '../lineage/table.ts';
import type { Computation } from '../models/computation.ts';
import { bookmakers } from '../sources/football-data-uk/bookmakers.ts';

const competitionRows = competitions.map((competition) => ({
  competition_id: competition.id,
  championship: competition.championship,
  country: competition.country,
  competition_type: competition.type,
  tie_break: competition.tieBreak ?? 'goal-difference',
  is_double_round_robin: competition.isDoubleRoundRobin ?? false,
}));

const bookmakerRows = Object.entries(bookmakers).map(([bookmaker_id, bookmaker]) => ({
  bookmaker_id,
  bookmaker,
}));

/** The code of each model that declares `computed_from`. */
export const computations: Readonly<Record<string, Computation>> = {
  'silver.competitions': { compute: async () => ({ rows: competitionRows }) },
  'silver.bookmakers': { compute: async () => ({ rows: bookmakerRows }) },
  'silver.points_adjustments': {
    settings: (config) => config.pointsAdjustments,
    compute: async ({ config }) => ({
      rows: config.pointsAdjustments.map(({ competition, ...adjustment }, index) => ({
        adjustment_id: index + 1,
        competition_id: competition,
        ...adjustment,
      })),
    }),
  },
  'silver.team_identities': teamIdentities,
  'gold.forecast_outputs': forecastOutputs,
  'ops.lineage': lineageTable,
};
