import { Stack } from 'aws-cdk-lib';
import { CfnNamedQuery, CfnWorkGroup } from 'aws-cdk-lib/aws-athena';
import { Grant, type IGrantable } from 'aws-cdk-lib/aws-iam';
import { Construct } from 'constructs';
import { resultsPrefix } from '../aws/names.ts';
import type { Storage } from './storage.ts';

interface WorkGroupProps {
  name: string;
  description: string;
  storage: Storage;
  /** Athena cancels a query that scans more. */
  scanLimitGigabytes: number;
}

/** An Athena workgroup with a results folder of its own, since whoever can read a result has the data. */
export class WorkGroup extends Construct {
  private readonly resource: CfnWorkGroup;
  private readonly storage: Storage;
  private readonly resultsFolder: string;

  constructor(
    scope: Construct,
    id: string,
    { name, description, storage, scanLimitGigabytes }: WorkGroupProps,
  ) {
    super(scope, id);
    this.storage = storage;
    this.resultsFolder = `${resultsPrefix}${name}/`;
    this.resource = new CfnWorkGroup(this, 'Resource', {
      name,
      description,
      // Without this, a workgroup that has been used cannot be deleted.
      recursiveDeleteOption: true,
      workGroupConfiguration: {
        enforceWorkGroupConfiguration: true,
        engineVersion: { selectedEngineVersion: 'Athena engine version 3' },
        bytesScannedCutoffPerQuery: scanLimitGigabytes * 1e9,
        publishCloudWatchMetricsEnabled: false,
        resultConfiguration: {
          outputLocation: storage.bucket.s3UrlForObject(this.resultsFolder),
          encryptionConfiguration: { encryptionOption: 'SSE_S3' },
        },
      },
    });
  }

  saveQuery(query: { name: string; description: string; database: string; queryString: string }): void {
    new CfnNamedQuery(this, query.name, { ...query, workGroup: this.resource.ref });
  }

  grantUse(grantee: IGrantable): void {
    const allow = (actions: string[], resource: string): void => {
      const resourceArns = [Stack.of(this).formatArn({ service: 'athena', resource })];
      Grant.addToPrincipal({ grantee, actions: actions.map((action) => `athena:${action}`), resourceArns });
    };
    allow(
      ['StartQueryExecution', 'GetQueryExecution', 'GetQueryResults', 'StopQueryExecution', 'GetWorkGroup'],
      `workgroup/${this.resource.ref}`,
    );
    allow(['GetDataCatalog'], 'datacatalog/AwsDataCatalog');
    this.storage.grant(grantee, { read: [this.resultsFolder], write: [this.resultsFolder] });
  }
}
