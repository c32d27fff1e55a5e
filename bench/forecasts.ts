import { basename, join } from 'node:path';
import { archive, csvFilesIn, ingest, type Measurement, show, withoutLastMatchday } from './measure.ts';

const leagues = ['E0.csv', 'SP1.csv', 'I1.csv', 'D1.csv', 'F1.csv'];

/** The features and forecasts alone: the tables that they are made from are built first, untimed. */
function forecast(lake: string, paths: string[]): Measurement {
  ingest(lake, paths, ['gold.forecast_inputs']);
  return ingest(lake, paths.slice(-1), ['gold.forecast_scores', 'gold.ml_features_matches']);
}

export function benchForecasts(folder: string): void {
  const lake = join(folder, 'forecasts');
  const files = csvFilesIn(archive).filter((file) => leagues.includes(basename(file)));
  const latest = leagues.map((league) => join(archive, '2526', league));
  const dayBefore = files.map((file) => (latest.includes(file) ? withoutLastMatchday(file, folder) : file));
  show('Forecasts of five leagues, 33 seasons, from nothing', forecast(lake, dayBefore), 'target 30 s');
  show('Forecasts after one more matchday in each', forecast(lake, latest), 'target 3 s');
}
