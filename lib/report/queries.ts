// What each file in sql/report gives. Both the writer of the report and the page read this.

export type FieldType = 'text' | 'text?' | 'number' | 'number?' | 'boolean';

export interface Query {
  /** The columns by whose values the page looks its rows up. */
  packBy: readonly string[];
  /** Within a pack, rows are sorted as text, so a date that comes first puts them in order of time. */
  fields: Readonly<Record<string, FieldType>>;
}

export const queries = {
  about: { packBy: [], fields: { run_date: 'text', is_demo: 'boolean' } },
  competitions: {
    packBy: [],
    fields: { competition_id: 'text', championship: 'text', country: 'text', is_league: 'boolean' },
  },
  teams: { packBy: ['team_id'], fields: { team: 'text', country: 'text' } },
  standings: {
    packBy: ['competition_id', 'season'],
    fields: {
      team_id: 'text',
      table_position: 'number?',
      played: 'number',
      won: 'number',
      drawn: 'number',
      lost: 'number',
      goals_for: 'number',
      goals_against: 'number',
      points: 'number',
      points_adjustment: 'number',
      won_at_home: 'number',
      home_points_per_game: 'number?',
      away_points_per_game: 'number?',
      xg_games: 'number',
      xg: 'number?',
      goals_in_xg_games: 'number?',
    },
  },
  matches: {
    packBy: ['competition_id', 'season'],
    fields: {
      match_date: 'text',
      home_team_id: 'text',
      away_team_id: 'text',
      home_score: 'number',
      away_score: 'number',
      home_xg: 'number?',
      away_xg: 'number?',
      stage: 'text?',
    },
  },
  'head-to-head': {
    packBy: ['team_id'],
    fields: {
      opponent_id: 'text',
      total_matches: 'number',
      wins: 'number',
      draws: 'number',
      losses: 'number',
      goals_scored: 'number',
      goals_conceded: 'number',
      last_match_date: 'text',
    },
  },
  ratings: { packBy: ['team_id'], fields: { match_date: 'text', country: 'text', rating: 'number' } },
  fixtures: {
    packBy: ['model'],
    fields: {
      match_date: 'text',
      competition_id: 'text',
      home_team_id: 'text',
      away_team_id: 'text',
      home_probability: 'number',
      draw_probability: 'number',
      away_probability: 'number',
      over_2_5_probability: 'number?',
      expected_home_goals: 'number?',
      expected_away_goals: 'number?',
      market_home_probability: 'number?',
      market_draw_probability: 'number?',
      market_away_probability: 'number?',
    },
  },
  'forecast-record': {
    packBy: ['competition_id'],
    fields: {
      start_year: 'number?',
      model: 'text',
      matches: 'number',
      rps: 'number',
      market_matches: 'number',
      market_rps: 'number?',
      rps_behind_market: 'number?',
    },
  },
  'odds-by-league': {
    packBy: ['season'],
    fields: {
      competition_id: 'text?',
      matches: 'number',
      hit_rate_pct: 'number',
      weighted_accuracy_pct: 'number',
      upset_rate_pct: 'number',
    },
  },
  'odds-by-month': {
    packBy: ['season'],
    fields: { month_number: 'number', matches: 'number', hit_rate_pct: 'number' },
  },
  calibration: {
    packBy: ['competition_id'],
    fields: {
      probability_band: 'text',
      outcome: 'text',
      matches: 'number',
      mean_probability: 'number',
      observed_probability: 'number',
      flat_stake_return_pct: 'number',
    },
  },
  bookmakers: {
    packBy: ['season'],
    fields: {
      bookmaker: 'text',
      matches: 'number',
      margin_pct: 'number',
      home_std_dev: 'number?',
      draw_std_dev: 'number?',
      away_std_dev: 'number?',
    },
  },
  'world-cup': {
    packBy: ['grouped_by'],
    fields: {
      name: 'text',
      world_cup_season: 'text',
      league_season: 'text',
      players: 'number',
      avg_matches_played: 'number?',
      goals: 'number',
      penalty_goals: 'number?',
      open_play_pct: 'number?',
      assists: 'number?',
      defence_goals: 'number?',
      midfield_goals: 'number?',
      attack_goals: 'number?',
    },
  },
  'world-cup-scorers': {
    packBy: [],
    fields: { player: 'text', nation: 'text', club: 'text?', goals: 'number', assists: 'number?' },
  },
  economy: {
    packBy: [],
    fields: {
      month_date: 'text',
      ipca_pct: 'number',
      ipca_12_months_pct: 'number?',
      boi_gordo_brl: 'number',
      boi_gordo_real_brl: 'number?',
      boi_gordo_change_pct: 'number?',
    },
  },
  pokemon: {
    packBy: [],
    fields: {
      generation: 'number?',
      pokemon_name: 'text',
      is_default_form: 'boolean',
      primary_type: 'text?',
      base_stat_total: 'number?',
    },
  },
  sources: {
    packBy: [],
    fields: {
      source: 'text',
      status: 'text',
      last_success_at: 'text?',
      bronze_rows: 'number?',
      silver_rows: 'number?',
      gold_rows: 'number?',
      problems: 'text?',
    },
  },
  runs: {
    packBy: [],
    fields: {
      run_id: 'text',
      started_at: 'text',
      seconds: 'number?',
      status: 'text',
      trigger: 'text',
      files_loaded: 'number?',
      warning_count: 'number?',
      error: 'text?',
    },
  },
  tables: { packBy: ['table_name'], fields: { status: 'text', row_count: 'number?', error: 'text?' } },
  checks: {
    packBy: [],
    fields: {
      table_name: 'text',
      check_name: 'text',
      severity: 'text',
      failing_rows: 'number',
      examples: 'text?',
    },
  },
} as const satisfies Record<string, Query>;

export type QueryName = keyof typeof queries;

interface Values {
  text: string;
  'text?': string | null;
  number: number;
  'number?': number | null;
  boolean: boolean;
}

type Fields<Name extends QueryName> = (typeof queries)[Name]['fields'];

export type RowOf<Name extends QueryName> = {
  [Field in keyof Fields<Name>]: Values[Fields<Name>[Field] & FieldType];
};
