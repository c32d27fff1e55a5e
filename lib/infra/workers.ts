import { ArnFormat, Stack, Validations } from 'aws-cdk-lib';
import { Grant } from 'aws-cdk-lib/aws-iam';
import type { Code } from 'aws-cdk-lib/aws-lambda';
import { Construct } from 'constructs';
import { lockKey } from '../aws/lock.ts';
import {
  deploymentName,
  inboxDonePrefix,
  inboxPrefix,
  secretName,
  summariesPrefix,
  uploadsPrefix,
  webhookSecretName,
} from '../aws/names.ts';
import { deployedSources } from '../aws/request.ts';
import { layers } from '../base/table.ts';
import type { Environment } from '../config/environments.ts';
import type { Config } from '../config/schema.ts';
import { healthPrefix } from '../health/state.ts';
import { horizonKey } from '../history/horizon.ts';
import { formatKey } from '../pipeline/format.ts';
import { lanesPrefix } from '../pipeline/lanes.ts';
import { openRunsPrefix } from '../pipeline/start.ts';
import { reportsPrefix } from '../pipeline/step-report.ts';
import { reportKey } from '../report/html.ts';
import type { Source } from '../sources/source.ts';
import type { Catalog, TableAccess } from './catalog.ts';
import { lambdaCode } from './lambda-assets.ts';
import type { FileAccess, Storage } from './storage.ts';
import { Worker, type WorkerProps } from './worker.ts';
import type { WorkGroup } from './workgroup.ts';

interface WorkersProps {
  env: Environment;
  config: Config;
  storage: Storage;
  catalog: Catalog;
  workGroup: WorkGroup;
}

type Job = Pick<WorkerProps, 'handler' | 'description'> &
  Partial<Pick<WorkerProps, 'memorySize' | 'code'>> & { files?: FileAccess; tables?: TableAccess };

/** The Lambdas, one for each step and each source, with all that each may touch. */
export class Workers extends Construct {
  readonly lock: Worker;
  readonly start: Worker;
  readonly receive: Worker;
  readonly fetchers: Map<Source, Worker>;
  readonly load: Worker;
  readonly build: Worker;
  readonly compute: Worker;
  readonly noteFailure: Worker;
  readonly finish: Worker;
  readonly maintain: Worker;
  readonly notify: Worker;
  readonly report: Worker;
  private readonly props: WorkersProps;
  private readonly code: Code;

  constructor(scope: Construct, id: string, props: WorkersProps) {
    super(scope, id);
    this.props = props;
    this.code = lambdaCode(props.config, { hasBrowser: false });

    this.lock = this.add('Lock', {
      handler: 'lock',
      description: 'Takes and releases the lock that lets one run write at a time.',
      files: { own: [lockKey] },
    });
    this.allow(this.lock, 'states:DescribeExecution', `execution:${deploymentName(props.env)}:*`);

    this.start = this.add('Start', {
      handler: 'start',
      description: 'Opens a run, and creates or evolves the tables.',
      // A restore withdraws its loads here.
      files: {
        read: [formatKey, 'journal/', 'pending/'],
        write: [formatKey, openRunsPrefix, 'journal/', reportsPrefix],
        delete: ['pending/'],
        own: ['state/models/'],
      },
      tables: { create: [...layers], drop: ['staging'] },
    });

    this.receive = this.add('Receive', {
      handler: 'receive',
      description: 'Keeps and queues the files from the inbox and from `pitchlake ingest`.',
      memorySize: 2048,
      files: {
        read: [inboxPrefix, uploadsPrefix],
        write: ['raw/', 'pending/', inboxDonePrefix, reportsPrefix],
        delete: [inboxPrefix],
      },
    });

    this.fetchers = new Map(deployedSources(props.config).map((source) => [source, this.addFetcher(source)]));

    this.load = this.add('Load', {
      handler: 'load',
      description: "Parses a source's queued files and publishes its bronze tables.",
      memorySize: 3008,
      files: {
        read: ['raw/', 'pending/', 'journal/'],
        write: ['journal/', reportsPrefix],
        delete: ['pending/'],
        own: ['state/loads/', 'state/models/', 'landing/'],
      },
      tables: { read: ['landing'], write: ['bronze'], drop: ['staging'] },
    });

    this.build = this.add('Build', {
      handler: 'build',
      description: 'Builds, audits and publishes one SQL model. Athena does the work.',
      files: { write: [reportsPrefix], own: ['state/models/'] },
      tables: { read: ['bronze'], write: ['silver', 'gold', 'ops', 'audience'], drop: ['staging'] },
    });

    this.compute = this.add('Compute', {
      handler: 'build',
      description: 'Computes, audits and publishes one model that is written in TypeScript.',
      memorySize: 2048,
      files: { own: ['state/', 'landing/'] },
      tables: { read: ['landing', 'bronze'], write: ['silver', 'gold', 'ops'], drop: ['staging'] },
    });

    this.noteFailure = this.add('NoteFailure', {
      handler: 'note-failure',
      description: 'Reports a step that died on every attempt.',
      files: { write: [reportsPrefix] },
    });

    this.finish = this.add('Finish', {
      handler: 'finish',
      description: "Writes the ops tables from the steps' reports, and sends the alerts.",
      memorySize: 1024,
      files: {
        read: ['state/models/'],
        write: [summariesPrefix],
        own: [openRunsPrefix, reportsPrefix, healthPrefix, 'landing/'],
      },
      tables: { read: ['landing', 'bronze', 'silver', 'gold'], write: ['ops'] },
    });

    this.maintain = this.add('Maintain', {
      handler: 'maintain',
      description:
        'Compacts the tables, expires their old snapshots and drops what dead runs left in staging.',
      files: { write: [summariesPrefix], own: [horizonKey] },
      tables: { write: [...layers], drop: ['staging'] },
    });

    this.notify = this.add('Notify', {
      handler: 'notify',
      description: 'Passes each alert on to the webhook, if its secret exists.',
    });
    this.allow(this.notify, 'secretsmanager:GetSecretValue', `secret:${webhookSecretName(props.env)}-??????`);

    this.report = this.add('Report', {
      handler: 'report',
      description: 'Writes the report from the published tables.',
      memorySize: 1024,
      files: { write: [reportKey] },
      tables: { read: [...layers] },
    });

    Validations.of(this).acknowledge({
      id: 'AwsSolutions-IAM5',
      reason:
        "Each wildcard covers one folder, one database's tables, one secret or this state machine's executions.",
    });
  }

  /** A fetcher reads what strangers send, so it can reach nothing but its own source's files. */
  private addFetcher(source: Source): Worker {
    const { name, fetcher } = source;
    const { env, config } = this.props;
    const worker = this.add(`Fetch-${name}`, {
      handler: 'fetch',
      description: `Plans and fetches the files of ${name}.`,
      ...(fetcher?.needsBrowser && { memorySize: 2048, code: lambdaCode(config, { hasBrowser: true }) }),
      files: {
        read: [`raw/${name}/`],
        write: [`raw/${name}/`, `pending/${name}/`, `${reportsPrefix}${name}/`],
        own: [lanesPrefix(source), `state/fetches/${name}.json`],
      },
    });
    if (fetcher?.secret) {
      // Secrets Manager adds a random suffix to the name.
      const secret = `secret:${secretName(env, name)}-??????`;
      this.allow(worker, 'secretsmanager:GetSecretValue', secret);
      this.allow(this.start, 'secretsmanager:DescribeSecret', secret);
    }
    return worker;
  }

  private add(id: string, { files, tables, ...job }: Job): Worker {
    const { env, storage, catalog, workGroup } = this.props;
    const environment = { PITCHLAKE_ENV: env, PITCHLAKE_BUCKET: storage.bucket.bucketName };
    const worker = new Worker(this, id, { code: this.code, memorySize: 512, environment, ...job });
    if (files) storage.grant(worker.role, files);
    if (tables) {
      storage.grant(worker.role, { read: [lockKey] });
      catalog.grant(worker.role, tables);
      workGroup.grantUse(worker.role);
    }
    return worker;
  }

  private allow({ role }: Worker, action: string, resource: string): void {
    const [service = ''] = action.split(':');
    const arn = Stack.of(this).formatArn({ service, resource, arnFormat: ArnFormat.NO_RESOURCE_NAME });
    Grant.addToPrincipal({ grantee: role, actions: [action], resourceArns: [arn] });
  }
}
