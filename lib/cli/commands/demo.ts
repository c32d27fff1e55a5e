import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ExpectedError } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import { parseConfig } from '../../config/load.ts';
import { demoSources } from '../../demo/index.ts';
import { serveDemo, writeDemoFiles } from '../../demo/serve.ts';
import type { DemoSource } from '../../demo/site.ts';
import { demoToday } from '../../demo/world.ts';
import { readLocalLake } from '../../local/lake.ts';
import { runLocally } from '../../local/runner.ts';
import { compileGraph } from '../../models/compile.ts';
import { bindNamedQuery } from '../../models/named-queries.ts';
import type { RunSummary } from '../../ops/finish.ts';
import { formatKey } from '../../pipeline/format.ts';
import { userName } from '../open.ts';
import { type CommonOptions, exitCodes } from '../options.ts';
import { print, printRows } from '../output.ts';
import { describeRun } from '../summary.ts';
import { withTerminalLog } from '../terminal-log.ts';
import { writeLocalReport } from './report.ts';

const demoLake = './demo-lake';
const tableColumns = [
  'table_position',
  'team',
  'played',
  'won',
  'drawn',
  'lost',
  'goal_difference',
  'points',
];

/** A source that this machine cannot fetch is left out, and the demo goes on. */
async function workingDemos(log: Log): Promise<DemoSource[]> {
  const working: DemoSource[] = [];
  for (const demo of demoSources) {
    const obstacle = await demo.obstacle?.();
    if (obstacle) log.warn(`The demo goes on without ${demo.name}, because ${obstacle}`);
    else working.push(demo);
  }
  return working;
}

async function buildDemoLake(folder: string, log: Log): Promise<RunSummary> {
  // The folder of invented files also marks a lake as the demo's own.
  const filesFolder = join(folder, 'invented-files');
  if (existsSync(join(folder, formatKey)) && !existsSync(filesFolder)) {
    throw new ExpectedError(
      `${folder} holds a real lake, and the demo's data is invented. Choose another --lake.`,
    );
  }
  const paths = await writeDemoFiles(filesFolder);
  const { config: content, sources, secrets, close } = await serveDemo(demoToday, await workingDemos(log));
  try {
    const config = parseConfig(content);
    const request = { trigger: 'demo', startedBy: userName(), today: demoToday, sources, secrets, paths };
    return await runLocally({ folder, config, graph: compileGraph(config), log }, request);
  } finally {
    await close();
  }
}

export async function demo({ lake: folder = demoLake }: CommonOptions): Promise<number> {
  const summary = await withTerminalLog((log) => buildDemoLake(folder, log));
  print(describeRun(summary));
  await withTerminalLog((log) =>
    readLocalLake({ folder, log }, 'query', async (engine) => {
      const table = await engine.run(
        bindNamedQuery('league-table', { competition: 'england-premier-league' }),
      );
      print(`\nLeague table, ${table.rows[0]?.season}\n`);
      printRows(table.rows, 'table', tableColumns);
      const hitRate = await engine.run(bindNamedQuery('odds-hit-rate', {}));
      print("\nThe bookmakers' hit rate: how often their favourite won\n");
      printRows(hitRate.rows, 'table', ['championship', 'matches', 'hits', 'hit_rate_pct']);
    }),
  );
  const graph = compileGraph(parseConfig({}));
  const report = await withTerminalLog((log) => writeLocalReport({ folder, graph, log }));
  print(`
All of this data is invented. It was served on this machine and read by the real fetchers.

Look around:      npx pitchlake tables --lake ${folder}
Fetch real data:  npx pitchlake run
Open the report:  ${report}`);
  return summary.status === 'succeeded' ? exitCodes.done : exitCodes.failed;
}
