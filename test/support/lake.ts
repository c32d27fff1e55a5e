import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { parseConfig } from '../../lib/config/load.ts';
import { readLocalLake, writeLocalLake } from '../../lib/local/lake.ts';
import { runLocally } from '../../lib/local/runner.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import { bindNamedQuery } from '../../lib/models/named-queries.ts';

const root = mkdtempSync(join(tmpdir(), 'pitchlake-test-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A new folder that goes when the test file ends. */
export function scratchFolder() {
  return mkdtempSync(join(root, 'scratch-'));
}

/** Writes files by name into a new folder, and gives their paths in the same order. */
export function writeFiles(files) {
  const folder = scratchFolder();
  return Object.entries(files).map(([name, content]) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  });
}

/** A real local lake, driven in this process. It fetches only the sources that a call names. */
export class TestLake {
  folder = join(scratchFolder(), 'lake');

  /** `config` is the content of a configuration file. */
  constructor(config = {}) {
    this.configure(config);
  }

  configure(content) {
    this.config = parseConfig(content);
    this.graph = compileGraph(this.config);
  }

  /** Takes `sources`, `paths`, `today`, `select`, `isFullRefresh` and `secrets`. Gives the summary and the warnings. */
  async run(request = {}) {
    const warnings = [];
    const summary = await runLocally(
      this.local((message) => warnings.push(message)),
      {
        trigger: 'test',
        startedBy: 'test',
        sources: [],
        ...request,
      },
    );
    const changed = summary.models
      .filter(({ status }) => status === 'published')
      .map((model) => model.table_name);
    return { ...summary, warnings, changed };
  }

  /** `files` is a list of paths, or contents by file name. */
  ingest(files, request = {}) {
    return this.run({ paths: Array.isArray(files) ? files : writeFiles(files), ...request });
  }

  query(sql) {
    return readLocalLake(this.local(), 'query', async (engine) => (await engine.run(sql)).rows);
  }

  /** The first value of the first row. */
  async value(sql) {
    return Object.values((await this.query(sql))[0])[0];
  }

  named(name, parameters = {}) {
    return this.query(bindNamedQuery(name, parameters));
  }

  /** Changes tables behind the pipeline's back. */
  tamper(sql) {
    return writeLocalLake(this.local(), 'a test', ({ engine }) => engine.run(sql));
  }

  /** Every row of the tables whose names start so, in a form that two lakes can be compared by. */
  contents(prefix = 'gold.', ignoredColumns = []) {
    const tidy = (row) =>
      JSON.stringify(row, (column, value) => {
        if (ignoredColumns.includes(column)) return undefined;
        // Off the round numbers, so that a difference in the last digit cannot tip the rounding.
        return typeof value === 'number' ? Math.round(value * 1e7 + 0.123) / 1e7 : value;
      });
    return readLocalLake(this.local(), 'query', async (engine) => {
      const tables = {};
      for (const { name } of this.graph.models.filter((model) => model.name.startsWith(prefix))) {
        tables[name] = (await engine.run(`select * from ${name}`)).rows.map(tidy).sort();
      }
      return tables;
    });
  }

  local(warn = () => {}) {
    const quiet = () => {};
    const log = { progress: quiet, debug: quiet, info: quiet, warn, error: quiet };
    return { folder: this.folder, config: this.config, graph: this.graph, log };
  }
}
