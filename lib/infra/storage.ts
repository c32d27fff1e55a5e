import { Duration, RemovalPolicy, Stack, Validations } from 'aws-cdk-lib';
import { Grant, type IGrantable } from 'aws-cdk-lib/aws-iam';
import { BlockPublicAccess, Bucket, BucketEncryption, type CfnBucket } from 'aws-cdk-lib/aws-s3';
import { Construct } from 'constructs';
import { inboxDonePrefix, resultsPrefix, summariesPrefix, uploadsPrefix } from '../aws/names.ts';
import { tablesPrefix } from '../engines/athena-dialect.ts';

/** Nothing else expires: an expiry under a published table would corrupt it. */
const daysKept: Record<string, number> = {
  [inboxDonePrefix]: 30,
  [uploadsPrefix]: 30,
  [summariesPrefix]: 30,
  [resultsPrefix]: 7,
  // Steps delete these themselves, unless they die.
  'landing/': 7,
  [tablesPrefix('staging')]: 7,
};

const objectActions = {
  read: ['s3:GetObject'],
  write: ['s3:PutObject', 's3:AbortMultipartUpload', 's3:ListMultipartUploadParts'],
  delete: ['s3:DeleteObject'],
};

/** For each right, the keys that it covers. One that ends in `/` is a prefix. */
export type FileAccess = Partial<Record<keyof typeof objectActions | 'own', string[]>>;

/** The one bucket, with the raw files, the tables and the pipeline's state. */
export class Storage extends Construct {
  readonly bucket: Bucket;

  constructor(scope: Construct, id: string, name: string) {
    super(scope, id);
    const { account, region } = Stack.of(this);
    this.bucket = new Bucket(this, 'Bucket', {
      bucketName: `${name}-${account}-${region}`,
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      // Kept when the stack goes, but not when its first deploy fails, or the name would block the second.
      removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
      lifecycleRules: [
        { abortIncompleteMultipartUploadAfter: Duration.days(1) },
        ...Object.entries(daysKept).map(([prefix, days]) => ({ prefix, expiration: Duration.days(days) })),
      ],
    });
    // The bucket's own `eventBridgeEnabled` would deploy a Lambda to set this.
    (this.bucket.node.defaultChild as CfnBucket).notificationConfiguration = {
      eventBridgeConfiguration: { eventBridgeEnabled: true },
    };
    Validations.of(this.bucket).acknowledge({
      id: 'AwsSolutions-S1',
      reason: 'The bucket is private to one owner, and access logs would outgrow the data.',
    });
  }

  /** `own` is all three rights. Listing is not limited by prefix, or S3 would answer 403 for a missing key. */
  grant(grantee: IGrantable, { own = [], ...access }: FileAccess): void {
    const allow = (actions: string[], keys: string[] = []): void => {
      const resourceArns = keys.map((key) => this.bucket.arnForObjects(key.replace(/\/$/, '/*')));
      if (keys.length > 0) Grant.addToPrincipal({ grantee, actions, resourceArns });
    };
    allow(Object.values(objectActions).flat(), own);
    allow(objectActions.read, access.read);
    allow(objectActions.write, access.write);
    allow(objectActions.delete, access.delete);
    Grant.addToPrincipal({
      grantee,
      actions: ['s3:ListBucket', 's3:GetBucketLocation', 's3:ListBucketMultipartUploads'],
      resourceArns: [this.bucket.bucketArn],
    });
  }
}
