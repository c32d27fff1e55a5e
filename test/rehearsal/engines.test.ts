// Two days of every source, run on AWS and on a local lake, must give the same tables.
import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { addDays } from '../../lib/base/dates.ts';
import { layerOf } from '../../lib/base/table.ts';
import { writeLocalReport } from '../../lib/cli/commands/report.ts';
import { parseConfig } from '../../lib/config/load.ts';
import { demoSources } from '../../lib/demo/index.ts';
import { type Demo, serveDemo, writeDemoFiles } from '../../lib/demo/serve.ts';
import { demoToday } from '../../lib/demo/world.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import { bindNamedQuery, readNamedQueries } from '../../lib/models/named-queries.ts';
import { isEnabled } from '../../lib/pipeline/plan.ts';
import { queries as reportQueries } from '../../lib/report/queries.ts';
import { sources } from '../../lib/sources/index.ts';
import { rowsInReport } from '../report/content.ts';
import { scratchFolder, TestLake } from '../support/lake.ts';
import { awkwardFiles } from './awkward-files.ts';
import { monthlyCost } from './rig/cost.ts';
import { deploy, runProgram, type Stack } from './rig/deploy.ts';

const defaults = parseConfig({});
const { models } = compileGraph(defaults);
const compared = models.filter(({ name }) => ['silver', 'gold'].includes(layerOf(name)));
const defaultSources = sources.filter((source) => isEnabled(source, defaults, false)).map(({ name }) => name);
const pointsAdjustments = [
  { competition: 'england-premier-league', season: '2024/2025', team: 'Oxlow', points: -8 },
];
/** Without `from`, a query of coming matches would depend on the real date. */
const parameters = { team: 'Oxlow', opponent: 'Wexmoor', from: addDays(demoToday, 14) };

let today = demoToday;
let demo: Demo;
let stack: Stack;
let local: TestLake;
let secondDay: Parameters<typeof monthlyCost>[0];

/** When a file was fetched, and by which run, is all that may differ. */
const isOfTheRun = (column: string) => column.endsWith('_at') || column === 'run_id';

function isSame(column: string, ours, theirs) {
  if (isOfTheRun(column)) return (ours === null) === (theirs === null);
  return (
    ours === theirs ||
    (typeof ours === 'number' && typeof theirs === 'number' && Math.abs(ours - theirs) <= 1e-9)
  );
}

function expectSameRows(onTrino, onDuckDb) {
  expect(onTrino.length).toBe(onDuckDb.length);
  const differences = onDuckDb.flatMap((row, index) =>
    Object.keys(row)
      .filter((column) => !isSame(column, onTrino[index][column], row[column]))
      .map((column) => ({ row: index, column, trino: onTrino[index][column], duckdb: row[column] })),
  );
  expect(differences.slice(0, 5)).toEqual([]);
}

/** Runs the command on AWS, and the same request on the local lake. */
async function onBoth(command: string[], request: object) {
  const { failures } = await local.run({ ...request, today, secrets: demo.secrets });
  expect.soft(failures).toEqual([]);
  const { code, stderr } = await stack.pitchlake(...command, '--date', today);
  expect.soft(code, stderr).toBe(0);
}

beforeAll(async () => {
  // Each site follows `today`, so that it keeps its address from one day to the next.
  const demos = demoSources.map(({ site, ...source }) => ({
    ...source,
    site: site && (() => (url, headers) => site(today)(url, headers)),
  }));
  demo = await serveDemo(today, demos);
  const config = { ...demo.config, pointsAdjustments };
  local = new TestLake(config);
  stack = await deploy(config, demo.secrets);
});
afterAll(async () => {
  await stack?.destroy();
  await demo?.close();
});

describe('every source', () => {
  it("loads on the first day: the user's files, and then each site", async () => {
    const paths = [...(await writeDemoFiles(scratchFolder())), ...awkwardFiles()];
    // Building everything is slow here, so it is left to the run that follows.
    await onBoth(['ingest', ...paths, '--select', 'silver.competitions'], {
      paths,
      select: ['silver.competitions'],
    });
    await onBoth(['run'], { sources: demo.sources });
  });

  it('that is on by default brings new matches a week later', async () => {
    today = addDays(today, 7);
    const { gateway, athena, lambda, stepFunctions } = stack;
    const [calls, queries, invocations] = [gateway.calls, athena.queries, lambda.invocations].map(
      ({ length }) => length,
    );
    await onBoth(['run', ...defaultSources.flatMap((name) => ['--source', name])], {
      sources: defaultSources,
    });
    secondDay = {
      calls: gateway.calls.slice(calls).filter(({ caller }) => caller !== 'owner'),
      queries: athena.queries.slice(queries),
      invocations: lambda.invocations.slice(invocations),
      transitions: stepFunctions.executions.at(-1).transitions.length,
    };
    expect(secondDay.queries.map(({ target }) => target)).toContain('pitchlake_dev_gold.fact_matches');
  });
});

describe('Trino and DuckDB', () => {
  it.for(compared)('agree on $name', async ({ name, key, columns }) => {
    const sql = `select ${columns.map((column) => column.name).join(', ')} from ${name} order by ${key.join(', ')}`;
    const rows = await local.query(sql);
    expect(rows.length, 'an empty table proves nothing').toBeGreaterThan(0);
    expectSameRows(await stack.query(sql), rows);
  });

  it.for(readNamedQueries())('agree on the query $name, as it is saved in Athena', async (query) => {
    const given = [...query.required, 'from'].filter((name) => query.parameters.includes(name));
    const values = Object.fromEntries(given.map((name) => [name, parameters[name]]));
    const { QueryString } = stack.template
      .all('AWS::Athena::NamedQuery')
      .find(({ Name }) => Name === query.name);
    const filledIn = QueryString.replace(/^ {4}.+ as "(\w+)"/gm, (line, name) =>
      given.includes(name) ? `'${values[name]}' as "${name}"` : line,
    );
    const rows = await local.query(bindNamedQuery(query.name, values));
    expect(rows.length, 'an empty answer proves nothing').toBeGreaterThan(0);
    expectSameRows((await stack.engine.run(filledIn)).rows, rows);
  });
});

describe('the report that the last run left', () => {
  const ofThePipeline = ['about', 'sources', 'runs', 'tables', 'checks'];
  let fetched: string;
  let madeHere: string;

  beforeAll(async () => {
    const file = join(scratchFolder(), 'report.html');
    const { code, stderr } = await stack.pitchlake('report', '--out', file);
    expect(code, stderr).toBe(0);
    fetched = readFileSync(file, 'utf8');
    madeHere = readFileSync(await writeLocalReport(local.local()), 'utf8');
  });

  it('knows of that run', () => {
    expect(rowsInReport(fetched, 'about')).toEqual([{ key: '', run_date: today, is_demo: false }]);
    expect(rowsInReport(fetched, 'runs').map(({ status }) => status)).toEqual(Array(3).fill('succeeded'));
  });

  it.for(Object.keys(reportQueries).filter((name) => !ofThePipeline.includes(name)))(
    'has the same %s as a local one',
    (name) => {
      const rows = rowsInReport(madeHere, name);
      expect(rows.length, 'an empty section proves nothing').toBeGreaterThan(0);
      expectSameRows(rowsInReport(fetched, name), rows);
    },
  );
});

describe('the stack', () => {
  it('describes every table and column in Glue', async () => {
    const tables = await stack.engine.describeTables();
    for (const { name, description } of models) {
      expect(tables.get(name).description, name).toBe(description);
      expect(
        tables.get(name).columns.filter((column) => !column.description),
        name,
      ).toEqual([]);
    }
  });

  it('made only calls that each role allows, and used every function of a healthy run', async () => {
    expect(await stack.deniedCalls()).toEqual([]);
    const idle = stack.lambda.functions.filter(
      ({ id }) => !stack.gateway.calls.some(({ caller }) => caller === id),
    );
    // The faults and the operations are rehearsed in files of their own.
    expect(idle.map(({ Handler }) => Handler)).toEqual(['note-failure.handler', 'maintain.handler']);
  });

  it('passes cfn-lint', async () => {
    // W3005 is a DependsOn that a reference already implies, which CDK writes freely.
    const { code, stdout } = await runProgram(stack.servers.cfnLint, [
      '--ignore-checks',
      'W3005',
      '--template',
      stack.template.path,
    ]);
    expect(code, stdout).toBe(0);
  });

  it("has no asset over Lambda's 250 MB", () => {
    for (const definition of stack.lambda.functions) {
      const files = globSync(join(stack.lambda.assetOf(definition), '**'));
      expect(files.reduce((total, file) => total + statSync(file).size, 0)).toBeLessThan(250e6);
    }
  });

  it('costs at most 3 dollars a month with the default sources', () => {
    const charges = monthlyCost(secondDay, stack.template.all('AWS::CloudWatch::Alarm').length);
    const total = charges.reduce((dollars, charge) => dollars + charge.dollars, 0);
    console.table([
      ...charges,
      { item: `In all, with ${secondDay.queries.length} statements a day`, dollars: total },
    ]);
    expect(total).toBeLessThanOrEqual(3);
  });
});
