import type { SqlEngine } from '../base/sql-engine.ts';
import type { Row } from '../base/table.ts';

const dollarsPerByte = 5 / 1e12;
const leastBilledBytes = 10e6;

/** Runs the statements of one model and adds up their time and cost. */
export class Meter {
  private readonly engine: SqlEngine;
  private readonly startedAt = performance.now();
  private bytesScanned = 0;
  private bytesBilled = 0;

  constructor(engine: SqlEngine) {
    this.engine = engine;
  }

  async run(sql: string): Promise<Row[]> {
    const { rows, bytesScanned } = await this.engine.run(sql);
    this.bytesScanned += bytesScanned;
    this.bytesBilled += bytesScanned > 0 ? Math.max(bytesScanned, leastBilledBytes) : 0;
    return rows;
  }

  reading(): Record<'seconds' | 'bytes_scanned' | 'cost_usd', number> {
    return {
      seconds: Math.round(performance.now() - this.startedAt) / 1000,
      bytes_scanned: this.bytesScanned,
      cost_usd: this.bytesBilled * dollarsPerByte,
    };
  }
}
