import { describe, test } from 'vitest';
import { serve } from '../../lib/demo/site.ts';
import { HttpClient, userAgent } from '../../lib/http/client.ts';
import { FetchError, Pause, SourceStoppedError } from '../../lib/http/errors.ts';
import { freshPace } from '../../lib/http/pace.ts';

const ok = { body: 'fine' };
const failing = (status, headers = {}) => ({ status, headers, body: '' });

/** A site that gives these replies in turn and then repeats the last, with a way to make clients for it. */
async function siteWith({ onTestFinished }, ...replies) {
  const received = [];
  const logged = [];
  const site = await serve((_, headers) => replies[Math.min(received.push(headers), replies.length) - 1]);
  onTestFinished(site.close);
  const log = { debug: (line) => logged.push(line) };
  const client = (options = {}) =>
    new HttpClient({ baseUrl: site.baseUrl, requestsPerMinute: 60_000, log, ...options });
  return { ...site, received, logged, client };
}

/** Does what the orchestrator does, without the waiting: each attempt is made by a new client. */
async function acrossPauses(site, pace = freshPace()) {
  for (;;) {
    const http = site.client({ pace: JSON.parse(JSON.stringify({ ...pace, nextRequestAt: 0 })) });
    const outcome = await http.get('/').catch((error) => error);
    pace = http.pace;
    if (!(outcome instanceof Pause)) return { outcome, pace };
  }
}

describe.concurrent('the HTTP client', () => {
  test('says who it is, and asks whether its copy is still good', async ({ expect, onTestFinished }) => {
    const site = await siteWith({ onTestFinished }, { ...ok, headers: { etag: '"a"' } }, failing(304));
    const { validators } = await site.client().get('/');
    expect((await site.client().get('/', { validators })).status).toBe(304);
    expect(site.received[1]).toMatchObject({ 'user-agent': userAgent, 'if-none-match': '"a"' });
  });

  test('retries 5xx and 429, and logs each retry', async ({ expect, onTestFinished }) => {
    const site = await siteWith({ onTestFinished }, failing(503), failing(429), ok);
    expect((await site.client().get('/')).bytes.toString()).toBe('fine');
    expect(site.logged).toEqual([expect.stringContaining('503'), expect.stringContaining('429')]);
  });

  test('leaves other statuses to the source', async ({ expect, onTestFinished }) => {
    const site = await siteWith({ onTestFinished }, failing(404));
    expect((await site.client().get('/')).status).toBe(404);
    expect(site.requests).toHaveLength(1);
  });

  test('names the cause when no reply comes', async ({ expect, onTestFinished }) => {
    const site = await siteWith(
      { onTestFinished },
      { headers: { 'content-encoding': 'gzip' }, body: 'not gzip' },
    );
    const http = site.client({ pace: { ...freshPace(), faults: 3 } });
    await expect(http.get('/')).rejects.toThrow(/the request failed \(.+\)/);
  });

  test('refuses a reply past the size limit without a retry', async ({ expect, onTestFinished }) => {
    const site = await siteWith(
      { onTestFinished },
      { ...ok, headers: { 'content-length': String(2 ** 29) } },
    );
    await expect(site.client().get('/')).rejects.toThrow('256 MB');
    expect(site.requests).toHaveLength(1);
  });

  test('follows a redirect, unless a header could carry a secret along', async ({
    expect,
    onTestFinished,
  }) => {
    const elsewhere = await siteWith({ onTestFinished }, ok);
    const site = await siteWith({ onTestFinished }, failing(302, { location: elsewhere.baseUrl }));
    expect((await site.client().get('/', { headers: { 'x-auth-token': 'secret' } })).status).toBe(302);
    expect(elsewhere.requests).toEqual([]);
    expect((await site.client().get('/')).status).toBe(200);
  });

  test.for([
    ['seconds', () => '30'],
    ['a date', () => new Date(Date.now() + 600_000).toUTCString()],
  ])('hands a long Retry-After in %s to the orchestrator', async ([, value], { expect, onTestFinished }) => {
    const site = await siteWith({ onTestFinished }, failing(429, { 'retry-after': value() }));
    const pause = await site
      .client()
      .get('/')
      .catch((error) => error);
    expect(pause).toBeInstanceOf(Pause);
    expect(pause.seconds).toBeGreaterThan(20);
  });

  test('keeps to a wait that the client before it began', async ({ expect, onTestFinished }) => {
    const site = await siteWith({ onTestFinished }, ok);
    const first = site.client({ requestsPerMinute: 1 });
    await first.get('/');
    await expect(site.client({ pace: first.pace }).get('/')).rejects.toThrow(Pause);
    expect(site.requests).toHaveLength(1);
  });

  test('gives up after four faults, even with a pause after each', async ({ expect, onTestFinished }) => {
    const site = await siteWith({ onTestFinished }, failing(503, { 'retry-after': '30' }));
    const { outcome, pace } = await acrossPauses(site);
    expect(outcome).toEqual(new FetchError('the server answered 503'));
    expect(site.requests).toHaveLength(4);
    expect(pace.faults).toBe(0);
  });

  test('fails a request that is always told to wait, and then the source', async ({
    expect,
    onTestFinished,
  }) => {
    const site = await siteWith({ onTestFinished }, failing(429, { 'retry-after': '30' }));
    const first = await acrossPauses(site);
    const second = await acrossPauses(site, first.pace);
    expect([first.outcome.name, second.outcome.name]).toEqual(['FetchError', 'SourceStoppedError']);
    expect(site.requests).toHaveLength(12);
    expect(second.pace).toEqual(freshPace());
  });

  test('stops the source when told to wait for a day', async ({ expect, onTestFinished }) => {
    const site = await siteWith({ onTestFinished }, failing(429, { 'retry-after': '86400' }));
    await expect(site.client().get('/')).rejects.toThrow(SourceStoppedError);
    expect(site.requests).toHaveLength(1);
  });
});
