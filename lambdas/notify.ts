import middy from '@middy/core';
import { z } from 'zod';
import { deploymentName, webhookSecretName } from '../lib/aws/names.ts';
import { postToWebhook } from '../lib/health/webhook.ts';
import { env } from './shared/files.ts';
import { readNamedSecret } from './shared/secrets.ts';

const topicEvent = z.object({
  Records: z.array(z.object({ Sns: z.object({ Subject: z.string().nullish(), Message: z.string() }) })),
});

/** It listens to the topic, so that the webhook also hears what the alarm and the rules say. Lambda retries it twice. */
export const handler = middy().handler(async (event) => {
  const url = await readNamedSecret(webhookSecretName(env));
  if (!url) return;
  for (const { Sns } of topicEvent.parse(event).Records) {
    await postToWebhook(url, { subject: Sns.Subject ?? deploymentName(env), text: Sns.Message });
  }
});
