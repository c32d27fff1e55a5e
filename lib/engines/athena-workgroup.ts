import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type AthenaClient,
  type ColumnInfo,
  GetQueryExecutionCommand,
  paginateGetQueryResults,
  type QueryExecution,
  StartQueryExecutionCommand,
  StopQueryExecutionCommand,
} from '@aws-sdk/client-athena';
import pRetry from 'p-retry';
import { SqlError } from '../base/errors.ts';

const firstPollMs = 100;
const longestPollMs = 1000;
const commitConflictType = 233;
const throttlingTypes = [1400, 1401, 1403, 1404, 1405, 1406];
/** A lost commit, or upkeep that has more to do: Athena asks for the statement again. */
const runAgain = /ICEBERG_(COMMIT_ERROR|(VACUUM|OPTIMIZE)_MORE_RUNS_NEEDED)/;

/** A statement that Athena accepted and that did not succeed. */
class AthenaQueryError extends SqlError {
  readonly isTransient: boolean;

  constructor({ QueryExecutionId: id, Status: status }: QueryExecution) {
    super(`${status?.StateChangeReason ?? status?.State} (Athena query ${id})`);
    const type = status?.AthenaError?.ErrorType ?? 0;
    this.isTransient =
      status?.AthenaError?.Retryable === true ||
      type === commitConflictType ||
      throttlingTypes.includes(type) ||
      runAgain.test(this.message);
  }
}

interface FinishedQuery {
  id: string;
  bytesScanned: number;
  /** Only a SELECT's results start with a row of column names. */
  hasHeader: boolean;
}

export interface TextResult {
  columns: ColumnInfo[];
  rows: (string | null)[][];
}

/** Runs statements in one workgroup, whose settings say where results go and how much may be scanned. */
export class AthenaWorkGroup {
  private readonly client: AthenaClient;
  private readonly name: string;
  private readonly signal: AbortSignal | undefined;

  /** When `signal` aborts, the running statement is stopped, so that it does not write after its caller has gone. */
  constructor(client: AthenaClient, name: string, signal?: AbortSignal) {
    this.client = client;
    this.name = name;
    this.signal = signal;
  }

  run(sql: string): Promise<FinishedQuery> {
    return pRetry(() => this.attempt(sql), {
      retries: 5,
      randomize: true,
      maxTimeout: 20_000,
      shouldRetry: ({ error }) => error instanceof AthenaQueryError && error.isTransient,
    });
  }

  async results({ id, hasHeader }: FinishedQuery): Promise<TextResult> {
    const result: TextResult = { columns: [], rows: [] };
    for await (const page of paginateGetQueryResults({ client: this.client }, { QueryExecutionId: id })) {
      result.columns = page.ResultSet?.ResultSetMetadata?.ColumnInfo ?? result.columns;
      for (const { Data = [] } of page.ResultSet?.Rows ?? []) {
        result.rows.push(Data.map((cell) => cell.VarCharValue ?? null));
      }
    }
    if (hasHeader) result.rows.shift();
    return result;
  }

  private async attempt(sql: string): Promise<FinishedQuery> {
    this.signal?.throwIfAborted();
    // The SDK resends the token when it retries the call, so a lost reply cannot start the statement twice.
    // Each attempt needs its own: Athena answers a known token with the query that already failed.
    const { QueryExecutionId: id = '' } = await this.client.send(
      new StartQueryExecutionCommand({
        QueryString: sql,
        WorkGroup: this.name,
        ClientRequestToken: randomUUID(),
      }),
    );
    const query = await this.waitFor(id);
    if (query.Status?.State !== 'SUCCEEDED') throw new AthenaQueryError(query);
    return {
      id,
      bytesScanned: query.Statistics?.DataScannedInBytes ?? 0,
      hasHeader: query.StatementType === 'DML',
    };
  }

  private async waitFor(id: string): Promise<QueryExecution> {
    for (let pause = firstPollMs; ; pause = Math.min(pause * 1.3, longestPollMs)) {
      await sleep(pause);
      const { QueryExecution: query = {} } = await this.client.send(
        new GetQueryExecutionCommand({ QueryExecutionId: id }),
      );
      if (query.Status?.State !== 'QUEUED' && query.Status?.State !== 'RUNNING') return query;
      if (this.signal?.aborted) {
        await this.client.send(new StopQueryExecutionCommand({ QueryExecutionId: id }));
        throw this.signal.reason;
      }
    }
  }
}
