import { runSimulation } from '@cloud-copilot/iam-simulate';
import { accountId } from './account.ts';
import type { Permission } from './calls.ts';
import type { Template } from './template.ts';

function policiesOf(template: Template, role: string) {
  const inline = template.all('AWS::IAM::Role').find(({ id }) => id === role).Policies ?? [];
  const attached = template.policies().filter(({ Roles }) => Roles.includes(role));
  return [...inline, ...attached].map((each) => ({
    name: each.PolicyName ?? each.id,
    policy: each.PolicyDocument,
  }));
}

/** Those of the permissions that a synthesized role lacks, each as "action on resource". */
export async function deniedTo(template: Template, roleArn: string, permissions: Permission[]) {
  const identityPolicies = policiesOf(template, roleArn.split('/').at(-1) as string);
  const bucketPolicy = template.all('AWS::S3::BucketPolicy')[0].PolicyDocument;
  const distinct = new Map(permissions.map((each) => [`${each.action} on ${each.resource}`, each]));

  const denied: string[] = [];
  for (const [label, { action, resource, context }] of distinct) {
    const request = {
      principal: roleArn,
      action,
      resource: { resource, accountId: accountId },
      contextVariables: { 'aws:SecureTransport': 'true', ...context },
    };
    const outcome = await runSimulation(
      {
        request,
        identityPolicies,
        resourcePolicy: action.startsWith('s3:') ? bucketPolicy : undefined,
        serviceControlPolicies: [],
        resourceControlPolicies: [],
      },
      {},
    );
    if (outcome.resultType === 'error')
      throw new Error(`Cannot simulate ${label}: ${JSON.stringify(outcome.errors)}`);
    if (outcome.overallResult !== 'Allowed') denied.push(label);
  }
  return denied;
}
