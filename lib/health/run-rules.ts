// The rules about what one run brought: its files, and how it changed the tables.
import { sum, unique } from '../base/collections.ts';
import { countOf } from '../base/text.ts';
import { bronzeName } from '../models/bronze.ts';
import type { Graph } from '../models/graph.ts';
import type { Model } from '../models/model.ts';
import type { Delivery } from '../pipeline/delivery.ts';
import { type Counts, countsOf, nullsIn, type ProfileChange, valueColumnsOf } from '../pipeline/profile.ts';
import type { SavedReport } from '../pipeline/step-report.ts';
import { sources } from '../sources/index.ts';
import { listOf, type Problem, percent } from './problem.ts';
import { firstSilverOf } from './tables.ts';

/** A share of fewer rows than this says nothing. */
const leastRows = 10;
const mostKeylessShare = 0.1;
const dropShare = 0.3;
/** A column is far emptier if it was at most a quarter null, and its share rises by 40 points. */
const mostlyFilledShare = 0.25;
const emptierBy = 0.4;

function fileProblems(source: string, { origin, records, keyless, lacking }: Delivery): Problem[] {
  const about = { subject: origin, sources: [source] };
  const problems: Problem[] = [];
  if (records > 0 && keyless > mostKeylessShare * (records + keyless)) {
    const message = `A required column is empty in ${percent(keyless, records + keyless)} of the rows of ${origin}.`;
    problems.push({ ...about, rule: 'keyless_rows', message });
  }
  if (lacking >= leastRows && lacking >= dropShare * (records + lacking)) {
    const message = `A drop in volume: ${origin} has ${countOf(records, 'record')}, and lacks ${lacking} that earlier copies had.`;
    problems.push({ ...about, rule: 'short_file', message });
  }
  return problems;
}

function newColumns(source: string, deliveries: Delivery[]): Problem[] {
  const parts = unique(deliveries.flatMap((delivery) => delivery.newColumns));
  const message = `${source} has ${countOf(parts.length, 'new column')}: ${listOf(parts)}.`;
  return parts.length > 0
    ? [{ rule: 'new_columns', subject: source, sources: [source], message, parts }]
    : [];
}

function emptierColumns(source: string, model: Model, { before, rebuilt }: ProfileChange): Problem[] {
  const [earlier, later] = [countsOf(rebuilt.before, source), countsOf(rebuilt.after, source)];
  // A season is its own measure. A new one is held against all that the source gave before.
  const baseline = earlier.rows >= leastRows ? earlier : countsOf(before, source);
  if (baseline.rows < leastRows) return [];
  const share = (counts: Counts, column: string): number => nullsIn(counts, column) / counts.rows;
  const added = later.rows - earlier.rows;
  // One matchday hardly moves a season's share, so the added rows are also judged alone.
  const shareNow = (column: string): number =>
    Math.max(
      later.rows >= leastRows ? share(later, column) : 0,
      added >= leastRows / 2 ? Math.min(1, (nullsIn(later, column) - nullsIn(earlier, column)) / added) : 0,
    );
  const parts = valueColumnsOf(model).filter(
    (column) =>
      share(baseline, column) <= mostlyFilledShare && shareNow(column) >= share(baseline, column) + emptierBy,
  );
  if (parts.length === 0) return [];
  const shares = parts.map(
    (column) =>
      `${column} (${percent(share(baseline, column), 1)} null, now ${percent(shareNow(column), 1)})`,
  );
  const message = `The latest rows from ${source} in ${model.name} are far emptier: ${listOf(shares)}.`;
  return [{ rule: 'emptier', subject: `${model.name} ${source}`, sources: [source], message, parts }];
}

function rowsLost({ before, after }: ProfileChange, source: string): number {
  return countsOf(before, source).rows - countsOf(after, source).rows;
}

function volumeDrops(source: string, changes: [table: string, change: ProfileChange][]): Problem[] {
  // A fixture that is played leaves one table for another, and is no loss.
  if (sum(changes.map(([, change]) => rowsLost(change, source))) <= 0) return [];
  return changes.flatMap(([table, change]): Problem[] => {
    const lost = rowsLost(change, source);
    if (lost < leastRows || lost < dropShare * countsOf(change.rebuilt.before, source).rows) return [];
    const formerRows = countsOf(change.before, source).rows;
    const message = `A drop in volume: ${table} lost ${lost} of its ${countOf(formerRows, 'row')} from ${source}.`;
    return [{ rule: 'volume_drop', subject: table, sources: [source], message, formerRows }];
  });
}

export function deliveriesOf(reports: SavedReport[], source: string): Delivery[] {
  return reports
    .filter(({ subject }) => subject === source)
    .flatMap(({ observations }) =>
      observations.flatMap((each) => ('delivery' in each ? [each.delivery] : [])),
    );
}

export function changesOf(reports: SavedReport[]): Map<string, ProfileChange> {
  const observations = reports.flatMap((report) => report.observations);
  return new Map(observations.flatMap((each) => ('change' in each ? [[each.table, each.change]] : [])));
}

export function runProblems(graph: Graph, reports: SavedReport[]): Problem[] {
  const changes = [...changesOf(reports)];
  const changesIn = (tables: string[]): [string, ProfileChange][] =>
    changes.filter(([table]) => tables.includes(table));
  return sources.flatMap((source) => {
    const { name } = source;
    const deliveries = deliveriesOf(reports, name);
    const silver = changesIn(firstSilverOf(graph, source).map((model) => model.name));
    return [
      ...deliveries.flatMap((delivery) => fileProblems(name, delivery)),
      ...newColumns(name, deliveries),
      ...silver.flatMap(([table, change]) => emptierColumns(name, graph.get(table), change)),
      ...volumeDrops(name, changesIn(source.datasets.map(bronzeName))),
      ...volumeDrops(name, silver),
    ];
  });
}
