import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Queue } from 'aws-cdk-lib/aws-sqs';
import { beforeAll, describe, expect, it } from 'vitest';
import { runMetrics } from '../../lib/aws/metrics.ts';
import { parseConfig } from '../../lib/config/load.ts';
import { createApp } from '../../lib/infra/app.ts';
import { compileGraph } from '../../lib/models/compile.ts';
import { readNamedQueries } from '../../lib/models/named-queries.ts';
import { Template } from '../rehearsal/rig/template.ts';
import { scratchFolder, writeFiles } from '../support/lake.ts';

const { context } = JSON.parse(readFileSync('cdk.json', 'utf8'));
const [config] = writeFiles({
  'pitchlake.yaml': `
    sources: { pokeapi: { enabled: true } }
    environments:
      prod:
        schedule: { time: "07:05", timeZone: Europe/London }
        alerts: { email: owner@example.com }
        sources: { bcb: { enabled: false } }`,
});

const appFor = (settings) =>
  createApp({ outdir: scratchFolder(), context: { ...context, config, ...settings } });

describe('the prod stack', () => {
  let template: Template;
  let resources: { Type: string; DeletionPolicy?: string }[];

  // Synthesis also runs cdk-nag, and throws on any finding.
  beforeAll(() => {
    template = new Template(join(appFor({ env: 'prod' }).synth().directory, 'pitchlake-prod.template.json'));
    resources = Object.values(JSON.parse(readFileSync(template.path, 'utf8')).Resources);
  });

  it("takes its environment's schedule and email", () => {
    expect(template.all('AWS::Scheduler::Schedule')).toMatchObject([
      { ScheduleExpression: 'cron(5 7 * * ? *)', ScheduleExpressionTimezone: 'Europe/London' },
      { ScheduleExpression: 'cron(5 19 ? * SUN *)', Target: { Input: '{"trigger":"maintain"}' } },
    ]);
    expect(template.all('AWS::SNS::Subscription').map(({ Endpoint }) => Endpoint)).toContain(
      'owner@example.com',
    );
  });

  it('has a fetcher for each source that is on, and for no other', () => {
    const descriptions = template
      .all('AWS::Lambda::Function')
      .map(({ Description }) => Description)
      .join('\n');
    expect(descriptions).toMatch(/football-data-uk[\s\S]*pokeapi/);
    expect(descriptions).not.toMatch(/bcb|flashscore/);
  });

  it('fits a brand-new account', () => {
    for (const lambda of template.all('AWS::Lambda::Function')) {
      expect(lambda.Runtime).toBe('nodejs24.x');
      expect(lambda.MemorySize).toBeLessThanOrEqual(3008);
      expect(lambda).not.toHaveProperty('ReservedConcurrentExecutions');
    }
    expect(resources.filter(({ Type }) => !Type.startsWith('AWS::'))).toEqual([]);
    expect(readFileSync(template.path).length).toBeLessThan(1e6);
  });

  it("keeps each role's policy under IAM's limit of 10,240 characters", () => {
    for (const { id, PolicyDocument } of template.all('AWS::IAM::Policy')) {
      expect(JSON.stringify(PolicyDocument).length, id).toBeLessThan(9000);
    }
  });

  it("grants nothing on every resource, but those of Athena's lists that have none", () => {
    const statements = template
      .policies()
      .flatMap(({ PolicyDocument }) => PolicyDocument.Statement)
      .filter(
        ({ Action }) =>
          String(Action) !== 'athena:ListDataCatalogs,athena:ListEngineVersions,athena:ListWorkGroups',
      );
    expect(
      statements.flatMap(({ Resource }) => Resource).filter((arn) => /^\*$|:::[^/]*\/\*$/.test(arn)),
    ).toEqual([]);
  });

  it('keeps the bucket and the four published databases when it is deleted', () => {
    const retained = resources
      .filter(({ DeletionPolicy }) => DeletionPolicy?.startsWith('Retain'))
      .map(({ Type }) => Type);
    expect(retained.sort()).toEqual([...Array(4).fill('AWS::Glue::Database'), 'AWS::S3::Bucket']);
  });

  it('lets no expiry reach the raw files, the state or a published table', () => {
    const rules = template
      .all('AWS::S3::Bucket')[0]
      .LifecycleConfiguration.Rules.filter((rule) => rule.ExpirationInDays);
    for (const key of ['raw/a', 'journal/a', 'pending/a', 'state/a', 'inbox/a', 'tables/gold/a']) {
      expect(rules.filter(({ Prefix = '' }) => key.startsWith(Prefix))).toEqual([]);
    }
  });

  it('owns a landing table for every model without a SELECT, and no Iceberg table', () => {
    const landed = compileGraph(parseConfig({})).models.filter(({ kind }) => kind !== 'sql');
    expect(template.all('AWS::Glue::Table').map(({ DatabaseName }) => DatabaseName)).toEqual(
      landed.map(() => 'pitchlake_prod_landing'),
    );
  });

  it('saves every named query', () => {
    expect(
      template
        .all('AWS::Athena::NamedQuery')
        .map(({ Name }) => Name)
        .sort(),
    ).toEqual(
      readNamedQueries()
        .map(({ name }) => name)
        .sort(),
    );
  });

  it('gives the whole run and every task a time limit, and retries with jitter', () => {
    const statesOf = ({ States }) =>
      Object.values(States).flatMap((state) => [
        state,
        ...[state.ItemProcessor ?? state.Branches ?? []].flat().flatMap(statesOf),
      ]);
    const definition = JSON.parse(template.all('AWS::StepFunctions::StateMachine')[0].DefinitionString);
    const tasks = statesOf(definition).filter(({ Type }) => Type === 'Task');
    expect(definition.TimeoutSeconds).toBeGreaterThan(0);
    expect(tasks.length).toBeGreaterThan(10);
    for (const task of tasks) {
      expect(task.TimeoutSeconds).toBeGreaterThan(0);
      expect(task.Retry.at(-1)).toMatchObject({ ErrorEquals: ['States.ALL'], JitterStrategy: 'FULL' });
    }
  });

  it('lets the alarm and the rule publish to the topic, when no run has succeeded for 25 hours or one ends badly', () => {
    const [topic] = template.all('AWS::SNS::TopicPolicy');
    const publishers = topic.PolicyDocument.Statement.filter(({ Effect }) => Effect === 'Allow').flatMap(
      ({ Principal }) => Principal.Service,
    );
    expect(publishers.sort()).toEqual(['cloudwatch.amazonaws.com', 'events.amazonaws.com']);
    expect(template.all('AWS::CloudWatch::Alarm')).toContainEqual(
      expect.objectContaining({
        MetricName: 'ExecutionsSucceeded',
        Period: 3600,
        EvaluationPeriods: 25,
        TreatMissingData: 'breaching',
        AlarmActions: topic.Topics,
      }),
    );
    expect(template.all('AWS::Events::Rule').map(({ EventPattern }) => EventPattern.detail.status)).toEqual(
      expect.arrayContaining([['FAILED'], ['TIMED_OUT']]),
    );
  });

  it("charts every metric that a run's last step publishes", () => {
    const [{ DashboardBody }] = template.all('AWS::CloudWatch::Dashboard');
    const charted = JSON.parse(DashboardBody).widgets.flatMap(({ properties }) => properties.metrics);
    for (const name of Object.keys(runMetrics)) {
      expect(charted.map((metric) => metric.slice(0, 4))).toContainEqual([
        'pitchlake',
        name,
        'service',
        'pitchlake-prod',
      ]);
    }
  });
});

describe('the app', () => {
  it('names the nearest environment for an unknown one', () => {
    expect(() => appFor({ env: 'prdo' })).toThrow('Did you mean "prod"?');
  });

  it('fails on a finding of cdk-nag', () => {
    const app = appFor({ 'aws:cdk:bundling-stacks': [] });
    new Queue(app.node.findChild('pitchlake-dev'), 'Careless');
    expect(() => app.synth()).toThrow(/AwsSolutions-SQS/);
  });
});
