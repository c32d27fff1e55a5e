-- Makes DuckDB read Athena's SQL as Athena does. Each connection runs this once.
set integer_division = true;

create temp macro to_utf8(text) as encode(text);
-- Athena's md5 gives bytes, for to_hex to spell.
create temp macro md5(bytes) as unhex(system.main.md5(bytes));
create temp macro array_join(items, separator) as list_aggr(items, 'string_agg', separator);
create temp macro regexp_like(text, pattern) as regexp_matches(text, pattern);
create temp macro json_extract_scalar(document, path) as json_extract_string(document, path);

-- Athena replaces every match, where DuckDB replaces the first.
create temp macro regexp_replace(text, pattern, replacement) as
  system.main.regexp_replace(text, pattern, replacement, 'g');

-- Athena counts whole units, where DuckDB counts the boundaries crossed.
create temp macro date_diff(unit, earlier, later) as system.main.date_sub(unit, earlier, later);

-- Athena gives NULL if either value is NULL, where DuckDB skips it.
create temp macro greatest(a, b) as case when a >= b then a when b > a then b end;
create temp macro least(a, b) as case when a <= b then a when b < a then b end;
