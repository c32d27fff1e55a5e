import type { Build } from '../models/select.ts';
import type { Lake } from './lake.ts';
import type { Meter } from './meter.ts';
import type { ModelState } from './model-state.ts';
import type { StepReport } from './step-report.ts';

/** One build of one model, under way. */
export interface Job {
  lake: Lake;
  build: Build;
  meter: Meter;
  report: StepReport;
  /** What the table's state will say it was built from. */
  basis: Pick<ModelState, 'fingerprint' | 'inputs'>;
}
