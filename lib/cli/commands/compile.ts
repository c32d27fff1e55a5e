import { loadConfig } from '../../config/load.ts';
import { athenaDialect } from '../../engines/athena-dialect.ts';
import { duckDbDialect } from '../../engines/duckdb-dialect.ts';
import { compileGraph } from '../../models/compile.ts';
import { statementsOf } from '../../models/statements.ts';
import { type CommonOptions, defaultLake, exitCodes } from '../options.ts';
import { print } from '../output.ts';

interface CompileOptions extends CommonOptions {
  engine: 'athena' | 'duckdb';
}

export async function compile(options: CompileOptions): Promise<number> {
  const graph = compileGraph(loadConfig(options.config, options.env));
  const dialect =
    options.engine === 'athena'
      ? athenaDialect(options.env, 'BUCKET')
      : duckDbDialect(options.lake ?? defaultLake);
  const today = new Date().toISOString().slice(0, 10);
  for (const model of graph.models) {
    const statements = statementsOf({ model, graph, dialect, slices: 'all', today });
    print(`-- ${model.name}\n\n${statements.map((statement) => `${statement};\n`).join('\n')}`);
  }
  return exitCodes.done;
}
