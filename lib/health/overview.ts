import { sum } from '../base/collections.ts';
import { type Layer, layerOf, type Row } from '../base/table.ts';
import type { Config } from '../config/schema.ts';
import type { Lake } from '../pipeline/lake.ts';
import { isEnabled } from '../pipeline/plan.ts';
import { sources } from '../sources/index.ts';
import type { Source } from '../sources/source.ts';
import { hasLapsed, type OpenProblem, ruleOf } from './problem.ts';
import type { HealthState, SourceState } from './state.ts';
import { countsIn, firstSilverOf, type TableStates, tablesOf } from './tables.ts';

/** A day, and an hour for the run itself. */
export const hoursUntilStale = 25;

/** Judged by the last answer and not by the last change, so a monthly series or a summer break is not stale. */
function staleness(
  source: Source,
  config: Config,
  { firstFetchAt, fetchedAt }: SourceState = {},
): OpenProblem[] {
  const since = fetchedAt ?? firstFetchAt;
  if (!since || !isEnabled(source, config, true)) return [];
  const staleAt = new Date(Date.parse(since) + hoursUntilStale * 3_600_000).toISOString();
  const now = new Date().toISOString();
  if (now <= staleAt) return [];
  const message = `${source.name} has had no successful fetch for over ${hoursUntilStale} hours, since ${since}.`;
  return [
    {
      rule: 'stale',
      subject: source.name,
      sources: [source.name],
      message,
      firstSeenAt: staleAt,
      lastSeenAt: now,
    },
  ];
}

/** As of now, errors first. */
export function openProblems(config: Config, state: HealthState): OpenProblem[] {
  return [
    ...sources.flatMap((source) => staleness(source, config, state.sources[source.name])),
    ...state.problems.filter((problem) => !hasLapsed(problem)),
  ].sort((a, b) => ruleOf(a).gravity.localeCompare(ruleOf(b).gravity));
}

function statusOf(problems: OpenProblem[], isUsed: boolean): string {
  if (problems.some(({ rule }) => rule === 'stale')) return 'stale';
  if (problems.some((problem) => ruleOf(problem).gravity === 'error')) return 'failing';
  if (!isUsed) return 'unused';
  return problems.length > 0 ? 'warning' : 'healthy';
}

/** The rows of ops.pipeline_health. */
export function sourceHealth(
  { graph }: Pick<Lake, 'graph'>,
  state: HealthState,
  problems: OpenProblem[],
  states: TableStates,
): Row[] {
  return sources.map((source) => {
    const { name } = source;
    const { firstFetchAt, fetchedAt, loadedAt } = state.sources[name] ?? {};
    const tablesIn = (layer: Layer): string[] =>
      layer === 'silver'
        ? firstSilverOf(graph, source).map((model) => model.name)
        : tablesOf(graph, source).filter((table) => layerOf(table) === layer);
    const rowsIn = (table: string): number => countsIn(states, table, name).rows;
    const hasRows = tablesIn('bronze').some(rowsIn);
    const figures = (['bronze', 'silver', 'gold'] as const).flatMap((layer) => {
      const tables = hasRows ? tablesIn(layer).filter(rowsIn) : [];
      const updates = tables.map((table) => states.get(table)?.changedAt ?? '').sort();
      return [
        [`${layer}_rows`, sum(tables.map(rowsIn))],
        [`${layer}_updated_at`, updates.at(-1) || null],
      ];
    });
    // A shared table's trouble is not that of a source that has put nothing in it.
    const isUsed = hasRows || firstFetchAt !== undefined;
    const own = problems.filter(
      (problem) => problem.sources.includes(name) && (isUsed || problem.subject === name),
    );
    return {
      source: name,
      status: statusOf(own, isUsed),
      last_success_at: (firstFetchAt ? fetchedAt : loadedAt) ?? null,
      ...Object.fromEntries(figures),
      problems: own.map(({ message }) => message).join('\n') || null,
    };
  });
}
