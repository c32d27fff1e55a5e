// The Athena client and the lock, on their own. This also shows that the rig refuses what it should.
import { StartQueryExecutionCommand } from '@aws-sdk/client-athena';
import { CreateDatabaseCommand } from '@aws-sdk/client-glue';
import { CreateBucketCommand } from '@aws-sdk/client-s3';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { S3Lock } from '../../lib/aws/lock.ts';
import { AthenaWorkGroup } from '../../lib/engines/athena-workgroup.ts';
import { ApiError } from './rig/account.ts';
import { openAccount } from './rig/aws.ts';

let aws: Awaited<ReturnType<typeof openAccount>>;
let workGroup: AthenaWorkGroup;

const rowsOf = async (sql) => (await workGroup.results(await workGroup.run(sql))).rows;
const createTable = (name) =>
  workGroup.run(
    `create table db.${name} (n int comment 'A number') location 's3://bucket/${name}/' tblproperties ('table_type' = 'ICEBERG')`,
  );

beforeAll(async () => {
  aws = await openAccount();
  await aws.clients.s3.send(new CreateBucketCommand({ Bucket: 'bucket' }));
  await aws.clients.glue.send(new CreateDatabaseCommand({ DatabaseInput: { Name: 'db' } }));
  aws.athena.workGroups.set('main', { outputLocation: 's3://bucket/results/', scanLimit: 1e9 });
  workGroup = new AthenaWorkGroup(aws.clients.athena, 'main');
});
afterEach(() => {
  aws.gateway.interfere = undefined;
});
afterAll(() => aws.gateway.close());

describe('a workgroup', () => {
  it('reads every page of a result, without the header', async () => {
    const rows = await rowsOf('select n, nullif(n, 2) from unnest(sequence(1, 2500)) as t (n) order by n');
    expect(rows).toHaveLength(2500);
    expect([rows[0], rows[1], rows[1000]]).toEqual([
      ['1', '1'],
      ['2', null],
      ['1001', '1001'],
    ]);
  });

  it('loses no row when writes to one table overlap', async () => {
    await createTable('overlapped');
    await Promise.all([1, 2, 3].map((n) => workGroup.run(`insert into db.overlapped values (${n})`)));
    expect(await rowsOf('select n from db.overlapped order by n')).toEqual([['1'], ['2'], ['3']]);
    expect(aws.athena.queries.map(({ result }) => result.error?.errorName)).toContain('ICEBERG_COMMIT_ERROR');
  });

  it('runs a statement once when the call that starts it is throttled', async () => {
    await createTable('throttled');
    let refusals = 2;
    aws.gateway.interfere = (operation) => {
      if (operation === 'athena:StartQueryExecution' && refusals-- > 0) {
        throw new ApiError('TooManyRequestsException', 'Rate exceeded');
      }
    };
    await workGroup.run('insert into db.throttled values (1)');
    expect(await rowsOf('select count(*) from db.throttled')).toEqual([['1']]);
  });

  it('reports a failure that is not transient at once', async () => {
    const before = aws.athena.queries.length;
    await expect(workGroup.run('select n from db.absent')).rejects.toThrow(/TABLE_NOT_FOUND.*Athena query/);
    expect(aws.athena.queries).toHaveLength(before + 1);
  });

  it('stops its statement when the caller runs out of time', async () => {
    const hurried = new AthenaWorkGroup(aws.clients.athena, 'main', AbortSignal.timeout(500));
    const numbers = 'unnest(sequence(1, 9999))';
    const endless = `select sum(a + b + c) from ${numbers} as x (a), ${numbers} as y (b), ${numbers} as z (c)`;
    await expect(hurried.run(endless)).rejects.toThrow(/timeout/);
    await expect.poll(() => aws.athena.queries.at(-1)?.state, { timeout: 30_000 }).toBe('CANCELLED');
  });
});

describe("Athena's stand-in", () => {
  const iceberg = "location 's3://bucket/t/' tblproperties ('table_type' = 'ICEBERG')";

  it.each([
    ['a syntax error', 'select from where'],
    ['a function newer than Athena', 'select array_first(array[1])'],
    ['CREATE OR REPLACE TABLE', 'create or replace table db.t as select 1 as n'],
    ['a double-quoted name in DDL', `create table db.t ("n" int) ${iceberg}`],
    ['a bare reserved word in DDL', `create table db.t (trigger string) ${iceberg}`],
    ["a query's type in DDL", `create table db.t (n varchar) ${iceberg}`],
    ['NOT NULL', `create table db.t (n int not null) ${iceberg}`],
    ['a quote in a comment', `create table db.t (n int comment 'it''s') ${iceberg}`],
    [
      'a CTAS with no location',
      "create table db.t with (table_type = 'ICEBERG', is_external = false) as select 1 as n",
    ],
    ["Trino's ADD COLUMN", 'alter table db.t add column n int'],
    ['a procedure', "call system.rollback_to_snapshot('db', 't', 1)"],
  ])('refuses %s', async (_name, sql) => {
    await expect(workGroup.run(sql)).rejects.toMatchObject({ AthenaErrorCode: 'MALFORMED_QUERY' });
  });

  it('reads a number with a point as a double', async () => {
    expect(await rowsOf("select typeof(1.5), '1.5'")).toEqual([['double', '1.5']]);
  });

  it('answers a known token with the same query, and refuses it for other text', async () => {
    const start = (QueryString) =>
      aws.clients.athena.send(
        new StartQueryExecutionCommand({
          QueryString,
          WorkGroup: 'main',
          ClientRequestToken: 't'.repeat(32),
        }),
      );
    const { QueryExecutionId } = await start('select 1');
    expect(await start('select 1')).toMatchObject({ QueryExecutionId });
    await expect(start('select 2')).rejects.toMatchObject({
      AthenaErrorCode: 'IDEMPOTENT_PARAMETER_MISMATCH',
    });
  });

  it('evolves and compacts a table, and vacuums none of its young snapshots', async () => {
    await createTable('kept');
    await workGroup.run('insert into db.kept values (1)');
    await workGroup.run("alter table db.kept add columns (`date` date comment 'A day, or none')");
    await workGroup.run("alter table db.kept change column n n bigint comment 'A larger number'");
    await workGroup.run('optimize db.kept rewrite data using bin_pack');
    const snapshots = () => rowsOf('select snapshot_id from db."kept$snapshots" order by committed_at');
    const young = await snapshots();
    await workGroup.run('vacuum db.kept');
    expect(await rowsOf('select n, typeof(n), "date" from db.kept')).toEqual([['1', 'bigint', null]]);
    expect(young.length).toBeGreaterThan(1);
    expect(await snapshots()).toEqual(young);
  });
});

describe('the lock', () => {
  const claim = (owner, minutes = 60) => ({
    owner,
    expiresAt: new Date(Date.now() + minutes * 60_000).toISOString(),
  });
  const never = async () => false;
  let lock: S3Lock;

  beforeAll(() => {
    lock = new S3Lock(aws.clients.s3, 'bucket');
  });
  afterEach(async () => lock.release((await lock.holder()) ?? ''));

  it('goes to exactly one of those who ask at once', async () => {
    const holders = await Promise.all(['a', 'b', 'c', 'd'].map((owner) => lock.acquire(claim(owner), never)));
    expect(new Set(holders)).toEqual(new Set([await lock.holder()]));
  });

  it('passes on once it has expired, and its old holder cannot release it', async () => {
    await lock.acquire(claim('a', -1), never);
    expect(await lock.acquire(claim('b'), never)).toBe('b');
    await lock.release('a');
    expect(await lock.holder()).toBe('b');
  });

  it('passes on early when its holder has abandoned it', async () => {
    await lock.acquire(claim('a'), never);
    expect(await lock.acquire(claim('b'), never)).toBe('a');
    expect(await lock.acquire(claim('b'), async (owner) => owner === 'a')).toBe('b');
  });
});
