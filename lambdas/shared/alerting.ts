import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import { z } from 'zod';
import { clientSettings } from '../../lib/aws/clients.ts';
import { deploymentName } from '../../lib/aws/names.ts';
import type { Alert, Alerting } from '../../lib/health/alerts.ts';
import { env } from './files.ts';

const TopicArn = z.string().parse(process.env.PITCHLAKE_ALERT_TOPIC);
const sns = new SNSClient(clientSettings);

async function send({ subject, text }: Alert): Promise<void> {
  await sns.send(new PublishCommand({ TopicArn, Subject: subject, Message: text }));
}

/** The topic passes each alert on to the email address and the webhook. */
export const alerting: Alerting = {
  lakeName: `${deploymentName(env)} on AWS`,
  channels: [{ name: 'topic', send }],
};
