import { messageOf, UsageError } from '../base/errors.ts';
import type { NewRow } from '../base/table.ts';
import { fingerprint } from '../base/text.ts';
import { withBatch } from '../landing/batches.ts';
import type { Model } from '../models/model.ts';
import { canSlice, selectFromLanding, selectFromSql } from '../models/select.ts';
import { type Slices, slicesOf } from '../models/slices.ts';
import { mapTables, parametersIn } from '../models/sql-text.ts';
import { computations } from './computations.ts';
import type { Job } from './job.ts';
import type { Lake } from './lake.ts';
import { Meter } from './meter.ts';
import { changesSince, type ModelState, readModelState, versionOf, writeModelState } from './model-state.ts';
import { publish } from './publish.ts';
import type { Run } from './run.ts';
import { StepReport } from './step-report.ts';

interface Input {
  model: Model;
  state: ModelState;
}

/** Changes whenever the same inputs could give other rows or other findings. */
function fingerprintOf(model: Model, { config, graph }: Lake, run: Run): string {
  const texts = [
    ...model.parts.map(({ sql }) => sql),
    ...model.checks.map((check) => ('must' in check ? check.must : check.query)),
  ];
  return fingerprint([
    texts,
    model.columns.map(({ name, type }) => [name, type]),
    model.checks.map(({ severity }) => severity),
    model.key,
    texts.flatMap(parametersIn).includes('today') && run.today,
    model.kind === 'computed' && [
      run.release,
      computations[model.name]?.settings?.(config, run.today, graph),
    ],
  ]);
}

function changedSlices(model: Model, state: ModelState, inputs: Input[]): Slices {
  const changed = inputs.map((input) => {
    const slices = changesSince(input.state, state.inputs[input.model.name]);
    return slices.length === 0 || canSlice(input.model, model) ? slices : 'all';
  });
  const lists = changed.filter((slices) => slices !== 'all');
  return lists.length < changed.length ? 'all' : slicesOf(lists.flat(), model.sliceBy);
}

function* asLines(rows: Iterable<NewRow>): Generator<string> {
  for (const row of rows) yield JSON.stringify(row);
}

async function publishComputed(job: Job): Promise<void> {
  const { lake, build, meter, report } = job;
  const computation = computations[build.model.name];
  if (!computation) throw new UsageError('it declares computed_from, but no code computes it');
  const { rows, slices = 'all' } = await computation.compute({
    config: lake.config,
    graph: lake.graph,
    today: build.today,
    store: lake.store,
    changed: build.slices,
    query: (sql) => meter.run(mapTables(sql, build.dialect.tableName)),
    warn: (message) => report.warn(message),
  });
  await withBatch(lake.store, build.model, asLines(rows), (batch) =>
    publish({ ...job, build: { ...build, slices } }, selectFromLanding(build, batch)),
  );
}

async function bringUpToDate(lake: Lake, run: Run, model: Model, report: StepReport): Promise<void> {
  const { store, graph, engine } = lake;
  const state = await readModelState(store, model.name);
  const inputs = await Promise.all(
    model.inputs.map(async (name) => ({ model: graph.get(name), state: await readModelState(store, name) })),
  );
  const skipped = { table_name: model.name, row_count: state.rowCount };

  const failedInput = inputs.find((input) => !input.state.isCurrent);
  if (failedInput) {
    await writeModelState(store, model.name, { ...state, isCurrent: false });
    return report.addModel({
      ...skipped,
      status: 'blocked',
      error: `${failedInput.model.name} was not published`,
    });
  }

  const basis = {
    fingerprint: fingerprintOf(model, lake, run),
    inputs: Object.fromEntries(inputs.map((input) => [input.model.name, versionOf(input.state)])),
  };
  const isWhole = run.isFullRefresh || state.fingerprint !== basis.fingerprint;
  const slices = isWhole ? 'all' : changedSlices(model, state, inputs);
  const hasNothingToRead = inputs.length > 0 && inputs.every((input) => input.state.rowCount === 0);
  if (slices.length === 0 || (hasNothingToRead && state.rowCount === 0)) {
    if (!state.isCurrent) await writeModelState(store, model.name, { ...state, isCurrent: true });
    return report.addModel({ ...skipped, status: 'skipped' });
  }

  lake.log.progress(`Building ${model.name}`);
  await writeModelState(store, model.name, { ...state, isCurrent: false });
  const build = { model, graph, dialect: engine.dialect, slices, today: run.today };
  const job = { lake, build, meter: new Meter(engine), report, basis };
  await (model.kind === 'computed' ? publishComputed(job) : publish(job, selectFromSql(build)));
}

/** Brings one table up to date with its inputs. A failure is reported, and blocks only its dependants. */
export async function buildModel(lake: Lake, run: Run, name: string): Promise<void> {
  const report = new StepReport(lake, run, name);
  try {
    await bringUpToDate(lake, run, lake.graph.get(name), report);
  } catch (error) {
    report.fail(`${name} was not published: ${messageOf(error)}`);
    report.addModel({ table_name: name, status: 'failed', error: messageOf(error) });
  }
  await report.save();
}
