import { entryOf, groupBy, unique } from '../base/collections.ts';
import type { Row } from '../base/table.ts';
import { fingerprint } from '../base/text.ts';
import { withBatch } from '../landing/batches.ts';
import { bronzeName } from '../models/bronze.ts';
import type { Model } from '../models/model.ts';
import { selectBronze } from '../models/select.ts';
import { slicesOf, within } from '../models/slices.ts';
import type { Dataset } from '../sources/dataset.ts';
import type { Lake } from './lake.ts';
import { Meter } from './meter.ts';
import { readModelState, writeModelState } from './model-state.ts';
import type { FileCopy } from './parse-file.ts';
import { publish } from './publish.ts';
import type { Run } from './run.ts';
import type { StepReport } from './step-report.ts';
import { keyOf, listingOf, type Outcome, Scope, type Version } from './versions.ts';

/** A dataset whose declaration has changed is replayed from the raw files. */
function fingerprintOf(model: Model): string {
  return fingerprint([model.columns.map(({ name, type }) => [name, type]), model.key]);
}

export async function needsReplay({ store, graph }: Lake, dataset: Dataset): Promise<boolean> {
  const model = graph.get(bronzeName(dataset));
  return (await readModelState(store, model.name)).fingerprint !== fingerprintOf(model);
}

function rowOf(columns: string[], key: string): Row {
  const values = JSON.parse(key);
  return Object.fromEntries(columns.map((column, index) => [column, values[index]]));
}

/** What one load changes in one dataset's bronze table. A replay starts from nothing and replaces the table. */
export class BronzeChanges {
  readonly model: Model;
  private readonly lake: Lake;
  private readonly dataset: Dataset;
  private readonly isReplay: boolean;
  private readonly meter: Meter;
  private readonly scopes = new Map<string, Scope>();
  private readonly unsettled = new Set<Scope>();

  constructor(lake: Lake, dataset: Dataset, isReplay: boolean) {
    this.model = lake.graph.get(bronzeName(dataset));
    this.lake = lake;
    this.dataset = dataset;
    this.isReplay = isReplay;
    this.meter = new Meter(lake.engine);
  }

  /** Reads what bronze has of the scopes that these copies touch, in one query. */
  async prepareFor(copies: FileCopy[]): Promise<void> {
    const { scope, key, retires } = this.dataset;
    const unread = unique(copies.map((copy) => copy.scope)).filter((name) => !this.scopes.has(name));
    if (this.isReplay || unread.length === 0) return;
    const listing = retires === 'matches' ? ['match_date', 'home_team', 'away_team'] : [];
    const columns = unique([...this.model.key, ...listing, 'record_hash', 'record_progress', 'line']);
    const slices = slicesOf(
      unread.map((name) => rowOf(scope, name)),
      scope,
    );
    const table = within(this.lake.engine.dialect.tableName(this.model.name), slices);
    const rows = await this.meter.run(`select ${columns.join(', ')} from ${table} as published`);
    const rowsByScope = groupBy(rows, (row) => keyOf(scope, row));
    for (const name of unread) {
      const published = (rowsByScope.get(name) ?? []).map(
        (row): Version => ({
          key: keyOf(key, row),
          hash: String(row.record_hash),
          progress: Number(row.record_progress),
          ...listingOf(row, Number(row.line)),
        }),
      );
      this.scopes.set(name, new Scope(retires, published));
    }
  }

  apply(copy: FileCopy): Outcome {
    const scope = entryOf(this.scopes, copy.scope, () => new Scope(this.dataset.retires, []));
    this.unsettled.add(scope);
    return scope.apply(copy);
  }

  settle(): void {
    for (const scope of this.unsettled) scope.settle();
    this.unsettled.clear();
  }

  async publish(run: Run, report: StepReport): Promise<void> {
    const { lake, model, meter, isReplay } = this;
    const basis = { fingerprint: fingerprintOf(model), inputs: {} };
    const changed = [...this.scopes].filter(([, scope]) => scope.added().length + scope.retired().length > 0);
    const state = await readModelState(lake.store, model.name);
    if (changed.length === 0 && (!isReplay || state.changes.length === 0)) {
      return writeModelState(lake.store, model.name, { ...state, ...basis });
    }
    lake.log.progress(`Building ${model.name}`);
    const changedScopes = changed.map(([name]) => rowOf(this.dataset.scope, name));
    const slices = isReplay ? 'all' : slicesOf(changedScopes, model.sliceBy);
    const build = { model, graph: lake.graph, dialect: lake.engine.dialect, slices, today: run.today };
    await withBatch(lake.store, model, this.lines(), (batch) =>
      publish({ lake, build, meter, report, basis }, selectBronze(build, batch, isReplay)),
    );
  }

  private *lines(): Generator<string> {
    for (const [name, scope] of this.scopes) {
      for (const { news, hash, progress, line } of scope.added()) {
        if (!news) continue;
        const { rawFile, origin, fetchedAt, runId } = news.arrival;
        const envelope = {
          record_hash: hash,
          record_progress: progress,
          raw_file: rawFile,
          origin,
          line,
          fetched_at: fetchedAt,
          run_id: runId,
        };
        // Joined as text, which spares parsing each record again.
        yield `${news.json.slice(0, -1)},${JSON.stringify(envelope).slice(1)}`;
      }
      for (const { key } of scope.retired()) {
        yield JSON.stringify({
          ...rowOf(this.dataset.scope, name),
          ...rowOf(this.dataset.key, key),
          is_retired: true,
        });
      }
    }
  }
}
