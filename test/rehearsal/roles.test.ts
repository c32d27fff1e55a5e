// The roles of people and tools: first by simulating their policies, then by judging the calls of real queries.
import { dirname, join } from 'node:path';
import { AthenaClient } from '@aws-sdk/client-athena';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { AthenaEngine } from '../../lib/engines/athena.ts';
import { AthenaWorkGroup } from '../../lib/engines/athena-workgroup.ts';
import { writeFiles } from '../support/lake.ts';
import { accountId, arn } from './rig/account.ts';
import { athenaPermissions, gluePermissions } from './rig/calls.ts';
import { deploy, runProgram, type Stack } from './rig/deploy.ts';
import { deniedTo } from './rig/iam.ts';
import { awsEnvironment } from './rig/lambda.ts';

const header = 'Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,FTR';
const files = writeFiles({
  'E0.csv': `${header}\nE0,12/08/2023,Ashford,Brayton,4,0,H\nE0,16/09/2023,Brayton,Ashford,1,0,H\n`,
  'SP1.csv': `${header}\nSP1,17/09/2023,Alcora,Belmar,2,2,D\n`,
});
const [model] = writeFiles({
  'scores.sql': 'select match_id, competition_id, match_date, home_score from gold.fact_matches',
  'scores.yml':
    'description: A score.\nkey: [match_id]\ncolumns: { match_id: , competition_id: , match_date: , home_score: }',
});
const config = {
  sources: {},
  models: dirname(model),
  quickSight: { owner: `arn:aws:quicksight:us-east-1:${accountId}:user/default/me` },
  access: {
    audiences: {
      england: { tables: ['gold.scores'], where: "competition_id = 'england-premier-league'" },
      // Its name begins like the other's.
      england_new: {
        tables: ['gold.scores'],
        where: "match_date >= cast(:today as date) - interval '30' day",
      },
    },
  },
};

const roles = ['engineers', 'analysts', 'bi', 'audience-england', 'audience-england_new'];
const workGroups = [
  'pitchlake-dev',
  'pitchlake-dev-pipeline',
  ...roles.map((role) => `pitchlake-dev-${role}`),
];
const tables = [
  'bronze.football_data_uk_results',
  'silver.match_links',
  'gold.scores',
  'ops.runs',
  'staging.gold_scores_1',
  'audience.england__scores',
  'audience.england__taken_off_the_list',
  'audience.england_new__scores',
];
const folders = ['raw', 'journal', 'pending', 'state', 'landing', 'inbox', 'uploads', 'summaries'];

let stack: Stack;
beforeAll(async () => {
  stack = await deploy(config);
});
afterAll(() => stack?.destroy());

function denied(role, permissions) {
  const { id } = stack.template
    .all('AWS::IAM::Role')
    .find(({ RoleName }) => RoleName?.startsWith(`pitchlake-dev-${role}-`));
  return deniedTo(stack.template, `arn:aws:iam::${accountId}:role/${id}`, permissions);
}

/** Those of the things for which the role has at least one of the ways. A way is all the permissions of one call. */
async function reachable(role, things, waysOf) {
  const found = [];
  for (const thing of things) {
    const refusals = await Promise.all(waysOf(thing).map((way) => denied(role, way)));
    if (refusals.some((refusal) => refusal.length === 0)) found.push(thing);
  }
  return found;
}

const onFile = (action, folder) => [
  { action: `s3:${action}`, resource: `arn:aws:s3:::${stack.bucket}/${folder}/a/b` },
];
const listing = (folder) => [
  {
    action: 's3:ListBucket',
    resource: `arn:aws:s3:::${stack.bucket}`,
    context: { 's3:prefix': `${folder}/` },
  },
];
const folderOf = (table) => `tables/${table.replace('.', '/')}`;
const onEntry = (action, table) =>
  gluePermissions(action, {
    DatabaseName: `pitchlake_dev_${table.split('.')[0]}`,
    Name: table.split('.')[1],
  });
const fileWrites = (folder) => ['PutObject', 'DeleteObject'].map((action) => onFile(action, folder));

describe.each([
  ['engineers', tables],
  ['analysts', ['silver.match_links', 'gold.scores']],
  ['bi', ['gold.scores']],
  ['audience-england', ['audience.england__scores']],
  ['audience-england_new', ['audience.england_new__scores']],
])('by its policy, %s', (role, readable) => {
  const isEngineer = role === 'engineers';
  const own = `pitchlake-dev-${role}`;

  it('reads its tables, and neither the entry nor the files of any other', async () => {
    expect(await reachable(role, tables, (table) => [onEntry('GetTable', table)])).toEqual(readable);
    expect(await reachable(role, tables, (table) => [onFile('GetObject', folderOf(table))])).toEqual(
      readable,
    );
  });

  it(
    isEngineer
      ? 'reads the raw files and the state'
      : 'can neither read nor list the raw files and the state',
    async () => {
      const ways = (folder) => [onFile('GetObject', folder), listing(folder)];
      expect(await reachable(role, folders, ways)).toEqual(isEngineer ? folders : []);
      expect(await denied(role, listing(folderOf(readable[0])))).toEqual([]);
    },
  );

  it(
    isEngineer
      ? 'writes tables and starts runs, but cannot change a raw file'
      : 'is denied every write to the lake',
    async () => {
      const entryWrites = [
        'CreateTable',
        'UpdateTable',
        'DeleteTable',
        'BatchDeleteTable',
        'CreatePartition',
        'DeleteDatabase',
      ];
      const ways = (table) => [
        ...fileWrites(folderOf(table)),
        ...entryWrites.map((action) => onEntry(action, table)),
      ];
      const published = tables.filter((table) => !table.startsWith('staging.'));
      expect(await reachable(role, tables, ways)).toEqual(isEngineer ? published : []);
      expect(await reachable(role, folders, fileWrites)).toEqual(isEngineer ? ['inbox', 'uploads'] : []);
      const start = {
        action: 'states:StartExecution',
        resource: arn('states', 'stateMachine:pitchlake-dev'),
      };
      expect(await denied(role, [start])).toHaveLength(isEngineer ? 0 : 1);
    },
  );

  it("uses its own workgroup, and no other's queries or results", async () => {
    const ways = (name) => [
      ...['GetObject', 'PutObject'].map((action) => onFile(action, `athena-results/${name}`)),
      ...['StartQueryExecution', 'GetQueryResults', 'GetQueryResultsStream', 'ListQueryExecutions'].map(
        (action) => [{ action: `athena:${action}`, resource: arn('athena', `workgroup/${name}`) }],
      ),
    ];
    expect(await reachable(role, workGroups, ways)).toEqual([own]);
    const { outputLocation } = stack.athena.workGroups.get(own);
    expect(await denied(role, athenaPermissions('StartQueryExecution', own, outputLocation))).toEqual([]);
  });
});

it('passes cfn-lint with audiences and QuickSight', async () => {
  const templates = [
    stack.template.path,
    join(stack.folder, 'cdk.out/pitchlake-dev-quicksight.template.json'),
  ];
  const { code, stdout } = await runProgram(stack.servers.cfnLint, [
    '--ignore-checks',
    'W3005',
    '--template',
    ...templates,
  ]);
  expect(code, stdout).toBe(0);
});

describe('on a lake that an engineer has loaded', () => {
  const pitchlakeAs = (role, ...args) =>
    runProgram(process.execPath, ['bin/pitchlake.js', ...args, '--aws', '--config', stack.configFile], {
      ...awsEnvironment(stack.gateway.url, role),
      PITCHLAKE_WORKGROUP: `pitchlake-dev-${role}`,
    });
  const deniedSoFar = (role) =>
    denied(
      role,
      stack.gateway.calls.filter(({ caller }) => caller === role).flatMap((call) => call.permissions),
    );

  async function scoresOf(audience) {
    const role = `audience-${audience}`;
    const client = new AthenaClient({
      ...stack.settings,
      credentials: { accessKeyId: role, secretAccessKey: 'none' },
    });
    const workGroup = new AthenaWorkGroup(client, `pitchlake-dev-${role}`);
    const engine = new AthenaEngine({
      env: 'dev',
      bucket: stack.bucket,
      glue: stack.clients.glue,
      workGroup,
      access: 'query',
    });
    const { rows } = await engine.run(
      `select home_score from pitchlake_dev_audience.${audience}__scores order by match_date`,
    );
    return rows.map((row) => row.home_score);
  }

  beforeAll(async () => {
    const selected = ['audience.england__scores', 'audience.england_new__scores', 'ops.lineage'];
    const options = ['--date', '2023-09-20', ...selected.flatMap((table) => ['--select', table])];
    const { code, stderr } = await pitchlakeAs('engineers', 'ingest', ...files, ...options);
    expect(code, stderr).toBe(0);
  });

  it('the engineer and the pipeline needed no more than their roles', async () => {
    expect(await deniedSoFar('engineers')).toEqual([]);
    expect(await stack.deniedCalls()).toEqual([]);
  });

  it('each audience reads its own rows, with no more than its role', async () => {
    expect(await scoresOf('england')).toEqual([4, 1]);
    expect(await scoresOf('england_new')).toEqual([1, 2]);
    expect(await deniedSoFar('audience-england')).toEqual([]);
  });

  it("BI's query of gold is allowed, and its query of silver would be refused", async () => {
    const { stdout } = await pitchlakeAs(
      'bi',
      'query',
      'select sum(home_score) as goals from gold.scores',
      '--format',
      'json',
    );
    expect(JSON.parse(stdout)).toEqual([{ goals: 7 }]);
    expect(await deniedSoFar('bi')).toEqual([]);

    await pitchlakeAs('bi', 'query', 'select max(home_score) from silver.match_links');
    expect(await deniedSoFar('bi')).toContainEqual(
      expect.stringMatching(/glue:GetTable on .*silver\/match_links/),
    );
  });

  it("ops.lineage covers the user's own model", async () => {
    const sql =
      "select source_table from ops.lineage where table_name = 'gold.scores' and column_name = 'home_score'";
    expect(await stack.query(sql)).toEqual([{ source_table: 'gold.fact_matches' }]);
  });
});
