import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../base/errors.ts';
import type { Log } from '../base/log.ts';
import { release } from '../base/package.ts';
import { countOf } from '../base/text.ts';
import { fileTooLarge, maxFileBytes } from '../input/limits.ts';
import { FetchError, Pause, SourceStoppedError } from './errors.ts';
import { afterHints, afterRequest, freshPace, notBefore, type PaceState, type ServerHints } from './pace.ts';

export const userAgent = `pitchlake/${release.version} (self-hosted football data pipeline)`;

const timeoutMs = 60_000;
const firstBackoffMs = 250;
/** A request fails after this many network faults and 5xx, or after this many 429s. */
const mostFaults = 4;
const mostRefusals = 6;
/** A longer wait is handed to the orchestrator, so that no Lambda is paid to sleep. */
const longestSleepMs = 5000;
/** A longer wait is left to the next run. */
const longestWaitMs = 15 * 60_000;

/** What a server needs in order to answer "not modified". */
export interface Validators {
  etag?: string;
  lastModified?: string;
}

export interface HttpReply {
  status: number;
  headers: Headers;
  bytes: Buffer;
  validators: Validators;
}

export interface RequestOptions {
  headers?: Record<string, string>;
  validators?: Validators;
  /** Reads a server's own way of reporting its rate limit. Retry-After is always read. */
  readHints?: (reply: HttpReply) => ServerHints;
}

export interface ClientOptions {
  baseUrl: string;
  /** This client's share of the source's rate. */
  requestsPerMinute: number;
  log: Log;
  /** Where the client before this one left off. */
  pace?: PaceState;
}

function retryAfterMs(headers: Headers): number {
  const value = headers.get('retry-after') ?? '';
  const waitMs = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Math.max(0, waitMs || 0);
}

async function readBody(response: Response): Promise<Buffer> {
  if (Number(response.headers.get('content-length')) > maxFileBytes) {
    await response.body?.cancel();
    throw new FetchError(fileTooLarge);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxFileBytes) throw new FetchError(fileTooLarge);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Makes one request at a time to one source, no faster than its rate and its server allow. */
export class HttpClient {
  pace: PaceState;
  private readonly options: ClientOptions;

  constructor(options: ClientOptions) {
    this.options = options;
    this.pace = options.pace ?? freshPace();
  }

  urlOf(path: string): string {
    return this.options.baseUrl.replace(/\/+$/, '') + path;
  }

  /** How long until the rate and the server's hints allow the next request. */
  waitMs(): number {
    return Math.max(0, this.pace.nextRequestAt - Date.now());
  }

  /** Waits until a request is allowed and counts it. `get` does this itself; a browser must ask. */
  async takeTurn(): Promise<void> {
    const waitMs = this.waitMs();
    if (waitMs > longestSleepMs && waitMs <= longestWaitMs) throw new Pause(Math.ceil(waitMs / 1000));
    await this.sleepUntilDue();
    this.pace = afterRequest(this.pace, this.options.requestsPerMinute, Date.now());
  }

  /** For a task that is halfway through, and would lose its work in a pause. */
  async sleepUntilDue(): Promise<void> {
    if (this.waitMs() > longestWaitMs) {
      const minutes = Math.round(this.waitMs() / 60_000);
      this.stop(`the rate limit asks for a wait of ${minutes} minutes, which is longer than a run waits`);
    }
    // A timer can fire a millisecond early, which would count the request in the minute that is ending.
    while (this.waitMs() > 0) await sleep(this.waitMs());
  }

  /** Retries network faults, 429 and 5xx. Any other status is returned for the source to judge. */
  async get(path: string, request: RequestOptions = {}): Promise<HttpReply> {
    const url = this.urlOf(path);
    for (;;) {
      await this.takeTurn();
      const reply = await this.send(url, request);
      if (typeof reply === 'string') {
        this.countFault(url, reply);
        continue;
      }
      this.heed(reply, request);
      if (reply.status === 429) this.countRefusal(url);
      else if (reply.status >= 500) this.countFault(url, `the server answered ${reply.status}`);
      else {
        this.pace = { ...this.pace, faults: 0, refusals: 0 };
        return reply;
      }
    }
  }

  private heed(reply: HttpReply, { readHints }: RequestOptions): void {
    const now = Date.now();
    const hinted = afterHints(this.pace, readHints?.(reply) ?? {}, this.options.requestsPerMinute, now);
    this.pace = notBefore(hinted, now + retryAfterMs(reply.headers));
  }

  private countFault(url: string, cause: string): void {
    const faults = this.pace.faults + 1;
    this.pace = { ...this.pace, faults: faults % mostFaults };
    if (faults === mostFaults) throw new FetchError(cause);
    this.backOff(url, cause, faults);
  }

  /** One request that is always refused fails alone. A second one shows that all would be. */
  private countRefusal(url: string): void {
    const refusals = this.pace.refusals + 1;
    this.pace = { ...this.pace, refusals };
    const cause = `the server answered 429 (too many requests) ${countOf(refusals, 'time')} in a row`;
    if (refusals === 2 * mostRefusals) this.stop(cause);
    if (refusals === mostRefusals) throw new FetchError(cause);
    this.backOff(url, cause, Math.min(refusals % mostRefusals, 3));
  }

  private backOff(url: string, cause: string, failures: number): void {
    const backoffMs = firstBackoffMs * 2 ** (failures - 1) * (1 + Math.random());
    this.pace = notBefore(this.pace, Date.now() + backoffMs);
    this.options.log.debug(`${url}: ${cause}, so a retry follows in ${(this.waitMs() / 1000).toFixed(1)} s`);
  }

  private stop(cause: string): never {
    this.pace = freshPace();
    throw new SourceStoppedError(`${cause}. The next run will ask again.`);
  }

  /** The reply, or why none came. */
  private async send(
    url: string,
    { headers = {}, validators = {} }: RequestOptions,
  ): Promise<HttpReply | string> {
    try {
      const response = await fetch(url, {
        headers: {
          'user-agent': userAgent,
          ...(validators.etag && { 'if-none-match': validators.etag }),
          ...(validators.lastModified && { 'if-modified-since': validators.lastModified }),
          ...headers,
        },
        // A header may hold a secret, which a redirect would hand to another host.
        redirect: Object.keys(headers).length > 0 ? 'manual' : 'follow',
        signal: AbortSignal.timeout(timeoutMs),
      });
      return {
        status: response.status,
        headers: response.headers,
        bytes: await readBody(response),
        validators: {
          etag: response.headers.get('etag') ?? undefined,
          lastModified: response.headers.get('last-modified') ?? undefined,
        },
      };
    } catch (error) {
      if (error instanceof FetchError) throw error;
      const cause = error instanceof Error && error.cause ? error.cause : error;
      return `the request failed (${messageOf(cause) || 'no connection'})`;
    }
  }
}
