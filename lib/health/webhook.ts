import { ExpectedError } from '../base/errors.ts';
import type { Alert } from './alerts.ts';

const timeoutMs = 10_000;

/** Slack reads these three as markup, with which a source's text could make a link or call a whole channel. */
function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** Posts in Slack's format. The URL is a secret, so no error repeats it. */
export async function postToWebhook(url: string, { subject, text }: Alert): Promise<void> {
  const reply = await fetch(url.trim(), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ text: escaped(`*${subject}*\n${text}`) }),
    redirect: 'manual',
    signal: AbortSignal.timeout(timeoutMs),
  }).catch((error) => {
    throw new ExpectedError(`the webhook could not be reached (${error.cause?.code ?? error.name})`);
  });
  await reply.body?.cancel();
  if (!reply.ok) throw new ExpectedError(`the webhook answered ${reply.status}`);
}
