import { unique } from '../../base/collections.ts';
import type { IsoDate } from '../../base/dates.ts';
import type { Document } from '../../input/document.ts';
import { Findings } from '../findings.ts';
import type { Review, Task } from '../source.ts';
import { competitions, matches, referees, scorers, squads } from './datasets.ts';
import { Item } from './item.ts';
import { hasResult } from './match-progress.ts';
import { competitionsPath, readSeasonPath } from './paths.ts';

/** What a reply tells later plans. */
export interface Note {
  /** From the list of competitions: the year in which each one's current season starts, by code. */
  currentYears?: Record<string, number>;
  /** From a season's matches. */
  schedule?: { firstDate: IsoDate; lastDate: IsoDate; isComplete: boolean };
  /** The referees, scorers or squad members that this feed has ever named. */
  people?: number[];
  /** The reply had nothing to load. */
  isEmpty?: boolean;
}

function currentYears(findings: Findings): Note['currentYears'] {
  return Object.fromEntries(
    findings
      .recordsOf(competitions)
      .flatMap(({ competition_code: code, season_start_date: start }) =>
        code && start ? [[code, Number(start.slice(0, 4))]] : [],
      ),
  );
}

function schedule(findings: Findings, document: Document): Note['schedule'] {
  const records = findings.recordsOf(matches);
  // A cup's later rounds may not be listed yet, so the season's own last day counts too.
  const seasonEnd = new Item(document.json(), new Findings()).list('matches')[0]?.date('season.endDate');
  const dates = [...records.map((match) => match.match_date), seasonEnd].flatMap((date) => date ?? []).sort();
  const [firstDate, lastDate] = [dates[0], dates.at(-1)];
  const isComplete = records.every((match) => hasResult(match) || match.status === 'CANCELLED');
  return firstDate && lastDate ? { firstDate, lastDate, isComplete } : undefined;
}

export function review(task: Task, findings: Findings, document: Document, earlier?: Note): Review<Note> {
  if (task.path === competitionsPath) return { note: { currentYears: currentYears(findings) } };
  if (!readSeasonPath(task.path)) return {};
  const named = [
    ...findings.recordsOf(referees),
    ...findings.recordsOf(scorers),
    ...findings.recordsOf(squads),
  ];
  return {
    note: {
      schedule: schedule(findings, document),
      people: unique([...(earlier?.people ?? []), ...named.flatMap(({ person_id }) => person_id ?? [])]),
      isEmpty: findings.records.size === 0,
    },
  };
}
