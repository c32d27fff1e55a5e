// Athena's API in front of Trino.
import { randomUUID } from 'node:crypto';
import { ApiError } from './account.ts';
import { Refusal } from './athena-queries.ts';
import { type Translation, translate } from './athena-statements.ts';
import { runOnTrino, type TrinoResult } from './trino.ts';

const pageRows = 1000;
const maxActiveQueries = 20;
const commitErrorType = 233;

export interface Query extends Translation {
  id: string;
  caller: string;
  sql: string;
  workGroup: string;
  state: 'QUEUED' | 'RUNNING' | 'SUCCEEDED' | 'FAILED' | 'CANCELLED';
  result: TrinoResult;
  cancel: AbortController;
  seconds: number;
}

export interface WorkGroup {
  outputLocation: string;
  scanLimit: number;
}

const invalid = (code: string, message: string) =>
  new ApiError('InvalidRequestException', message, { AthenaErrorCode: code });

const failure = (errorName: string, message: string): TrinoResult => ({
  columns: [],
  rows: [],
  bytesScanned: 0,
  error: { errorName, message, errorType: 'EXTERNAL' },
});

export const commitConflict = () =>
  failure('ICEBERG_COMMIT_ERROR', 'Failed to commit Iceberg update to the table');

const isActive = (query: Query) => query.state === 'QUEUED' || query.state === 'RUNNING';

/** Athena writes arrays and rows without the quotes that JSON would have. */
function asText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(asText).join(', ')}]`;
  if (value === null || typeof value !== 'object') return String(value);
  return `{${Object.entries(value)
    .map(([key, item]) => `${key}=${asText(item)}`)
    .join(', ')}}`;
}

const asRow = (values: unknown[]) => ({
  Data: values.map((value) => (value === null ? {} : { VarCharValue: asText(value) })),
});

export class Athena {
  readonly queries: Query[] = [];
  readonly workGroups = new Map<string, WorkGroup>();
  /** Called before each statement runs. A result that it returns stands in for Trino's. */
  interfere?: (query: Query) => TrinoResult | undefined | Promise<TrinoResult | undefined>;
  private readonly byToken = new Map<string, Query>();
  private readonly tableProperties = new Map();
  private readonly trinoUrl: string;
  private readonly hasFiles: (location: string) => Promise<boolean>;

  constructor(trinoUrl: string, hasFiles: (location: string) => Promise<boolean>) {
    this.trinoUrl = trinoUrl;
    this.hasFiles = hasFiles;
  }

  activeQueries() {
    return this.queries.filter(isActive);
  }

  find(id: string) {
    const query = this.queries.find((each) => each.id === id);
    if (!query) throw invalid('QUERY_EXECUTION_NOT_FOUND', `QueryExecution ${id} was not found`);
    return query;
  }

  async StartQueryExecution({ QueryString: sql, WorkGroup: workGroup, ClientRequestToken: token }, caller) {
    if (!(token?.length >= 32 && token.length <= 128)) throw invalid('INVALID_INPUT', 'Bad token length');
    if (!this.workGroups.has(workGroup)) throw invalid('INVALID_INPUT', 'WorkGroup is not found.');
    const earlier = this.byToken.get(token);
    if (earlier && earlier.sql !== sql) {
      throw invalid('IDEMPOTENT_PARAMETER_MISMATCH', 'Idempotent parameters do not match');
    }
    if (earlier) return { QueryExecutionId: earlier.id };
    if (this.activeQueries().length >= maxActiveQueries) {
      throw new ApiError('TooManyRequestsException', 'You have exceeded the limit for the number of queries');
    }

    let translation: Translation;
    try {
      translation = translate(sql);
    } catch (error) {
      throw error instanceof Refusal ? invalid('MALFORMED_QUERY', error.message) : error;
    }
    const query: Query = {
      ...translation,
      id: randomUUID(),
      caller,
      sql,
      workGroup,
      state: 'QUEUED',
      result: { columns: [], rows: [], bytesScanned: 0 },
      cancel: new AbortController(),
      seconds: 0,
    };
    this.queries.push(query);
    this.byToken.set(token, query);

    // A syntax error is thrown by this call and gives no id, so wait until Trino has parsed the text.
    await new Promise<void>((resolve) => this.run(query, resolve).then(resolve));
    if (query.result.error?.errorName === 'SYNTAX_ERROR') {
      this.byToken.delete(token);
      throw invalid('MALFORMED_QUERY', query.result.error.message);
    }
    return { QueryExecutionId: query.id };
  }

  GetQueryExecution({ QueryExecutionId: id }) {
    const { sql, type, workGroup, state, result } = this.find(id);
    const error = state === 'FAILED' ? result.error : undefined;
    const reason = error && `${error.errorName}: ${error.message}`;
    return {
      QueryExecution: {
        QueryExecutionId: id,
        Query: sql,
        StatementType: type,
        WorkGroup: workGroup,
        Statistics: { DataScannedInBytes: result.bytesScanned },
        Status: {
          State: state,
          StateChangeReason: state === 'CANCELLED' ? result.error?.message : reason,
          AthenaError: error && {
            ErrorCategory: error.errorType === 'USER_ERROR' ? 2 : 1,
            ErrorType: error.errorName === 'ICEBERG_COMMIT_ERROR' ? commitErrorType : 1000,
            ErrorMessage: reason,
            Retryable: false,
          },
        },
      },
    };
  }

  GetQueryResults({ QueryExecutionId: id, NextToken: token = '0', MaxResults: size = pageRows }) {
    const { state, target, result } = this.find(id);
    if (state !== 'SUCCEEDED') throw invalid('INVALID_QUERY_EXECUTION_STATE', `Query is ${state}`);
    if (size > pageRows) throw invalid('INVALID_INPUT', `MaxResults is more than ${pageRows}`);
    if (target) {
      return {
        UpdateCount: result.updateCount,
        ResultSet: { Rows: [], ResultSetMetadata: { ColumnInfo: [] } },
      };
    }

    // The header counts as the first row of the first page.
    const rows = [result.columns.map(({ name }) => name), ...result.rows];
    const end = Number(token) + size;
    const ColumnInfo = result.columns.map(({ name, type }) => ({
      Name: name,
      Type: type === 'real' ? 'float' : type.replace(/\(.*\)/, ''),
    }));
    return {
      ResultSet: { Rows: rows.slice(Number(token), end).map(asRow), ResultSetMetadata: { ColumnInfo } },
      NextToken: end < rows.length ? String(end) : undefined,
    };
  }

  StopQueryExecution({ QueryExecutionId: id }) {
    this.find(id).cancel.abort();
    return {};
  }

  private async run(query: Query, onParsed: () => void) {
    const startedAt = performance.now();
    query.result = await this.execute(query, onParsed).catch((error) => failure('RIG_ERROR', error.message));
    query.seconds = (performance.now() - startedAt) / 1000;
    if (query.result.bytesScanned > (this.workGroups.get(query.workGroup)?.scanLimit ?? 0)) {
      query.result = failure('', 'Bytes scanned limit was exceeded');
      query.cancel.abort();
    }
    if (query.cancel.signal.aborted) query.state = 'CANCELLED';
    else query.state = query.result.error ? 'FAILED' : 'SUCCEEDED';
  }

  /** Athena expires the snapshots past an age, apart from the latest few. Trino knows only the age. */
  private async vacuum(table) {
    const setting = (name, fallback) =>
      Number(this.tableProperties.get(table)?.[name]?.slice(1, -1) ?? fallback);
    const [database, name] = table.split('.');
    const { rows } = await runOnTrino(
      this.trinoUrl,
      `select to_unixtime(committed_at) from iceberg.${database}."${name}$snapshots" order by 1 desc limit ${setting('vacuum_min_snapshots_to_keep', 1)}`,
    );
    const age = setting('vacuum_max_snapshot_age_seconds', 432_000);
    // Trino takes a moment to start the statement, by when the oldest snapshot to keep is that much older.
    const ageOfKept = Math.ceil(Date.now() / 1000 - Number(rows.at(-1)?.[0])) + 5;
    return [
      `alter table iceberg.${table} execute expire_snapshots(retention_threshold => '${Math.max(age, ageOfKept)}s')`,
      `alter table iceberg.${table} execute remove_orphan_files(retention_threshold => '${age}s')`,
    ];
  }

  private async execute(query: Query, onParsed: () => void) {
    // moto's Glue ignores a table's version, so both writers would succeed and one's rows would be lost.
    const overlaps = this.activeQueries().some((other) => other !== query && other.target === query.target);
    if (query.target && overlaps) return commitConflict();
    if (query.freshLocation && (await this.hasFiles(query.freshLocation))) {
      return failure('ICEBERG_FILESYSTEM_ERROR', `${query.freshLocation} is not empty`);
    }
    let result = await this.interfere?.(query);
    if (result) return result;

    query.state = 'RUNNING';
    if (query.properties) this.tableProperties.set(query.target, query.properties);
    for (const sql of query.isVacuum ? await this.vacuum(query.target) : query.trino) {
      result = await runOnTrino(this.trinoUrl, sql, { signal: query.cancel.signal, onParsed });
      if (result.error) break;
    }
    return result as TrinoResult;
  }
}
