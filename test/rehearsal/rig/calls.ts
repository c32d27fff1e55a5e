// Says which IAM actions, on which resources, a request to AWS needs.
import { arn } from './account.ts';

export interface Permission {
  action: string;
  resource: string;
  /** Condition keys, such as `s3:prefix`. */
  context?: Record<string, string>;
}

export interface Call {
  /** The access key: a function's logical id, or `owner` for the command line and the tests. */
  caller: string;
  /** Such as `s3:PutObject`. */
  operation: string;
  permissions: Permission[];
  /** Made by Athena with the caller's rights. */
  isOnBehalf: boolean;
}

const bucketArn = (path: string) => `arn:aws:s3:::${path}`;

export function s3Request(method: string, url: URL, headers, body: Buffer, status: number) {
  const [bucket, ...parts] = url.pathname.slice(1).split('/').map(decodeURIComponent);
  const key = parts.join('/');
  const on = (action: string, path: string) => ({ action: `s3:${action}`, resource: bucketArn(path) });
  const needs = (operation: string, ...permissions: Permission[]) => ({
    operation: `s3:${operation}`,
    permissions,
  });
  const object = `${bucket}/${key}`;

  if (url.searchParams.has('delete')) {
    const keys = Array.from(body.toString().matchAll(/<Key>(.*?)<\/Key>/g), (match) => match[1]);
    return needs('DeleteObject', ...keys.map((each) => on('DeleteObject', `${bucket}/${each}`)));
  }
  if (!key) {
    const action = method === 'PUT' ? 'CreateBucket' : 'ListBucket';
    return needs(action, on(action, bucket));
  }
  if (method === 'GET' || method === 'HEAD') {
    // Without ListBucket, a missing key is a 403.
    return needs('GetObject', on('GetObject', object), ...(status === 404 ? [on('ListBucket', bucket)] : []));
  }
  const action = method === 'DELETE' ? 'DeleteObject' : 'PutObject';
  const reads = [headers['if-match'] && object, headers['x-amz-copy-source']?.replace(/^\//, '')];
  const alsoReads = reads.filter(Boolean).map((path) => on('GetObject', decodeURIComponent(path)));
  return needs(action, on(action, object), ...alsoReads);
}

/** Glue checks an action against the catalog, the database and the table together. */
export function gluePermissions(action: string, input) {
  const database = action === 'GetDatabase' ? input.Name : input.DatabaseName;
  const table = input.TableInput?.Name ?? input.TableName ?? (action === 'GetTables' ? '*' : input.Name);
  const resources = ['catalog'];
  if (database) resources.push(`database/${database}`);
  if (input.DatabaseName && table) resources.push(`table/${database}/${table}`);
  return resources.map((resource) => ({ action: `glue:${action}`, resource: arn('glue', resource) }));
}

/** Besides the workgroup, Athena uses the caller's rights for its catalog and its result files. */
export function athenaPermissions(action: string, workGroup: string, outputLocation: string) {
  const folder = outputLocation.replace('s3://', '');
  const results = bucketArn(`${folder}query.csv`);
  const permissions = [{ action: `athena:${action}`, resource: arn('athena', `workgroup/${workGroup}`) }];
  if (action === 'GetQueryResults') permissions.push({ action: 's3:GetObject', resource: results });
  if (action === 'StartQueryExecution') {
    permissions.push(
      { action: 'athena:GetDataCatalog', resource: arn('athena', 'datacatalog/AwsDataCatalog') },
      ...gluePermissions('GetDatabase', { Name: 'default' }),
      { action: 's3:GetBucketLocation', resource: bucketArn(folder.split('/')[0]) },
      { action: 's3:PutObject', resource: results },
      { action: 's3:AbortMultipartUpload', resource: results },
    );
  }
  return permissions;
}
