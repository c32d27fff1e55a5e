// What goes wrong on AWS. The tests share one lake and follow each other, and build few tables to stay quick.
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { lockKey } from '../../lib/aws/lock.ts';
import { longestStepSeconds } from '../../lib/aws/time-limits.ts';
import { boiGordoDemo } from '../../lib/demo/boi-gordo.ts';
import { type RunningSite, type SiteReply, serve } from '../../lib/demo/site.ts';
import { reportKey } from '../../lib/report/html.ts';
import { rowsInReport } from '../report/content.ts';
import { ApiError } from './rig/account.ts';
import { commitConflict } from './rig/athena.ts';
import { deploy, type Stack } from './rig/deploy.ts';
import { deniedTo } from './rig/iam.ts';

const table = 'silver.fact_finished_matches';
const request = { select: [table], today: '2024-01-10' };

let site: RunningSite;
let reply: SiteReply;
let stack: Stack;

const results = (goals, letter = 'H') =>
  `Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,FTR\nE0,12/08/2023,Ashby,Brook,${goals},0,${letter}\nE0,13/08/2023,Cliff,Dale,1,1,D\n`;

const publishedGoals = async () =>
  (
    await stack.query(
      `select home_score from ${table} where competition_id = 'england-premier-league' order by match_date`,
    )
  ).map((row) => row.home_score);

const isMergeOfTable = ({ sql, target }) =>
  sql.startsWith('merge') && target === stack.engine.dialect.tableName(table);
const allEnded = () => Promise.all(stack.stepFunctions.executions.map(({ ended }) => ended));

/** A function that is true the first so many times that it is called. */
function times(count) {
  let left = count;
  return () => left-- > 0;
}

beforeAll(async () => {
  site = await serve(({ pathname }) => (pathname === '/fixtures.csv' ? undefined : reply));
  stack = await deploy({
    alerts: { email: 'owner@example.com' },
    sources: {
      'football-data-uk': {
        baseUrl: site.baseUrl,
        competitions: ['england-premier-league'],
        seasons: ['2023/2024'],
      },
    },
    checks: { [`${table}.result_agrees_with_goals`]: 'fail' },
  });
});
afterEach(async () => {
  await allEnded();
  for (const part of [stack.gateway, stack.athena, stack.lambda]) part.interfere = undefined;
  stack.events.deliveries = 1;
});
afterAll(async () => {
  await stack?.destroy();
  await site?.close();
});

describe('the scheduled run', () => {
  it('ends as failed when its source is down, does the rest, and tells the topic why', async () => {
    reply = { status: 503, body: 'Down' };
    const execution = await stack.events.fireSchedule();

    expect(execution).toMatchObject({
      status: 'FAILED',
      error: 'RunFailed',
      cause: expect.stringMatching(/E0\.csv failed.*503/),
    });
    expect(stack.events.alerts).toEqual([expect.stringMatching(/ERROR failed: .*E0\.csv failed.*503/)]);
    expect(await stack.query('select status, trigger from ops.runs')).toEqual([
      { status: 'failed', trigger: 'schedule' },
    ]);
    expect(await stack.query('select count(*) > 0 as is_built from silver.competitions')).toEqual([
      { is_built: true },
    ]);
  });
});

// Before any football is loaded, because a run that the inbox starts builds every table.
describe('the inbox', () => {
  it('loads a file that arrives during a run, once, though its event comes twice', async () => {
    const running = stack.stepFunctions.start(JSON.stringify({ ...request, sources: [] }));
    await expect.poll(() => running.transitions, { timeout: 120_000 }).toContain('Each source');
    stack.events.deliveries = 2;
    await stack.store.put('inbox/from a friend/preços.csv', boiGordoDemo.files['boi-gordo.csv']);

    const triggered = (await allEnded()).filter(({ input }) => input.includes('inbox'));
    expect(triggered.map(({ status, transitions }) => [status, transitions.at(-1)]).sort()).toEqual([
      ['SUCCEEDED', 'Succeeded'],
      ['SUCCEEDED', 'The inbox is already empty'],
    ]);
    expect(await stack.query('select count(*) as months from silver.boi_gordo')).toEqual([{ months: 24 }]);
    expect(await stack.store.list('inbox/')).toEqual([]);
  });

  it('names a file that it refuses, and keeps it', async () => {
    await stack.store.put('inbox/shopping.csv', 'item,price\nmilk,2\n');
    expect((await allEnded()).at(-1)).toMatchObject({
      status: 'FAILED',
      cause: expect.stringContaining('inbox/shopping.csv was refused'),
    });
    expect(await stack.store.list('inbox-done/')).toContainEqual(expect.stringMatching(/\/shopping\.csv$/));
  });
});

describe('a run', () => {
  it('catches up through throttling by Athena, Glue and Lambda, and a commit conflict', async () => {
    reply = { body: results(2) };
    const faults = { athena: times(3), glue: times(2), lambda: times(4), commit: times(1) };
    stack.gateway.interfere = (operation) => {
      if (operation === 'athena:StartQueryExecution' && faults.athena())
        throw new ApiError('TooManyRequestsException', 'Rate exceeded');
      if (operation === 'glue:GetTables' && faults.glue())
        throw new ApiError('ThrottlingException', 'Rate exceeded');
    };
    stack.lambda.interfere = ({ event }) => {
      if (event.subject === table && faults.lambda())
        throw Object.assign(new Error('Rate Exceeded.'), { name: 'Lambda.TooManyRequestsException' });
    };
    stack.athena.interfere = (query) =>
      isMergeOfTable(query) && faults.commit() ? commitConflict() : undefined;

    expect(await stack.execute(request)).toMatchObject({ status: 'SUCCEEDED' });
    expect(Object.values(faults).map((isLeft) => isLeft())).toEqual([false, false, false, false]);
    expect(await publishedGoals()).toEqual([2, 1]);
  });

  it('leaves a table as it was when its audit fails', async () => {
    reply = { body: results(3, 'A') };
    expect(await stack.execute(request)).toMatchObject({
      status: 'FAILED',
      cause: expect.stringContaining('result_agrees_with_goals'),
    });
    expect(await publishedGoals()).toEqual([2, 1]);
  });

  it('leaves a table as it was when its Lambda dies on every attempt, and says so', async () => {
    reply = { body: results(4) };
    stack.athena.interfere = ({ sql }) => {
      const isAudit = sql.startsWith('select') && sql.includes('staging.silver_fact_finished_matches');
      if (isAudit) for (const invocation of stack.lambda.running) invocation.kill();
    };
    expect(await stack.execute(request)).toMatchObject({
      status: 'FAILED',
      cause: expect.stringContaining(`${table}: the step "Build" died (Runtime.ExitError`),
    });
    expect(await publishedGoals()).toEqual([2, 1]);
    expect(await stack.store.list('tables/staging/')).not.toEqual([]);
  });

  it('clears up after that, and survives a Lambda that dies while its MERGE runs on', async () => {
    const isFirst = times(1);
    stack.athena.interfere = (query) => {
      if (isMergeOfTable(query) && isFirst())
        for (const invocation of stack.lambda.running) invocation.kill();
    };
    const leftovers = await stack.store.list('tables/staging/');
    expect(await stack.execute(request)).toMatchObject({ status: 'SUCCEEDED' });
    expect(isFirst()).toBe(false);
    expect(await publishedGoals()).toEqual([4, 1]);
    expect((await stack.store.list('tables/staging/')).filter((key) => leftovers.includes(key))).toEqual([]);
  });

  it('adds back a column that a table lacks, as after an upgrade', async () => {
    await stack.query(`ALTER TABLE ${table} DROP COLUMN referee`);
    await stack.query(
      `ALTER TABLE ${table} CHANGE COLUMN stage stage string COMMENT 'As an earlier release put it.'`,
    );
    expect(await stack.execute(request)).toMatchObject({ status: 'SUCCEEDED' });
    expect(await stack.query(`select count(referee) as referees from ${table}`)).toEqual([{ referees: 0 }]);
    expect(JSON.stringify((await stack.engine.describeTables()).get(table))).not.toContain('earlier release');
  });

  it('keeps the last report when it cannot make a new one, and says so', async () => {
    const short = { ...request, sources: [], select: ['silver.competitions'] };
    await stack.execute(short);
    const earlier = await stack.store.get(reportKey);
    expect(rowsInReport(earlier, 'runs')).toContainEqual(expect.objectContaining({ status: 'succeeded' }));

    stack.athena.interfere = ({ sql }) => {
      if (sql.startsWith('select pack_key')) for (const invocation of stack.lambda.running) invocation.kill();
    };
    expect(await stack.execute(short)).toMatchObject({ status: 'FAILED', error: 'ReportFailed' });
    expect((await stack.store.get(reportKey)).equals(earlier)).toBe(true);
    expect(await stack.store.get(lockKey)).toBeUndefined();
  });

  it('refuses a source that has no fetcher in the stack, and frees the lake', async () => {
    const execution = await stack.execute({ sources: ['nowhere'] });
    expect(execution).toMatchObject({
      status: 'FAILED',
      error: 'UsageError',
      cause: expect.stringContaining('no fetcher for nowhere'),
    });
    expect(await stack.store.get('lock.json')).toBeUndefined();
  });
});

describe('the lock', () => {
  it('makes the second of two executions wait for the first', async () => {
    reply = { body: results(5) };
    const both = await Promise.all([stack.execute(request), stack.execute(request)]);
    expect(both.map(({ status }) => status)).toEqual(['SUCCEEDED', 'SUCCEEDED']);
    expect(
      both.filter(({ transitions }) => transitions.includes('Wait for another run to end')),
    ).toHaveLength(1);

    const [second, first] = await stack.query(
      'select started_at, finished_at from ops.runs order by started_at desc limit 2',
    );
    expect(first.finished_at < second.started_at).toBe(true);
    expect(await publishedGoals()).toEqual([5, 1]);
  });

  it('passes from an aborted execution once its Lambdas must have ended', async () => {
    const aborted = stack.stepFunctions.start(JSON.stringify(request));
    await expect.poll(() => aborted.transitions, { timeout: 120_000 }).toContain('Gather files');
    aborted.abort();
    await aborted.ended;

    const next = stack.stepFunctions.start(JSON.stringify(request));
    await expect.poll(() => next.transitions, { timeout: 120_000 }).toContain('Wait for another run to end');
    await expect.poll(() => stack.lambda.running.size, { timeout: 120_000 }).toBe(0);
    aborted.stopDate -= longestStepSeconds;
    expect(await next.ended).toMatchObject({ status: 'SUCCEEDED' });
    expect(await stack.query("select count(*) as runs from ops.runs where status = 'interrupted'")).toEqual([
      { runs: 1 },
    ]);
  });
});

describe('the roles', () => {
  it('allow every call that was made on these paths', async () => {
    expect(await stack.deniedCalls()).toEqual([]);
  });

  it('deny a fetcher every write that a build made', async () => {
    const roleOf = (name) => stack.lambda.functions.find(({ id }) => id.includes(name));
    const writes = stack.gateway.calls
      .filter(
        ({ caller, operation }) =>
          caller === roleOf('Build').id && /Put|Delete|Update|Create|Start/.test(operation),
      )
      .map(({ permissions }) => permissions[0]);
    const distinct = new Set(writes.map(({ action, resource }) => `${action} on ${resource}`));
    expect([...distinct].join()).toMatch(/s3:PutObject on [^,]*\/tables\/silver\//);
    expect(await deniedTo(stack.template, roleOf('Fetch').Role, writes)).toEqual([...distinct]);
  });
});
