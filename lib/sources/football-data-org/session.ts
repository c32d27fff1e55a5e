import { z } from 'zod';
import { competitionByCode } from '../../football/competitions.ts';
import { splitSeason } from '../../football/seasons.ts';
import type { HttpClient, HttpReply, Validators } from '../../http/client.ts';
import { FetchError, SourceStoppedError } from '../../http/errors.ts';
import type { ServerHints } from '../../http/pace.ts';
import type { Answer, Session, Task } from '../source.ts';
import { competitionsPath, readSeasonPath, scorerLimit } from './paths.ts';

export const tokenVariable = 'FOOTBALL_DATA_TOKEN';

const tokenAdvice = `Check ${tokenVariable}, or on AWS the secret, against the token in your account.`;
const counterHeaders = ['x-requests-available-minute', 'x-requests-available', 'x-requestsavailable'];
/** The highest limit that the provider is known to accept. */
const safeScorerLimit = 'limit=50';
/** A real token has 32 characters. A short stand-in could be an ordinary word of a reply. */
const shortestTokenToHide = 12;

const errorBody = z.object({ message: z.string().optional(), error: z.coerce.string().optional() });

function messageIn({ bytes }: HttpReply): string {
  try {
    const { message, error } = errorBody.parse(JSON.parse(bytes.toString()));
    return message ?? error ?? '';
  } catch {
    return '';
  }
}

function numberIn(text: string | null | undefined): number | undefined {
  return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function readHints(reply: HttpReply): ServerHints {
  const header = (name: string): number | undefined => numberIn(reply.headers.get(name));
  const requestsLeft = counterHeaders.map(header).find((count) => count !== undefined);
  const resetSeconds = header('x-requestcounter-reset');
  if (reply.status !== 429) return { requestsLeft, resetSeconds };
  const toldSeconds = numberIn(/wait ([\d.]+) second/i.exec(messageIn(reply))?.[1]);
  return { requestsLeft: 0, resetSeconds: toldSeconds ?? resetSeconds };
}

/** The competition and season that a path asks for, as the configuration names them. */
function seasonNameOf(path: string): string | undefined {
  const asked = readSeasonPath(path);
  const competition = asked && competitionByCode('org', asked.code);
  if (!asked || !competition) return undefined;
  const season = competition.isCalendarYear ? asked.year : splitSeason(asked.year);
  return `${competition.id} ${season} (${competition.championship}, ${asked.code})`;
}

export class ApiSession implements Session {
  private readonly http: HttpClient;
  private readonly token: string;
  /** Seasons that the plan lacks. Their other feeds would only be refused too. */
  private readonly refused = new Set<string>();

  constructor(http: HttpClient, token = '') {
    this.http = http;
    this.token = token.trim();
  }

  async fetch({ path }: Task, validators?: Validators): Promise<Answer> {
    const seasonName = seasonNameOf(path);
    if (seasonName && this.refused.has(seasonName)) return { kind: 'absent' };
    const reply = await this.get(path, validators);
    if (reply.status === 200) return { kind: 'file', bytes: reply.bytes, validators: reply.validators };
    if (reply.status === 304) return { kind: 'unchanged' };

    const message = messageIn(reply).replaceAll(this.token, '[token]').slice(0, 200);
    const answer = message ? `${reply.status}: ${message}` : reply.status;
    const isTokenRefused =
      reply.status === 401 ||
      (reply.status === 400 && /token/i.test(message)) ||
      (reply.status === 403 && path === competitionsPath);
    if (isTokenRefused) throw new SourceStoppedError(`the API refused the token (${answer}). ${tokenAdvice}`);
    if (reply.status === 400 && path.endsWith(scorerLimit)) {
      // A pause would start the task again from the limit that was refused.
      await this.http.sleepUntilDue();
      return this.fetch({ path: path.replace(scorerLimit, safeScorerLimit) }, validators);
    }
    const isMatches = path.includes('/matches');
    if (reply.status === 403) {
      if (seasonName && isMatches) this.refused.add(seasonName);
      return { kind: 'absent', reason: `${seasonName ?? 'it'} is outside your plan and was skipped (403)` };
    }
    if (reply.status !== 404) throw new FetchError(`the API answered ${answer}`);
    // A knockout cup has no standings and not every referee has a page, so only missing matches are news.
    return { kind: 'absent', reason: isMatches ? `the provider has no ${seasonName} (404)` : undefined };
  }

  private async get(path: string, validators?: Validators): Promise<HttpReply> {
    // Checked here because the error that `fetch` throws for such a header would quote it.
    if (!/^[!-~]+$/.test(this.token)) {
      throw new SourceStoppedError(`the token is empty or has a character that no token has. ${tokenAdvice}`);
    }
    const reply = await this.http.get(path, {
      headers: { 'x-auth-token': this.token },
      validators,
      readHints,
    });
    if (this.token.length < shortestTokenToHide || !reply.bytes.includes(this.token)) return reply;
    return { ...reply, bytes: Buffer.from(reply.bytes.toString().replaceAll(this.token, '[token]')) };
  }
}
