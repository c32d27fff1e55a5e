import type { Source, Task, TaskHistory } from '../sources/source.ts';

/** A share of a source's tasks, worked through one after another. It lives in the file store. */
export interface Lane {
  runId: string;
  /** How many lanes share the source's rate. */
  laneCount: number;
  tasks: { task: Task; history?: TaskHistory }[];
  /** One for each task that is over, in the same order. */
  results: TaskResult[];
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
