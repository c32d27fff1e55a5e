import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../../lib/demo/site.ts';
import { HttpClient } from '../../../lib/http/client.ts';
import { FetchError, Pause, SourceStoppedError } from '../../../lib/http/errors.ts';
import { seasonPath } from '../../../lib/sources/football-data-org/paths.ts';
import { ApiSession } from '../../../lib/sources/football-data-org/session.ts';

const token = 'an-invented-token-0123456789';
const error = (status, message) => ({ status, body: JSON.stringify({ message, errorCode: status }) });

async function sessionWith(respond, secret = token) {
  const site = await serve(respond);
  onTestFinished(site.close);
  const http = new HttpClient({ baseUrl: site.baseUrl, requestsPerMinute: 60_000, log: { debug() {} } });
  const session = new ApiSession(http, secret);
  const ask = (feed) => session.fetch({ path: seasonPath('PL', 2025, feed) }).catch((thrown) => thrown);
  return { ask, requests: site.requests };
}

test('a wrong token stops the source with a message that does not repeat it', async () => {
  const { ask, requests } = await sessionWith(() => error(400, `Your API token ${token} is invalid.`));
  const stop = await ask('matches');
  expect(stop).toBeInstanceOf(SourceStoppedError);
  expect(stop.message).toContain('FOOTBALL_DATA_TOKEN');
  expect(stop.message).not.toContain(token);
  expect(requests).toHaveLength(1);
});

test('a token with a line break inside is neither sent nor shown', async () => {
  const { ask, requests } = await sessionWith(() => ({ body: '{}' }), 'first-half\nsecond-half');
  expect((await ask('matches')).message).toMatch(/^the token is empty or has a character/);
  expect(requests).toEqual([]);
});

test('a token is sent without the line end that was pasted with it, and hidden if a reply echoes it', async () => {
  const { ask } = await sessionWith((_, headers) => ({ body: `<${headers['x-auth-token']}>` }), `${token}\n`);
  expect((await ask('matches')).bytes.toString()).toBe('<[token]>');
});

test('any other 400 fails only its task', async () => {
  const { ask } = await sessionWith(() => error(400, 'No such filter.'));
  expect(await ask('matches')).toEqual(new FetchError('the API answered 400: No such filter.'));
});

test('a competition outside the plan is skipped by name, for the price of one request', async () => {
  const { ask, requests } = await sessionWith(() => error(403, 'Restricted.'));
  expect((await ask('matches')).reason).toMatch(/england-premier-league 2025\/2026.* outside your plan/);
  expect(await ask('teams')).toEqual({ kind: 'absent' });
  expect(requests).toHaveLength(1);
});

test('a cup without standings is no news', async () => {
  const { ask } = await sessionWith(() => ({ status: 404, body: '{"error":404}' }));
  expect(await ask('standings')).toEqual({ kind: 'absent' });
});

test('a limit on scorers that the API refuses is lowered', async () => {
  const { ask } = await sessionWith(({ searchParams }) =>
    Number(searchParams.get('limit')) > 100 ? error(400, 'Limit too high.') : { body: '{}' },
  );
  expect((await ask('scorers')).kind).toBe('file');
});

test.each(['X-Requests-Available-Minute', 'X-Requests-Available', 'X-RequestsAvailable'])(
  'when %s reaches 0 the next request waits for the reset',
  async (counter) => {
    const { ask, requests } = await sessionWith(() => ({
      headers: { [counter]: '0', 'X-RequestCounter-Reset': '40' },
      body: '{}',
    }));
    expect((await ask('matches')).kind).toBe('file');
    expect(await ask('teams')).toBeInstanceOf(Pause);
    expect(requests).toHaveLength(1);
  },
);

test('a 429 waits for as long as its message says', async () => {
  const { ask } = await sessionWith(() => error(429, 'Too many. Wait 33 seconds.'));
  expect((await ask('matches')).seconds).toBe(34);
});
