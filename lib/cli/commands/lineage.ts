import { UsageError } from '../../base/errors.ts';
import { layers, type Row } from '../../base/table.ts';
import { suggest } from '../../base/text.ts';
import { loadConfig } from '../../config/load.ts';
import { deriveLineage } from '../../lineage/derive.ts';
import { wholeTable } from '../../lineage/link.ts';
import { type Direction, nameOf, type Place, type Step, trace } from '../../lineage/trace.ts';
import { compileGraph } from '../../models/compile.ts';
import type { Graph } from '../../models/graph.ts';
import { type CommonOptions, exitCodes, type OutputFormat } from '../options.ts';
import { print, printRows } from '../output.ts';
import { withTerminalLog } from '../terminal-log.ts';

interface LineageOptions extends CommonOptions {
  format: OutputFormat;
}

const rowColumns = ['direction', 'depth', 'table_name', 'column_name', 'source_table', 'source_column'];

/** Takes a table with or without its layer, and then perhaps a column. */
function placeOf(name: string, graph: Graph): Place {
  const words = name.toLowerCase().split('.');
  const tableWords = words.splice(0, layers.some((layer) => layer === words[0]) ? 2 : 1);
  const model = graph.get(tableWords.join('.'));
  const column = words.join('.') || wholeTable;
  const columns = model.columns.map((declared) => declared.name);
  if (column !== wholeTable && !columns.includes(column))
    throw new UsageError(`${model.name} has no column "${column}". ${suggest(column, columns)}`);
  return { table: model.name, column };
}

function describe({ table, column }: Place, graph: Graph): string {
  const model = graph.get(table);
  return (model.columns.find(({ name }) => name === column) ?? model).description;
}

function lineOf(step: Step, graph: Graph): string {
  const note = step.isRepeat
    ? ' (see above)'
    : graph.get(step.table).kind === 'computed'
      ? ' (computed in code)'
      : '';
  return `${'  '.repeat(step.depth)}${nameOf(step)}${note}`;
}

function whyNoInput({ table }: Place, graph: Graph): string {
  return {
    bronze: 'the raw file that each row names in raw_file',
    sql: 'values written in its SQL',
    computed: 'the code and the configuration',
    log: 'the runs of the pipeline',
  }[graph.get(table).kind];
}

function rowOf(direction: Direction, step: Step): Row {
  const [made, source] = direction === 'upstream' ? [step.via, step] : [step, step.via];
  return {
    direction,
    depth: step.depth,
    table_name: made.table,
    column_name: made.column,
    source_table: source.table,
    source_column: source.column,
  };
}

export async function lineage(name: string, options: LineageOptions): Promise<number> {
  const graph = compileGraph(loadConfig(options.config, options.env));
  const start = placeOf(name, graph);
  const links = await withTerminalLog((log) => deriveLineage(graph, log.warn));
  const upstream = trace(start, 'upstream', graph, links);
  const downstream = trace(start, 'downstream', graph, links);

  if (options.format === 'table') {
    const tree = (steps: Step[]): string => steps.map((step) => lineOf(step, graph)).join('\n');
    print(`${nameOf(start)}\n${describe(start, graph)}`);
    print(`\nComes from\n${tree(upstream) || `  ${whyNoInput(start, graph)}`}`);
    print(`\nUsed by\n${tree(downstream) || '  nothing'}`);
  } else {
    const rows = [
      ...upstream.map((step) => rowOf('upstream', step)),
      ...downstream.map((step) => rowOf('downstream', step)),
    ];
    printRows(rows, options.format, rowColumns);
  }
  return exitCodes.done;
}
