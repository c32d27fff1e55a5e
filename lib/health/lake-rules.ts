// The rules about the state in which a run leaves the lake.
import { groupBy } from '../base/collections.ts';
import { countOf } from '../base/text.ts';
import { bronzeName } from '../models/bronze.ts';
import { mapTables } from '../models/sql-text.ts';
import type { Lake } from '../pipeline/lake.ts';
import { isEnabled } from '../pipeline/plan.ts';
import { nullPct } from '../pipeline/profile.ts';
import type { Run } from '../pipeline/run.ts';
import { ownFiles, type SavedReport } from '../pipeline/step-report.ts';
import type { Dataset } from '../sources/dataset.ts';
import { sources } from '../sources/index.ts';
import { listOf, type Problem, percent } from './problem.ts';
import { sourcesBehind, type TableStates } from './tables.ts';

const leastHeldShare = 0.95;
const mostNullPct = 10;
const doubtfulNames = 'gold.doubtful_team_names';

export interface Evidence {
  lake: Lake;
  run: Run;
  /** Of this run alone. */
  reports: SavedReport[];
  states: TableStates;
  /** What was open before. It stays open where this run learnt nothing new. */
  earlier: Problem[];
}

function statusOf({ reports }: Evidence, table: string): string | undefined {
  return reports.flatMap(({ models }) => models).findLast((model) => model.table_name === table)?.status;
}

function stillOpen({ earlier }: Evidence, rule: Problem['rule'], subject: string): Problem[] {
  return earlier.filter((problem) => problem.rule === rule && problem.subject === subject);
}

/** A run that did not fetch that source or build that table does not show that it works again. */
function isUntried(evidence: Evidence, { subject, awaitsFetch }: Problem): boolean {
  const { lake, run, states } = evidence;
  if (states.has(subject)) return [undefined, 'blocked'].includes(statusOf(evidence, subject));
  const isOn = sources.some((source) => source.name === subject && isEnabled(source, lake.config, true));
  return awaitsFetch === true && isOn && !run.sources.includes(subject);
}

function failures(evidence: Evidence): Problem[] {
  const { lake, run, reports, earlier } = evidence;
  // That a file of the user's is refused says nothing about its source.
  const failed = groupBy(
    reports.filter((report) => report.failures.length > 0),
    ({ subject, files }) => (files.refused && !run.sources.includes(subject) ? ownFiles : subject),
  );
  const found = [...failed].map(([subject, own]): Problem => {
    const messages = own.flatMap((report) => report.failures);
    return {
      rule: 'failed',
      subject,
      sources: sourcesBehind(lake.graph, subject),
      message: listOf(messages, '; ', 3).slice(0, 1500),
      parts: subject === ownFiles ? messages : undefined,
      awaitsFetch: run.sources.includes(subject),
    };
  });
  const untried = earlier.filter(
    (problem) => problem.rule === 'failed' && !failed.has(problem.subject) && isUntried(evidence, problem),
  );
  return [...found, ...untried];
}

function requiredNulls({ lake: { graph }, states }: Evidence): Problem[] {
  return graph.models.flatMap((model): Problem[] => {
    const pctOf = (column: string): number =>
      nullPct(states.get(model.name)?.profile ?? {}, model, column) ?? 0;
    const parts = model.required.filter((column) => pctOf(column) > mostNullPct);
    if (parts.length === 0) return [];
    const shares = parts.map((column) => `${column} (${percent(pctOf(column), 100)})`);
    const message = `Required columns of ${model.name} are over ${mostNullPct}% null: ${listOf(shares)}.`;
    return [
      {
        rule: 'required_null',
        subject: model.name,
        sources: sourcesBehind(graph, model.name),
        message,
        parts,
      },
    ];
  });
}

async function countHeld(
  { engine }: Lake,
  bronze: string,
  { tables, by }: Required<Dataset>['inSilver'],
): Promise<number> {
  const held = tables.map((table) => `select ${by} from ${table}`).join(' union all ');
  const sql = `select count(*) as held from ${bronze} where ${by} in (${held})`;
  return Number((await engine.run(mapTables(sql, engine.dialect.tableName))).rows[0]?.held);
}

async function lostInSilver(evidence: Evidence, source: string, dataset: Dataset): Promise<Problem[]> {
  const { lake, states } = evidence;
  const bronze = bronzeName(dataset);
  const { inSilver } = dataset;
  const tables = inSilver?.tables ?? [`silver.${dataset.name}`];
  const statuses = tables.map((table) => statusOf(evidence, table) ?? 'left out');
  const isBuilt = (status: string): boolean => status === 'published' || status === 'unchanged';
  const isMeasurable =
    statuses.some(isBuilt) && statuses.every((status) => isBuilt(status) || status === 'skipped');
  if (!isMeasurable) return stillOpen(evidence, 'lost_in_silver', bronze);

  const keys = states.get(bronze)?.rowCount ?? 0;
  if (keys === 0) return [];
  const held = inSilver
    ? await countHeld(lake, bronze, inSilver)
    : (states.get(`silver.${dataset.name}`)?.rowCount ?? 0);
  if (held >= leastHeldShare * keys) return [];
  const message = `Silver holds only ${percent(held, keys)} of the ${countOf(keys, 'key')} of ${bronze}.`;
  return [{ rule: 'lost_in_silver', subject: bronze, sources: [source], message }];
}

async function doubtfulTeams(evidence: Evidence): Promise<Problem[]> {
  const { engine } = evidence.lake;
  if (!evidence.states.get(doubtfulNames)?.rowCount) return [];
  const { rows } = await engine.run(
    `select source, source_team, candidate_team from ${engine.dialect.tableName(doubtfulNames)} order by source_team, candidate_team`,
  );
  return [...groupBy(rows, (row) => String(row.source))].map(([source, own]) => {
    const parts = own.map((row) => `"${row.source_team}" may be "${row.candidate_team}"`);
    const message = `${source} has ${countOf(parts.length, 'doubtful team name')}: ${listOf(parts)}.`;
    return { rule: 'doubtful_teams', subject: source, sources: [source], message, parts };
  });
}

export async function lakeProblems(evidence: Evidence): Promise<Problem[]> {
  const queried = await Promise.all([
    ...sources.flatMap(({ name, datasets }) =>
      datasets.map((dataset) => lostInSilver(evidence, name, dataset)),
    ),
    doubtfulTeams(evidence),
  ]);
  return [...failures(evidence), ...requiredNulls(evidence), ...queried.flat()];
}
