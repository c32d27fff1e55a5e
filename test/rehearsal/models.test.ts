// Has Trino plan every model against empty tables. A run stops at the first faulty model of a chain; this names them all.
import { CreateDatabaseCommand } from '@aws-sdk/client-glue';
import { CreateBucketCommand } from '@aws-sdk/client-s3';
import pMap from 'p-map';
import { afterAll, beforeAll, it } from 'vitest';
import { layers } from '../../lib/base/table.ts';
import { parseConfig } from '../../lib/config/load.ts';
import { athenaDialect, databaseName } from '../../lib/engines/athena-dialect.ts';
import { AthenaWorkGroup } from '../../lib/engines/athena-workgroup.ts';
import { auditSql } from '../../lib/models/audit-sql.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import { selectFromSql } from '../../lib/models/select.ts';
import { openAccount } from './rig/aws.ts';

const graph = compileGraph(parseConfig({}));
const dialect = athenaDialect('dev', 'bucket');
let aws: Awaited<ReturnType<typeof openAccount>>;
let workGroup: AthenaWorkGroup;

beforeAll(async () => {
  aws = await openAccount();
  await aws.clients.s3.send(new CreateBucketCommand({ Bucket: 'bucket' }));
  for (const layer of layers)
    await aws.clients.glue.send(
      new CreateDatabaseCommand({ DatabaseInput: { Name: databaseName('dev', layer) } }),
    );
  aws.athena.workGroups.set('main', { outputLocation: 's3://bucket/results/', scanLimit: 1e9 });
  workGroup = new AthenaWorkGroup(aws.clients.athena, 'main');
  await pMap(
    graph.models.flatMap((model) => dialect.prepareTable(model)),
    (sql) => workGroup.run(sql),
    { concurrency: 4 },
  );
});
afterAll(() => aws.gateway.close());

it.concurrent.for(graph.models.filter(({ kind }) => kind === 'sql' || kind === 'computed'))(
  'plans $name and its checks',
  async (model, { expect }) => {
    const build = { model, graph, dialect, slices: 'all', today: '2024-05-19' };
    const statements = [
      auditSql(build, dialect.tableName(model.name)),
      ...(model.kind === 'sql' ? [selectFromSql(build)] : []),
    ];
    for (const sql of statements) expect(await workGroup.run(`explain ${sql}`)).toHaveProperty('id');
  },
);
