import type { PaceState } from '../http/pace.ts';
import type { Source, Task, TaskHistory } from '../sources/source.ts';

/** A share of a source's tasks, worked through one after another. It lives in the file store. */
export interface Lane {
  runId: string;
  /** How many lanes share the source's rate. */
  laneCount: number;
  tasks: { task: Task; history?: TaskHistory }[];
  /** One for each task that is over, in the same order. */
  results: TaskResult[];
  /** Where the rate limit stands, for the next call and then the next round. */
  pace?: PaceState;
  /** How often the task under way has been put off. */
  pauses?: number;
}

export interface TaskResult {
  /** What to remember of the task. Absent if it failed. */
  history?: TaskHistory;
  isUnchanged?: boolean;
  warning?: string;
  failure?: string;
  stopsSource?: boolean;
}

export function lanesPrefix(source: Source): string {
  return `state/lanes/${source.name}/`;
}
