export interface TrinoResult {
  columns: { name: string; type: string }[];
  rows: unknown[][];
  updateCount?: number;
  bytesScanned: number;
  error?: { errorName: string; errorType: string; message: string };
}

/** Keeps every number as Trino wrote it: Athena gives text, and a snapshot id does not fit a double. */
const keepNumbersAsText = (_key, value, context?) => (typeof value === 'number' ? context.source : value);

const requestHeaders = {
  'X-Trino-User': 'athena',
  'X-Trino-Catalog': 'awsdatacatalog',
  'X-Trino-Time-Zone': 'UTC',
  'X-Trino-Client-Capabilities': 'PARAMETRIC_DATETIME',
};

/** Runs one statement to its end. `onParsed` is called once it is known to be free of syntax errors. */
export async function runOnTrino(
  trinoUrl: string,
  sql: string,
  { signal, onParsed }: { signal?: AbortSignal; onParsed?: () => void } = {},
) {
  const result: TrinoResult = { columns: [], rows: [], bytesScanned: 0 };
  let response = await fetch(`${trinoUrl}/v1/statement`, {
    method: 'POST',
    headers: requestHeaders,
    body: sql,
  });
  for (;;) {
    const page = JSON.parse(await response.text(), keepNumbersAsText);
    result.columns = page.columns ?? result.columns;
    result.rows = result.rows.concat(page.data ?? []);
    result.bytesScanned = Number(page.stats.physicalInputBytes);
    result.error = page.error;
    if (page.updateCount !== undefined) result.updateCount = Number(page.updateCount);
    if (!page.nextUri) return result;
    if (page.stats.state !== 'QUEUED') onParsed?.();
    if (signal?.aborted) {
      await fetch(page.nextUri, { method: 'DELETE', headers: requestHeaders });
      return result;
    }
    response = await fetch(page.nextUri, { headers: requestHeaders });
  }
}
