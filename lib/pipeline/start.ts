import pMap from 'p-map';
import { putJson } from '../landing/file-store.ts';
import { stampFormat } from './format.ts';
import type { Lake, LakeFiles } from './lake.ts';
import { forgetModel } from './model-state.ts';
import type { Run } from './run.ts';
import { withdrawLoads } from './withdraw.ts';

/** Runs that have started and are not yet in ops.runs. */
export const openRunsPrefix = 'state/runs/';

/** The caller must hold the lake's lock from here to the end of `finishRun`. */
export async function startRun(lake: LakeFiles, run: Run): Promise<void> {
  await stampFormat(lake.store);
  await putJson(lake.store, `${openRunsPrefix}${run.id}.json`, run);
  await withdrawLoads(lake, run);
}

/** Gives the lake every declared table and column. It must precede the loads and builds. */
export async function prepareTables({ store, engine, graph }: Lake): Promise<void> {
  const existingTables = await engine.describeTables();
  await pMap(
    graph.models,
    async (model) => {
      const existing = existingTables.get(model.name);
      // A table that is missing, or lacks a column, is built again, from the raw files if need be.
      const isWhole = model.columns.every(({ name }) =>
        existing?.columns.some((column) => column.name === name),
      );
      if (!isWhole) await forgetModel(store, model.name);
      for (const statement of engine.dialect.prepareTable(model, existing)) await engine.run(statement);
    },
    { concurrency: 4 },
  );
}
