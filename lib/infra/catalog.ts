import { RemovalPolicy, Stack } from 'aws-cdk-lib';
import { CfnDatabase, CfnTable } from 'aws-cdk-lib/aws-glue';
import { Grant, type IGrantable } from 'aws-cdk-lib/aws-iam';
import { Construct } from 'constructs';
import type { Signpost } from '../aws/deployment.ts';
import { unique } from '../base/collections.ts';
import { flatName, layerOf, type Table } from '../base/table.ts';
import type { Environment } from '../config/environments.ts';
import { commentOf, databaseName, hiveType, tablesPrefix } from '../engines/athena-dialect.ts';
import { batchPrefix, landingPrefix } from '../landing/batches.ts';
import type { Graph } from '../models/graph.ts';
import { landingTableOf } from '../models/model.ts';
import type { Storage } from './storage.ts';

const descriptions = {
  landing: 'Batches of JSON Lines on their way into a table. Empty between runs.',
  staging: 'Tables under audit before they are published. Empty between runs.',
  bronze: 'Records as each source sent them, with their origin.',
  silver: 'What each source says, typed, checked and in one shape.',
  gold: 'One row per real match, team and season, for analysis.',
  ops: 'The record of runs, checks and rejected rows.',
  audience: 'Filtered copies of tables, each for the role of one audience.',
};

type Database = keyof typeof descriptions;

const readActions = [
  'GetDatabase',
  'GetDatabases',
  'GetTable',
  'GetTables',
  'GetPartition',
  'GetPartitions',
  'BatchGetPartition',
];

/** For each right, the databases that it covers. Each right includes those before it. */
export interface TableAccess {
  read?: Database[];
  write?: Database[];
  create?: Database[];
  drop?: Database[];
}

interface CatalogProps {
  env: Environment;
  graph: Graph;
  storage: Storage;
  signpost: Signpost;
}

/**
 * The Glue databases and the landing tables. The pipeline makes the Iceberg tables itself,
 * because an update by CloudFormation would erase their pointer to their data.
 */
export class Catalog extends Construct {
  private readonly env: Environment;
  private readonly storage: Storage;

  constructor(scope: Construct, id: string, { env, graph, storage, signpost }: CatalogProps) {
    super(scope, id);
    this.env = env;
    this.storage = storage;
    const catalogId = Stack.of(this).account;

    for (const [name, description] of Object.entries(descriptions)) {
      const database = new CfnDatabase(this, name, {
        catalogId,
        databaseInput: {
          name: databaseName(env, name),
          description,
          parameters: name === 'gold' ? signpost : undefined,
        },
      });
      if (!['landing', 'staging', 'audience'].includes(name))
        database.applyRemovalPolicy(RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE);
      if (name !== 'landing') continue;
      for (const table of graph.models.filter(({ kind }) => kind !== 'sql').map(landingTableOf)) {
        new CfnTable(this, table.name, {
          catalogId,
          databaseName: database.ref,
          tableInput: this.landingInput(table),
        });
      }
    }
  }

  /** Athena works with its caller's rights, so this covers both the entries in Glue and the files beneath them. */
  grant(grantee: IGrantable, { read = [], write = [], create = [], drop = [] }: TableAccess): void {
    const creatable = [...create, ...drop];
    const writable = [...write, ...creatable];
    const allow = (actions: string[], databases: Database[]): void => {
      const names = databases.map((database) => databaseName(this.env, database));
      const resources = names.flatMap((name) => [`database/${name}`, `table/${name}/*`]);
      if (names.length > 0) this.allow(grantee, actions, resources);
    };
    allow(readActions, [...read, ...writable]);
    allow(['UpdateTable'], writable);
    allow(['CreateTable'], creatable);
    allow(['DeleteTable'], drop);
    this.allow(grantee, ['GetDatabase'], ['database/default']);

    const prefixOf = (database: Database): string =>
      database === 'landing' ? 'landing/' : tablesPrefix(database);
    this.storage.grant(grantee, { read: read.map(prefixOf), own: writable.map(prefixOf) });
  }

  /** The right to read those tables, such as `gold.fact_matches`, and no other of their databases. */
  grantReadTables(grantee: IGrantable, tables: string[]): void {
    const places = tables.map((table) => ({ layer: layerOf(table), name: table.split('.')[1] }));
    const resources = places.flatMap(({ layer, name }) => {
      const database = databaseName(this.env, layer);
      return [`database/${database}`, `table/${database}/${name}`];
    });
    this.allow(grantee, readActions, unique(resources));
    this.allow(grantee, ['GetDatabase'], ['database/default']);
    this.storage.grant(grantee, { read: places.map(({ layer, name }) => `${tablesPrefix(layer)}${name}/`) });
  }

  private allow(grantee: IGrantable, actions: string[], resources: string[]): void {
    Grant.addToPrincipal({
      grantee,
      actions: actions.map((action) => `glue:${action}`),
      resourceArns: ['catalog', ...resources].map((resource) =>
        Stack.of(this).formatArn({ service: 'glue', resource }),
      ),
    });
  }

  private landingInput(table: Table): CfnTable.TableInputProperty {
    const { bucket } = this.storage;
    return {
      name: flatName(table.name),
      description: table.description,
      tableType: 'EXTERNAL_TABLE',
      partitionKeys: [{ name: 'batch', type: 'string', comment: 'Every query must name its batch.' }],
      // With projection, a batch can be read as soon as it is written, and nothing has to be registered.
      parameters: {
        'projection.enabled': 'true',
        'projection.batch.type': 'injected',
        // biome-ignore lint/suspicious/noTemplateCurlyInString: Athena fills it in
        'storage.location.template': bucket.s3UrlForObject(batchPrefix(table, '${batch}')),
      },
      storageDescriptor: {
        location: bucket.s3UrlForObject(landingPrefix(table)),
        columns: table.columns.map((column) => ({
          name: column.name,
          type: hiveType(column),
          comment: commentOf(column),
        })),
        inputFormat: 'org.apache.hadoop.mapred.TextInputFormat',
        outputFormat: 'org.apache.hadoop.hive.ql.io.HiveIgnoreKeyTextOutputFormat',
        // AWS warns that the OpenX SerDe can lose or invent rows.
        serdeInfo: { serializationLibrary: 'org.apache.hive.hcatalog.data.JsonSerDe' },
      },
    };
  }
}
