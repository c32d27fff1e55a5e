export interface Competition {
  id: string;
  championship: string;
  country: string;
  type: 'league' | 'cup' | 'national-teams';
  /** A league's division in its country, where it is not the top one. */
  tier?: number;
  /** Its seasons are `2025`, not `2025/2026`. */
  isCalendarYear?: boolean;
  /** What parts teams level on points, where it is not goal difference and then goals scored. */
  tieBreak?: 'head-to-head' | 'goal-difference-then-head-to-head' | 'wins';
  /** Each team hosts each other exactly once in the regular stage, in every season that a source covers. */
  isDoubleRoundRobin?: boolean;
  /** What football-data.co.uk, football-data.org, flashscore.com and flashscore.com.br call it. */
  codes: { uk?: string; org?: string; flashscore?: string; flashscoreBr?: string };
}
