// Follows each name in a SELECT, through its steps and subqueries, to the columns of published tables.
import { unique } from '../base/collections.ts';
import { SqlError } from '../base/errors.ts';
import type { Table } from '../base/table.ts';
import type { Expression, From, Query } from './syntax.ts';

/** Columns such as `gold.fact_matches.home_score`, or `gold.fact_matches.*` for a table's rows as a whole. */
type Origins = string[];

interface Output {
  name?: string;
  origins: Origins;
}

interface Relation {
  alias?: string;
  columns: Output[];
  /** What `count(*)` over it counts. */
  rows: Origins;
}

interface Scope {
  tableNamed(name: string): Table;
  steps: ReadonlyMap<string, Relation>;
  /** The relations of each enclosing FROM, innermost first. */
  levels: Relation[][];
}

/** The parser gives these as columns. */
const keywords = ['current_date', 'current_time', 'current_timestamp', 'localtime', 'localtimestamp'];

function renamed(relation: Relation, names: string[] = []): Relation {
  const columns = relation.columns.map((column, index) => ({ ...column, name: names[index] ?? column.name }));
  return { ...relation, columns };
}

function within(scope: Scope, relations: Relation[]): Scope {
  return { ...scope, levels: [relations, ...scope.levels] };
}

/** `a.b` is a column of the relation `a`, or else a field of the column `a`. */
function originsOfColumn(path: string[], { levels }: Scope): Origins {
  for (const relations of levels) {
    const qualifier = relations.find(({ alias }) => alias && path.slice(0, -1).includes(alias));
    const name = path[qualifier?.alias ? path.indexOf(qualifier.alias) + 1 : 0];
    // A column of `join ... using` is in both sides.
    const found = (qualifier ? [qualifier] : relations).flatMap(({ columns }) =>
      columns.filter((column) => column.name === name),
    );
    if (found.length > 0) return found.flatMap(({ origins }) => origins);
  }
  if (keywords.includes(path.join('.'))) return [];
  throw new SqlError(`No input has a column ${path.join('.')}.`);
}

/** The nearest expressions inside a node, whatever its kind calls them. */
function operandsOf(node: object): Expression[] {
  return Object.values(node).flatMap((value) => {
    if (typeof value !== 'object' || value === null) return [];
    return 'class' in value ? [value] : operandsOf(value);
  });
}

function lambdaParameters(node: Expression): Output[] {
  if (node.class !== 'COLUMN_REF') return operandsOf(node).flatMap(lambdaParameters);
  return [{ name: node.column_names[0], origins: [] }];
}

function countsRows(node: Expression): boolean {
  if (node.class !== 'FUNCTION' && node.class !== 'WINDOW') return false;
  const isCount = node.function_name === 'count' || node.function_name === 'count_star';
  return isCount && (node.children ?? []).every((argument) => argument.class === 'CONSTANT');
}

function originsOf(node: Expression, scope: Scope): Origins {
  switch (node.class) {
    case 'COLUMN_REF':
      return originsOfColumn(node.column_names, scope);
    case 'LAMBDA':
      return originsOf(node.expr, within(scope, [{ columns: lambdaParameters(node.lhs), rows: [] }]));
    case 'SUBQUERY': {
      const { columns, rows } = resolveQuery(node.subquery.node, scope);
      if (node.subquery_type === 'EXISTS') return rows;
      return [
        ...(node.child ? originsOf(node.child, scope) : []),
        ...columns.flatMap(({ origins }) => origins),
      ];
    }
    default: {
      const origins = operandsOf(node).flatMap((operand) => originsOf(operand, scope));
      return origins.length === 0 && countsRows(node) ? rowsOf(scope.levels[0] ?? []) : origins;
    }
  }
}

function rowsOf(relations: Relation[]): Origins {
  return unique(relations.flatMap(({ rows }) => rows));
}

function publishedTable({ name: table, columns }: Table): Relation {
  return {
    columns: columns.map(({ name }) => ({ name, origins: [`${table}.${name}`] })),
    rows: [`${table}.*`],
  };
}

function relationOf(from: Exclude<From, { type: 'JOIN' | 'EMPTY' }>, scope: Scope): Relation {
  switch (from.type) {
    case 'BASE_TABLE': {
      const relation = from.schema_name
        ? publishedTable(scope.tableNamed(`${from.schema_name}.${from.table_name}`))
        : scope.steps.get(from.table_name);
      if (!relation) throw new SqlError(`${from.table_name} needs its layer, as in gold.fact_matches.`);
      return { ...relation, alias: from.table_name };
    }
    case 'SUBQUERY':
      return resolveQuery(from.subquery.node, scope);
    case 'TABLE_FUNCTION': {
      const origins = originsOf(from.function, scope);
      return { columns: (from.column_name_alias ?? []).map(() => ({ origins })), rows: origins };
    }
    case 'EXPRESSION_LIST': {
      const cells = from.values.map((row) => row.map((cell) => originsOf(cell, scope)));
      const columns = (cells[0] ?? []).map((_, index) => ({
        origins: cells.flatMap((row) => row[index] ?? []),
      }));
      return { columns, rows: [] };
    }
    default:
      throw new SqlError('Its FROM has a form that Athena lacks.');
  }
}

function relationsOf(from: From, scope: Scope): Relation[] {
  if (from.type === 'EMPTY') return [];
  if (from.type === 'JOIN') {
    const left = relationsOf(from.left, scope);
    // `unnest` and `lateral` read the relations before them.
    return [...left, ...relationsOf(from.right, within(scope, left))];
  }
  const relation = renamed(relationOf(from, scope), from.column_name_alias);
  return [{ ...relation, alias: from.alias ?? relation.alias }];
}

function resolveSelect(items: Expression[], from: From, scope: Scope): Relation {
  const relations = relationsOf(from, scope);
  const columns = items.flatMap((item): Output[] => {
    if (item.class === 'STAR') {
      const meant = relations.filter(({ alias }) => !item.relation_name || alias === item.relation_name);
      return meant.flatMap((relation) => relation.columns);
    }
    const name = item.alias ?? (item.class === 'COLUMN_REF' ? item.column_names.at(-1) : undefined);
    return [{ name, origins: unique(originsOf(item, within(scope, relations))) }];
  });
  return { columns, rows: rowsOf(relations) };
}

function stacked(first: Relation, second: Relation): Relation {
  const columns = first.columns.map(({ name, origins }, index) => ({
    name,
    origins: unique([...origins, ...(second.columns[index]?.origins ?? [])]),
  }));
  return { columns, rows: rowsOf([first, second]) };
}

function resolveQuery(query: Query, outer: Scope): Relation {
  const steps = new Map(outer.steps);
  const scope = { ...outer, steps };
  for (const { key, value } of query.cte_map?.map ?? [])
    steps.set(key, renamed(resolveQuery(value.query.node, scope), value.aliases));

  if (query.type === 'SELECT_NODE') return resolveSelect(query.select_list, query.from_table, scope);
  const first = resolveQuery(query.left, scope);
  if (query.type === 'SET_OPERATION_NODE')
    return query.setop_type === 'EXCEPT' ? first : stacked(first, resolveQuery(query.right, scope));
  // Each round of a recursion can pass a value on by one more column.
  return first.columns.reduce((soFar) => {
    steps.set(query.cte_name, renamed(soFar, query.aliases));
    return stacked(soFar, resolveQuery(query.right, scope));
  }, first);
}

/** What each named column of the query is made from. Throws SqlError at a name that leads nowhere. */
export function originsOfOutputs(query: Query, tableNamed: Scope['tableNamed']): Map<string, Origins> {
  const { columns } = resolveQuery(query, { tableNamed, steps: new Map(), levels: [] });
  return new Map(columns.flatMap(({ name, origins }) => (name ? [[name, origins]] : [])));
}
