// Athena hands over 1,000 rows a request, so a query's rows travel as a few tab-separated texts, called packs.
// They stay packed in the file, and the page unpacks only what it shows.
import type { Row, Value } from '../base/table.ts';
import type { FieldType, Query } from './queries.ts';

/** By the values of the query's `packBy` columns, joined by tabs. NULL is an empty text. */
export type Packs = Record<string, string>;

function lineSql(columns: readonly string[], { fields }: Query): string {
  const texts = columns.map((column) => {
    const text = `coalesce(cast(${column} as varchar), '')`;
    return fields[column]?.startsWith('text') ? `regexp_replace(${text}, '[\\t\\n\\r]+', ' ')` : text;
  });
  return texts.length === 0 ? "''" : `concat_ws(chr(9), ${texts.join(', ')})`;
}

/** Wraps a SELECT so that it gives one row for each pack, with the columns `pack_key` and `pack`. */
export function packSql(select: string, query: Query): string {
  return `select pack_key, array_join(array_agg(line order by line), chr(10)) as pack
from (
  select ${lineSql(query.packBy, query)} as pack_key, ${lineSql(Object.keys(query.fields), query)} as line
  from (
${select}
  ) as unpacked
) as packed
group by pack_key
order by pack_key`;
}

function read(text: string, type: FieldType): Value {
  if (type === 'boolean') return text === 'true';
  if (text === '' && type.endsWith('?')) return null;
  return type.startsWith('number') ? Number(text) : text;
}

export function unpack(pack: string, query: Query): Row[] {
  const fields = Object.entries(query.fields);
  return pack.split('\n').map((line) => {
    const texts = line.split('\t');
    return Object.fromEntries(fields.map(([name, type], index) => [name, read(texts[index] ?? '', type)]));
  });
}
