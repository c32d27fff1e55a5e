import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { archive, ingest, measure, shared, study } from './measure.ts';

const rounds = 3;
const tables = ['gold.fact_team_performance', 'gold.odds_accuracy_by_league'];
const peers = ['dbt', 'spark'];
const runPeer = join(shared, 'peers/run');

function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? Number.NaN;
}

/** Times pitchlake and each peer in turn on the same files, so that a ratio survives a machine whose speed drifts. */
export function benchPeers(folder: string): void {
  // A peer's first call installs it.
  measure(runPeer, ['dbt', study]);
  for (const [title, files] of [
    ['The study', study],
    ['The archive', archive],
  ] as const) {
    const timings = Array.from({ length: rounds }, () => ({
      ours: ingest(mkdtempSync(join(folder, 'lake-')), [files], tables).seconds,
      theirs: peers.map((peer) => measure(runPeer, [peer, files]).seconds),
    }));
    console.log(`${title}: pitchlake ${median(timings.map(({ ours }) => ours)).toFixed(1)} s`);
    for (const [index, peer] of peers.entries()) {
      const seconds = median(timings.map(({ theirs }) => theirs[index] ?? 0));
      const ratio = median(timings.map(({ ours, theirs }) => (theirs[index] ?? 0) / ours));
      console.log(`  ${peer} ${seconds.toFixed(1)} s, ${ratio.toFixed(2)} times as long`);
    }
  }
}
