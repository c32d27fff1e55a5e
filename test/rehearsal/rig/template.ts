// Reads a synthesized template as CloudFormation would, with every reference resolved.
import { readFileSync } from 'node:fs';
import { accountId, arn, region } from './account.ts';

const pseudoParameters = { 'AWS::AccountId': accountId, 'AWS::Region': region, 'AWS::Partition': 'aws' };

/** For each type of resource that others refer to: what `Ref` gives, and its ARN. */
const identities = {
  'AWS::Athena::WorkGroup': (_id, { Name }) => ({ Ref: Name }),
  'AWS::Events::Rule': (id) => ({ Ref: id, Arn: arn('events', `rule/${id}`) }),
  'AWS::Glue::Database': (_id, { DatabaseInput }) => ({ Ref: DatabaseInput.Name }),
  'AWS::IAM::Role': (id) => ({ Ref: id, Arn: `arn:aws:iam::${accountId}:role/${id}` }),
  'AWS::Lambda::Function': (id) => ({ Ref: id, Arn: arn('lambda', `function:${id}`) }),
  'AWS::Logs::LogGroup': (id) => ({ Ref: id, Arn: arn('logs', `log-group:${id}:*`) }),
  'AWS::QuickSight::DataSet': (_id, { Name }) => ({ Arn: arn('quicksight', `dataset/${Name}`) }),
  'AWS::QuickSight::DataSource': (_id, { Name }) => ({ Arn: arn('quicksight', `datasource/${Name}`) }),
  'AWS::S3::Bucket': (_id, { BucketName }) => ({ Ref: BucketName, Arn: `arn:aws:s3:::${BucketName}` }),
  'AWS::SNS::Topic': (id) => ({ Ref: arn('sns', id) }),
  'AWS::StepFunctions::StateMachine': (_id, { StateMachineName }) => ({
    Ref: arn('states', `stateMachine:${StateMachineName}`),
    Arn: arn('states', `stateMachine:${StateMachineName}`),
  }),
};

export class Template {
  readonly path: string;
  private readonly resources;

  constructor(path: string) {
    this.path = path;
    this.resources = JSON.parse(readFileSync(path, 'utf8')).Resources;
  }

  /** The properties of each resource of a type, with its logical id and metadata. */
  all(type: string) {
    return Object.keys(this.resources)
      .filter((id) => this.resources[id].Type === type)
      .map((id) => ({
        id,
        metadata: this.resources[id].Metadata,
        ...this.resolve(this.resources[id].Properties),
      }));
  }

  /** The roles' policies. CDK moves part of a long inline policy into a managed one. */
  policies() {
    return [...this.all('AWS::IAM::Policy'), ...this.all('AWS::IAM::ManagedPolicy')];
  }

  private attribute(id: string, name: string) {
    const { Type, Properties } = this.resources[id];
    const { BucketName, DatabaseInput, Name, StateMachineName } = Properties ?? {};
    const names = this.resolve({
      BucketName,
      Name,
      StateMachineName,
      DatabaseInput: { Name: DatabaseInput?.Name },
    });
    const value = identities[Type]?.(id, names)[name];
    if (value === undefined) throw new Error(`The rig does not know ${name} of ${Type}`);
    return value;
  }

  private resolve(value) {
    if (Array.isArray(value)) return value.map((item) => this.resolve(item));
    if (value === null || typeof value !== 'object') return value;
    if (value.Ref) return pseudoParameters[value.Ref] ?? this.attribute(value.Ref, 'Ref');
    if (value['Fn::GetAtt']) return this.attribute(value['Fn::GetAtt'][0], value['Fn::GetAtt'][1]);
    if (value['Fn::Join']) return this.resolve(value['Fn::Join'][1]).join(value['Fn::Join'][0]);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.resolve(item)]));
  }
}
