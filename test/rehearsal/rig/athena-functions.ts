const words = (text: string) => new Set(text.trim().split(/\s+/));

/**
 * Functions that Trino already had in 2022, which is what Athena's engine version 3 descends from.
 * The rehearsal's Trino is years newer, so it would accept others. Add a name only if it is that old.
 */
const athenaFunctions = words(`
  any_match all_match none_match approx_distinct approx_percentile arbitrary array_agg avg bool_and bool_or
  checksum corr count count_if covar_pop covar_samp every geometric_mean histogram kurtosis listagg map_agg
  map_union max max_by min min_by multimap_agg regr_intercept regr_slope skewness stddev stddev_pop
  stddev_samp sum var_pop var_samp variance

  cume_dist dense_rank first_value lag last_value lead nth_value ntile percent_rank rank row_number

  cast coalesce format greatest grouping if least nullif try try_cast typeof

  abs acos asin atan atan2 cbrt ceil ceiling cos cosh degrees e exp floor from_base infinity
  inverse_normal_cdf is_finite is_infinite is_nan ln log log10 log2 mod nan normal_cdf pi pow power radians
  rand random round sign sin sqrt tan tanh to_base truncate width_bucket

  chr codepoint concat concat_ws hamming_distance length levenshtein_distance lower lpad ltrim normalize
  position replace reverse rpad rtrim soundex split split_part split_to_map starts_with strpos substr
  substring translate trim upper
  regexp_count regexp_extract regexp_extract_all regexp_like regexp_position regexp_replace regexp_split
  url_decode url_encode url_extract_host url_extract_parameter url_extract_path

  crc32 from_base64 from_big_endian_64 from_hex from_utf8 md5 sha1 sha256 sha512 to_base64 to_hex to_utf8
  uuid xxhash64 bitwise_and bitwise_or bitwise_xor

  at_timezone date date_add date_diff date_format date_parse date_trunc day day_of_month day_of_week
  day_of_year dow doy extract format_datetime from_iso8601_date from_iso8601_timestamp from_unixtime hour
  last_day_of_month millisecond minute month now parse_datetime quarter second to_iso8601 to_unixtime week
  week_of_year with_timezone year year_of_week

  array_distinct array_except array_intersect array_join array_max array_min array_position array_remove
  array_sort array_union arrays_overlap cardinality contains element_at filter flatten reduce repeat
  sequence slice transform zip zip_with
  map map_concat map_entries map_filter map_from_entries map_keys map_values transform_keys transform_values

  is_json_scalar json_array_contains json_array_get json_array_length json_extract json_extract_scalar
  json_format json_parse json_size
`);

/** Keywords and types that may be followed by a bracket. */
const notFunctions = words(`
  all and any array as between by case cube decimal distinct else except exists from group having in insert
  intersect join lateral like not on or over rollup row select sets some then timestamp union unnest using
  values varchar when where with
`);

/** Takes SQL without its strings and comments. */
export function functionsThatAthenaLacks(code: string) {
  // A name after `as`, `into` or a bracket, or one before `as (`, is a table with its list of columns.
  const calls = code.matchAll(
    /(?<!\bas\s+|\binto\s+|\)\s+|[\w."])([a-z_]\w*)\s*\((?![\w\s,"]*\)\s*as\s*\()/gi,
  );
  const names = new Set(Array.from(calls, (call) => call[1].toLowerCase()));
  return [...names].filter((name) => !athenaFunctions.has(name) && !notFunctions.has(name));
}
