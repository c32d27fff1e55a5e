import { unique } from '../base/collections.ts';
import { ExpectedError, SqlError } from '../base/errors.ts';
import type { Graph } from '../models/graph.ts';
import type { Model } from '../models/model.ts';
import { bind } from '../models/sql-text.ts';
import { type Link, wholeTable } from './link.ts';
import { originsOfOutputs } from './resolve.ts';
import { type Parse, withParser } from './syntax.ts';

function linkOf(model: Model, column: string, origin: string, derivation: Link['derivation']): Link {
  const dot = origin.lastIndexOf('.');
  return {
    table_name: model.name,
    column_name: column,
    source_table: origin.slice(0, dot),
    source_column: origin.slice(dot + 1),
    derivation,
  };
}

/** All that can be said without SQL to read: any column may come from any input. */
function linksToInputs(model: Model, derivation: Link['derivation']): Link[] {
  return model.columns.flatMap(({ name }) =>
    model.inputs.map((input) => linkOf(model, name, `${input}.${wholeTable}`, derivation)),
  );
}

async function linksFromSql(model: Model, graph: Graph, parse: Parse): Promise<Link[]> {
  const parts: Map<string, string[]>[] = [];
  for (const { sql, columns } of model.parts) {
    const outputs = originsOfOutputs(await parse(bind(sql, {})), (name) => graph.get(name));
    const missing = columns.find(({ name }) => !outputs.has(name));
    if (missing) throw new SqlError(`Its SELECT gives no column ${missing.name}.`);
    parts.push(outputs);
  }
  return model.columns.flatMap(({ name }) =>
    unique(parts.flatMap((outputs) => outputs.get(name) ?? []))
      .sort()
      .map((origin) => linkOf(model, name, origin, 'sql')),
  );
}

/** Every model's links to its inputs. SQL that cannot be followed gives a warning, and links to whole tables. */
export function deriveLineage(graph: Graph, warn: (message: string) => void): Promise<Link[]> {
  return withParser(async (parse) => {
    const links: Link[] = [];
    for (const model of graph.models) {
      try {
        links.push(
          ...(model.kind === 'sql' ? await linksFromSql(model, graph, parse) : linksToInputs(model, 'code')),
        );
      } catch (error) {
        if (!(error instanceof ExpectedError)) throw error;
        warn(`The lineage of ${model.name} names tables but no columns. ${error.message}`);
        links.push(...linksToInputs(model, 'untraced'));
      }
    }
    return links;
  });
}
