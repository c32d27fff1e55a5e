import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../lib/sources/flashscore/browser.ts';
import { archive, csvFilesIn, ingest, pitchlake, show } from './measure.ts';

const openings = 5;

/** From the start of navigation until every chart of the first section is drawn. */
async function secondsToOpen(file: string): Promise<number> {
  const browser = await launchBrowser([]);
  try {
    const page = await browser.newPage();
    const start = performance.now();
    await page.goto(pathToFileURL(file).href);
    await page.waitForFunction(() => !document.querySelector('[aria-busy], .chart:empty'));
    return (performance.now() - start) / 1000;
  } finally {
    await browser.close();
  }
}

export async function benchReport(folder: string): Promise<void> {
  const lake = join(folder, 'archive');
  if (!existsSync(lake)) ingest(lake, csvFilesIn(archive));
  const file = join(folder, 'report.html');
  const writing = pitchlake('report', '--lake', lake, '--out', file);
  show(
    "The archive's report",
    writing,
    `a file of ${(statSync(file).size / 1e6).toFixed(1)} MB; target 10 MB`,
  );

  const times: number[] = [];
  for (let count = 0; count < openings; count++) times.push(await secondsToOpen(file));
  const sorted = times.sort((a, b) => a - b).map((seconds) => seconds.toFixed(2));
  console.log(`Opened in a new Chromium in ${sorted.join(', ')} s; target 2 s`);
}
