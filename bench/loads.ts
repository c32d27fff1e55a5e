import { join } from 'node:path';
import { archive, csvFilesIn, ingest, show, study, withoutLastMatchday } from './measure.ts';

/** Every table, the forecasts included. */
export function benchLoads(folder: string): void {
  show('The study: 5 files, from nothing', ingest(join(folder, 'study'), csvFilesIn(study)), 'target 4 s');

  const files = csvFilesIn(archive);
  const everyOther = files.filter((_, index) => index % 2 === 0);
  show(
    `Half the archive: ${everyOther.length} files`,
    ingest(join(folder, 'half'), everyOther),
    'to show how time grows',
  );

  const lake = join(folder, 'archive');
  const latest = join(archive, '2526/E0.csv');
  const dayBefore = files.map((file) => (file === latest ? withoutLastMatchday(file, folder) : file));
  const whole = ingest(lake, dayBefore);
  show(`The archive: ${files.length} files, from nothing`, whole, 'target 45 s and 2 GB');

  const again = ingest(lake, dayBefore);
  if (!again.output.includes('no table changed'))
    throw new Error(`The same files changed a table:\n${again.output}`);
  show('The same files again', again, 'target 2 s; no table changed');

  const matchday = ingest(lake, [latest]);
  show(
    'One more matchday',
    matchday,
    `target 5 s; ${((100 * matchday.seconds) / whole.seconds).toFixed(0)}% of the full load`,
  );
}
