import { hostname } from 'node:os';
import { resolve } from 'node:path';
import { ExpectedError } from '../base/errors.ts';
import type { Alert, Alerting, Channel } from '../health/alerts.ts';
import { postToWebhook } from '../health/webhook.ts';
import type { LocalLake } from './lake.ts';

async function sendEmail(smtpUrl: string, address: string, alert: Alert): Promise<void> {
  if (!/^smtps?:\/\//.test(smtpUrl) || !URL.canParse(smtpUrl)) {
    throw new ExpectedError('PITCHLAKE_SMTP_URL must look like smtps://user:password@host:465');
  }
  const { createTransport } = await import('nodemailer');
  await createTransport(smtpUrl).sendMail({ from: address, to: address, ...alert });
}

/** `secrets` are by the name of the environment variable that holds each. */
export function localAlerting(
  { folder, config }: LocalLake,
  secrets: Record<string, string | undefined>,
): Alerting {
  const { PITCHLAKE_WEBHOOK_URL: webhookUrl, PITCHLAKE_SMTP_URL: smtpUrl } = secrets;
  const { email } = config.alerts;
  const channels: Channel[] = [];
  if (webhookUrl) channels.push({ name: 'webhook', send: (alert) => postToWebhook(webhookUrl, alert) });
  if (email && smtpUrl) channels.push({ name: 'email', send: (alert) => sendEmail(smtpUrl, email, alert) });
  return { lakeName: `${resolve(folder)} on ${hostname()}`, channels };
}
