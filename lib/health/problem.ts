import { daysAgo } from '../base/dates.ts';

interface Rule {
  /** An error makes the lake unhealthy. A warning does not. */
  gravity: 'error' | 'warning';
  advice: string;
  /** For a rule about one run and not about the lake's state: how long its problem stays open after it was last seen. */
  days?: number;
}

/** Each has a section in docs/operations.md. */
export const rules = {
  failed: {
    gravity: 'error',
    advice: 'Mend the cause and run again. What was published is as it was, and the next run catches up.',
  },
  stale: {
    gravity: 'error',
    advice:
      'See with `pitchlake history` whether runs start, and with `pitchlake run --source` why this source fails.',
  },
  lost_in_silver: {
    gravity: 'error',
    advice:
      'Find the rejected rows and their rule in ops.quarantine. Load a corrected file, or go back with `pitchlake restore`.',
  },
  required_null: {
    gravity: 'error',
    advice:
      'Look at the latest files of the source. Load a corrected one, or go back with `pitchlake restore`.',
  },
  keyless_rows: {
    gravity: 'error',
    days: 3,
    advice: 'The rows are in ops.quarantine under missing_key. Fill them in and load the file again.',
  },
  volume_drop: {
    gravity: 'error',
    days: 3,
    advice:
      'Find the run with `pitchlake history TABLE`. If the rows should not have gone, go back with `pitchlake restore`.',
  },
  short_file: {
    gravity: 'warning',
    days: 14,
    advice: 'Nothing was removed. Check whether the file is cut short or out of date, and load a whole copy.',
  },
  emptier: {
    gravity: 'warning',
    days: 14,
    advice:
      'Check whether the source dropped or renamed a column. If it blanked good values, go back with `pitchlake restore`.',
  },
  new_columns: {
    gravity: 'warning',
    days: 14,
    advice:
      'Their values are kept in bronze. Nothing needs doing, unless one is the new name of a column that you use.',
  },
  doubtful_teams: {
    gravity: 'warning',
    advice:
      'Settle each under teamAliases in the configuration. gold.doubtful_team_names has the lines to add.',
  },
} as const satisfies Record<string, Rule>;

export interface Problem {
  rule: keyof typeof rules;
  /** The source, table or file that has it. With the rule, it tells one problem from another. */
  subject: string;
  /** The sources whose health it affects. */
  sources: string[];
  message: string;
  /** What it is made of, such as columns. A part that is new makes it news again. */
  parts?: string[];
  /** For a drop in volume: the rows that the table must have again for it to be over. */
  formerRows?: number;
  /** For a failure: only another fetch of its source can end it. */
  awaitsFetch?: boolean;
}

export interface OpenProblem extends Problem {
  firstSeenAt: string;
  lastSeenAt: string;
}

export function ruleOf(problem: Problem): Rule {
  return rules[problem.rule];
}

export function hasLapsed(problem: OpenProblem): boolean {
  const { days } = ruleOf(problem);
  return days !== undefined && problem.lastSeenAt < daysAgo(days);
}

export function idOf({ rule, subject }: Problem): string {
  return `${rule} ${subject}`;
}

export function listOf(items: string[], separator = ', ', most = 8): string {
  const rest = items.length > most ? ` and ${items.length - most} more` : '';
  return items.slice(0, most).join(separator) + rest;
}

export function percent(part: number, whole: number): string {
  return `${Number(((100 * part) / whole).toFixed(1))}%`;
}
