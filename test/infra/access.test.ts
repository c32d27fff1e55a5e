// What each role may do is simulated in test/rehearsal/roles.test.ts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { parseConfig } from '../../lib/config/load.ts';
import { createApp } from '../../lib/infra/app.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import { Template } from '../rehearsal/rig/template.ts';
import { scratchFolder, writeFiles } from '../support/lake.ts';

const graph = compileGraph(parseConfig({}));
const longestNames = graph.models
  .map(({ name }) => name)
  .filter((name) => name.startsWith('gold.'))
  .sort((a, b) => b.length - a.length);
const partner = 'arn:aws:iam::210987654321:role/partner';
const owner = 'arn:aws:quicksight:us-east-1:123456789012:user/default/me';
const largest = { tables: longestNames.slice(0, 25), where: 'true', assumedBy: [partner] };

function appFor(content) {
  const [config] = writeFiles({ 'pitchlake.json': JSON.stringify(content) });
  const { context } = JSON.parse(readFileSync('cdk.json', 'utf8'));
  return createApp({
    outdir: scratchFolder(),
    context: { ...context, config, env: 'staging', 'aws:cdk:bundling-stacks': [] },
  });
}

/** Every value under that key, however deep. */
function valuesOf(node, key) {
  if (typeof node !== 'object' || node === null) return [];
  return Object.entries(node).flatMap(([name, value]) => (name === key ? [value] : valuesOf(value, key)));
}

describe('a stack with the largest audience, and QuickSight', () => {
  let lake: Template;
  let quickSight: Template;
  const roleNamed = (name) => lake.all('AWS::IAM::Role').find(({ RoleName }) => RoleName?.includes(name));
  const trustedBy = (name) => valuesOf(roleNamed(name).AssumeRolePolicyDocument, 'Principal');

  // Synthesis also runs cdk-nag, and throws on any finding.
  beforeAll(() => {
    const { directory } = appFor({
      access: { audiences: { twenty_letters_in_it: largest } },
      quickSight: { owner },
    }).synth();
    lake = new Template(join(directory, 'pitchlake-staging.template.json'));
    quickSight = new Template(join(directory, 'pitchlake-staging-quicksight.template.json'));
  });

  it("stays within IAM's limits", () => {
    expect(roleNamed('audience').RoleName.length).toBeLessThanOrEqual(60);
    for (const { id, PolicyDocument } of lake.all('AWS::IAM::Policy'))
      expect(JSON.stringify(PolicyDocument).length, id).toBeLessThan(10_000);
  });

  it('trusts the account unless the configuration says whom, and lets QuickSight be BI alone', () => {
    expect(trustedBy('analysts')).toEqual([{ AWS: expect.stringMatching(/:root$/) }]);
    expect(trustedBy('audience')).toEqual([{ AWS: partner }]);
    expect(JSON.stringify(trustedBy('-bi-'))).toContain('quicksight.amazonaws.com');
  });

  it('has QuickSight query with the role and workgroup of BI', () => {
    const { RoleArn, WorkGroup } = quickSight.all('AWS::QuickSight::DataSource')[0].DataSourceParameters
      .AthenaParameters;
    expect(RoleArn.split('/').at(-1)).toBe(roleNamed('-bi-').RoleName);
    expect(lake.all('AWS::Athena::WorkGroup').map(({ Name }) => Name)).toContain(WorkGroup);
  });

  it('gives a data set the declared columns of its table', () => {
    const tables = valuesOf(quickSight.all('AWS::QuickSight::DataSet'), 'RelationalTable');
    const { InputColumns } = tables.find(({ Name }) => Name === 'dim_matches_complete');
    expect(InputColumns).toHaveLength(graph.get('gold.dim_matches_complete').columns.length);
    expect(InputColumns).toContainEqual({ Name: 'match_date', Type: 'DATETIME' });
  });

  it('shows on the dashboard only columns that exist', () => {
    const [{ Definition }] = quickSight.all('AWS::QuickSight::Dashboard');
    const declared = Definition.DataSetIdentifierDeclarations.flatMap(({ Identifier }) =>
      graph.get(`gold.${Identifier}`).columns.map(({ name }) => `${Identifier}.${name}`),
    );
    const shown = valuesOf(Definition, 'Column').map(
      (column) => `${column.DataSetIdentifier}.${column.ColumnName}`,
    );
    expect(shown).toContain('fact_team_performance.total_points');
    expect(shown.filter((column) => !declared.includes(column))).toEqual([]);
  });
});

it('has no QuickSight stack unless the configuration asks for one', () => {
  expect(appFor({}).node.tryFindChild('pitchlake-staging-quicksight')).toBeUndefined();
});
