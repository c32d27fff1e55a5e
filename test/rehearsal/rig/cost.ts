// Prices what a rehearsed day used. US dollars in us-east-1, with no free tier.
import type { Query } from './athena.ts';
import type { Call } from './calls.ts';
import type { Invocation } from './lambda.ts';

const daysPerMonth = 30.4;
const leastBytesScanned = 10e6;
/** The stand-in's timing says nothing of Athena's, so a Lambda is charged this long for every statement. */
const secondsPerStatement = 10;
/** Allowances for what one day cannot count. */
const storedGigabytes = 1;
const loggedGigabytes = 0.05;

interface Day {
  calls: Call[];
  queries: Query[];
  invocations: Invocation[];
  transitions: number;
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/** One line per kind of charge: how much a day uses, and what a month of such days costs. */
export function monthlyCost({ calls, queries, invocations, transitions }: Day, alarms: number) {
  const count = (operations: RegExp) => calls.filter(({ operation }) => operations.test(operation)).length;
  const memoryOf = (functionId: string) =>
    invocations.find((each) => each.functionId === functionId).memorySize / 1024;
  const scans = queries.filter(({ type }) => type === 'DML');
  // Each statement also writes a result file and its metadata.
  const writes = count(/^s3:PutObject/) + 2 * queries.length;
  const gigabyteSeconds =
    sum(invocations.map(({ functionId, seconds }) => seconds * memoryOf(functionId))) +
    sum(queries.map(({ caller, seconds }) => Math.max(0, secondsPerStatement - seconds) * memoryOf(caller)));

  const daily: [string, number, number][] = [
    [
      'Athena, GB scanned',
      sum(scans.map(({ result }) => Math.max(leastBytesScanned, result.bytesScanned))) / 1e9,
      0.005,
    ],
    ['Step Functions, transitions', transitions, 0.025 / 1000],
    ['Lambda, GB-seconds', gigabyteSeconds, 0.0000166667],
    ['Lambda, invocations', invocations.length, 0.2 / 1e6],
    ['S3, writes and lists', writes + count(/^s3:ListBucket/), 0.005 / 1000],
    ['S3, reads', count(/^s3:GetObject/) + count(/^athena:GetQueryResults/), 0.0004 / 1000],
    ['EventBridge, S3 events', writes + count(/^s3:DeleteObject/), 1 / 1e6],
    ['Glue, requests', count(/^glue:/), 1 / 1e6],
    ['Secrets Manager, requests', count(/^secretsmanager:/), 0.05 / 10_000],
  ];
  return [
    ...daily.map(([item, perDay, price]) => ({ item, perDay, dollars: perDay * price * daysPerMonth })),
    {
      item: 'S3 storage, logs and alarms',
      dollars: storedGigabytes * 0.023 + loggedGigabytes * 0.5 + alarms * 0.1,
    },
  ];
}
