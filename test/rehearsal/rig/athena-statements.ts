// Holds a statement to Athena's grammar, and spells it for Trino where the two differ.
import { Refusal, translateQuery } from './athena-queries.ts';

export interface Translation {
  type: 'DDL' | 'DML';
  /** The table that the statement writes, as `database.table`. */
  target?: string;
  /** The location of a CTAS, which must be empty. */
  freshLocation?: string;
  properties?: Record<string, string>;
  isVacuum?: boolean;
  trino: string[];
}

const maxBytes = 262_144;

const reservedInDdl = new Set(
  `all alter and array as authorization between bigint binary boolean both by case cast char column commit conf
  constraint create cross cube current cursor database date dayofweek decimal delete describe distinct double
  drop else end exchange exists extended external extract false fetch float floor following for foreign from
  full function grant group grouping having if import in inner insert int integer intersect interval into is
  join lateral left less like local macro map more none not null numeric of on only or order out outer over
  partition percent preceding precision preserve primary procedure range reads reduce references regexp revoke
  right rlike rollback rollup row rows select set smallint start table tablesample then time timestamp to
  transform trigger true truncate unbounded union update user using values varchar views when where window
  with`.split(/\s+/),
);

const trinoTypes = {
  boolean: 'boolean',
  int: 'integer',
  bigint: 'bigint',
  float: 'real',
  double: 'double',
  string: 'varchar',
  binary: 'varbinary',
  date: 'date',
  timestamp: 'timestamp(6)',
};

const tableProperties = [
  'table_type',
  'format',
  'write_compression',
  'optimize_rewrite_data_file_threshold',
  'optimize_rewrite_delete_file_threshold',
  'vacuum_min_snapshots_to_keep',
  'vacuum_max_snapshot_age_seconds',
  'vacuum_max_metadata_files_to_keep',
  'write_data_path_enabled',
];
const ctasProperties = [...tableProperties, 'is_external', 'location', 'partitioning'];

/** Splits at the commas that are outside brackets and strings. */
function splitList(list: string) {
  return (list.match(/(?:'[^']*'|\([^()]*\)|\[[^\]]*\]|[^,])+/g) ?? []).map((item) => item.trim());
}

function columnName(written: string) {
  const name = written.replaceAll('`', '');
  if (!/^[a-z_][a-z0-9_]*$/.test(name)) throw new Refusal(`${written} is not a name in DDL`);
  if (name === written && (reservedInDdl.has(name) || name.startsWith('_'))) {
    throw new Refusal(`${name} needs backticks in DDL`);
  }
  return `"${name}"`;
}

function column(definition: string) {
  const parts = /^(\S+)\s+(\w+|decimal\(\d+, ?\d+\))(?:\s+comment\s+'([^'\\\n]{0,255})')?$/i.exec(definition);
  if (!parts) throw new Refusal(`cannot read the column definition ${definition}`);
  const [, name, written, comment] = parts;
  const type = /^decimal\(/i.test(written) ? written : trinoTypes[written.toLowerCase()];
  if (!type) throw new Refusal(`${written} is not a type of an Iceberg column in DDL`);
  const sql = `${columnName(name)} ${type}${comment === undefined ? '' : ` comment '${comment}'`}`;
  return { name: columnName(name), type, comment, sql };
}

function properties(list: string, pattern: RegExp, allowed: string[]) {
  const entries = splitList(list).map((item) => {
    const [, key, value] = pattern.exec(item) ?? [];
    if (!allowed.includes(key)) throw new Refusal(`unsupported table property ${item}`);
    return [key, value];
  });
  return Object.fromEntries(entries);
}

const hiveProperties = (list: string) => properties(list, /^'(\w+)'\s*=\s*('[^']*')$/, tableProperties);

function icebergOptions(tableType: string | undefined, location: string | undefined, partitioning?: string) {
  if (tableType?.toUpperCase() !== "'ICEBERG'") throw new Refusal('the rig makes Iceberg tables only');
  if (!/^'s3:\/\/[^/]+(\/[^/]+)+\/'$/.test(location ?? '')) throw new Refusal('a location is required');
  return `with (location = ${location}${partitioning ? `, partitioning = ${partitioning}` : ''})`;
}

function createTable(table: string, ifNotExists = '', columns, partitions, location, tableProperties) {
  // Hive's grammar has bucket(8, id) where Trino's has bucket(id, 8).
  const fields = splitList(partitions ?? '').map(
    (field) => `'${field.replaceAll('`', '').replace(/\((\d+),\s*(\w+)\)/, '($2, $1)')}'`,
  );
  const partitioning = partitions && `array[${fields.join(', ')}]`;
  const options = icebergOptions(hiveProperties(tableProperties).table_type, location, partitioning);
  const definitions = splitList(columns).map((definition) => column(definition).sql);
  return `create table ${ifNotExists}iceberg.${table} (${definitions.join(', ')}) ${options}`;
}

function createTableAs(table: string, list: string, query: string): Translation {
  const given = properties(list, /^(\w+)\s*=\s*(.+)$/s, ctasProperties);
  if (given.is_external !== 'false') throw new Refusal('an Iceberg CTAS needs is_external = false');
  const options = icebergOptions(given.table_type, given.location, given.partitioning);
  return {
    type: 'DML',
    target: table,
    freshLocation: given.location.slice(1, -1),
    trino: [`create table iceberg.${table} ${options} as ${translateQuery(query)}`],
  };
}

function changeColumn(table: string, oldName: string, definition: string) {
  const { name, type, comment } = column(definition);
  const alter = `alter table iceberg.${table}`;
  return [
    columnName(oldName) !== name && `${alter} rename column ${columnName(oldName)} to ${name}`,
    `${alter} alter column ${name} set data type ${type}`,
    comment !== undefined && `comment on column iceberg.${table}.${name} is '${comment}'`,
  ].filter((statement) => statement !== false);
}

const ddl = (target: string, ...trino: string[]): Translation => ({ type: 'DDL', target, trino });
const dml = (target: string, ...trino: string[]): Translation => ({ type: 'DML', target, trino });

/** In a form, TABLE stands for `database.table` and a space for any white space. */
const forms: [RegExp, (...groups: string[]) => Translation][] = [
  [
    /create table (if not exists )?TABLE \((.+?)\)(?: partitioned by \((.+?)\))? location ('[^']*') tblproperties \((.+)\)/,
    (ifNotExists, table, columns, partitions, location, list) =>
      ddl(table, createTable(table, ifNotExists, columns, partitions, location, list)),
  ],
  [/create table TABLE with \((.+?)\) as (.+)/, createTableAs],
  [
    /alter table TABLE add columns \((.+)\)/,
    (table, columns) =>
      ddl(
        table,
        ...splitList(columns).map((each) => `alter table iceberg.${table} add column ${column(each).sql}`),
      ),
  ],
  [
    /alter table TABLE drop column (\S+)/,
    (table, name) => ddl(table, `alter table iceberg.${table} drop column ${columnName(name)}`),
  ],
  [
    /alter table TABLE change column (\S+) (.+)/,
    (table, name, definition) => ddl(table, ...changeColumn(table, name, definition)),
  ],
  [/drop table (if exists )?TABLE/, (ifExists = '', table) => ddl(table, `drop table ${ifExists}${table}`)],
  [
    /optimize TABLE rewrite data using bin_pack/,
    (table) => dml(table, `alter table iceberg.${table} execute optimize`),
  ],
  // Trino keeps no such properties, so the front remembers them and spells the VACUUM when it runs.
  [
    /alter table TABLE set tblproperties \((.+)\)/,
    (table, list) => ({ ...ddl(table, 'select 1'), properties: hiveProperties(list) }),
  ],
  [/vacuum TABLE/, (table) => ({ ...dml(table), isVacuum: true })],
];

/** Throws a `Refusal` for what Athena would not take. */
export function translate(statement: string): Translation {
  if (Buffer.byteLength(statement) > maxBytes) throw new Refusal(`longer than ${maxBytes} bytes`);
  const sql = statement.replace(/^(\s*--.*\n)*\s*/, '').replace(/[;\s]+$/, '');

  for (const [form, build] of forms) {
    const pattern = form.source.replaceAll(' ', '\\s+').replace('TABLE', '([a-z]\\w*\\.[a-z]\\w*)');
    const groups = new RegExp(`^${pattern}$`, 'is').exec(sql)?.slice(1);
    if (groups) return build(...groups);
  }
  if (/^(select|with|values|table|explain)\b|^\(/i.test(sql))
    return { type: 'DML', trino: [translateQuery(sql)] };
  const target = /^(?:merge\s+into|insert\s+into|delete\s+from|update)\s+([\w."]+)/i.exec(sql)?.[1];
  if (target) return dml(target.replaceAll('"', ''), translateQuery(sql));
  throw new Refusal(`mismatched input '${sql.slice(0, 60)}'`);
}
