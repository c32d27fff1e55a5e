import { App, Stack } from 'aws-cdk-lib';
import { Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Lakehouse, type LakehouseProps, loadConfig } from 'pitchlake';

const app = new App({ outdir: 'cdk.out' });
const stack = new Stack(app, 'Football');
const lake = new Lakehouse(stack, 'Lake', { env: 'prod', config: loadConfig('pitchlake.yaml', 'prod') });

const notebook = new Role(stack, 'Notebook', { assumedBy: new ServicePrincipal('sagemaker.amazonaws.com') });
lake.catalog.grant(notebook, { read: ['gold'] });
lake.workGroup.grantUse(notebook);
app.synth();

// @ts-expect-error The types are real, and not `any`.
export const wrong: LakehouseProps['env'] = 'production';
