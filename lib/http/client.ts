import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import { messageOf } from '../base/errors.ts';
import type { Log } from '../base/log.ts';
import { release } from '../base/package.ts';
import { fileTooLarge, maxFileBytes } from '../input/limits.ts';
import { FetchError, Pause } from './errors.ts';

export const userAgent = `pitchlake/${release.version} (self-hosted football data pipeline)`;

const timeoutMs = 60_000;
const retries = 3;
/** A longer wait is handed to the orchestrator, so that no Lambda is paid to sleep. */
const longestSleepMs = 5000;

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
  /** Reads a server's own way of saying how many seconds to wait before the next request. */
  waitHint?: (reply: HttpReply) => number | undefined;
}

export interface ClientOptions {
  baseUrl: string;
  /** This client's share of the source's rate. */
  requestsPerMinute: number;
  log: Log;
}

class PassingFault extends FetchError {}

function retryAfterSeconds(headers: Headers): number | undefined {
  const value = headers.get('retry-after');
  if (!value) return undefined;
  const seconds = /^\d+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return seconds > 0 ? seconds : undefined;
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

/** Makes one request at a time to one source, at a steady rate. */
export class HttpClient {
  private readonly options: ClientOptions;
  private nextRequestAt = 0;

  constructor(options: ClientOptions) {
    this.options = options;
  }

  urlOf(path: string): string {
    return this.options.baseUrl.replace(/\/+$/, '') + path;
  }

  /** How long until the rate and the server's hints allow the next request. */
  waitMs(): number {
    return Math.max(0, this.nextRequestAt - Date.now());
  }

  /** Waits until a request is allowed and counts it. `get` does this itself; a browser must ask. */
  async takeTurn(): Promise<void> {
    const waitMs = this.waitMs();
    if (waitMs > longestSleepMs) throw new Pause(Math.ceil(waitMs / 1000));
    await sleep(waitMs);
    this.nextRequestAt = Date.now() + 60_000 / this.options.requestsPerMinute;
  }

  /** Retries network faults, 429 and 5xx. Any other status is returned for the source to judge. */
  get(path: string, request: RequestOptions = {}): Promise<HttpReply> {
    const url = this.urlOf(path);
    return pRetry(() => this.attempt(url, request), {
      retries,
      minTimeout: 250,
      randomize: true,
      shouldRetry: ({ error }) => error instanceof PassingFault,
      onFailedAttempt: ({ error, attemptNumber }) =>
        this.options.log.debug(
          `${url}: attempt ${attemptNumber} failed, to retry if it can pass: ${error.message}`,
        ),
    });
  }

  private async attempt(url: string, request: RequestOptions): Promise<HttpReply> {
    await this.takeTurn();
    const reply = await this.send(url, request);
    const waitSeconds = request.waitHint?.(reply) ?? retryAfterSeconds(reply.headers) ?? 0;
    this.nextRequestAt = Math.max(this.nextRequestAt, Date.now() + waitSeconds * 1000);
    if (reply.status === 429 || reply.status >= 500) {
      throw new PassingFault(`the server answered ${reply.status}`);
    }
    return reply;
  }

  private async send(url: string, { headers = {}, validators = {} }: RequestOptions): Promise<HttpReply> {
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
      throw new PassingFault(`the request failed (${messageOf(cause) || 'no connection'})`);
    }
  }
}
