import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { IsoDate } from '../base/dates.ts';

export interface SiteReply {
  status?: number;
  headers?: Record<string, string>;
  body: string | Uint8Array;
}

/** Answers a request. Undefined is a 404. */
export type Responder = (url: URL, headers: IncomingHttpHeaders) => SiteReply | undefined;

/** Invented data in one source's formats, to be read by that source's real code. */
export interface DemoSource {
  name: string;
  /** Its configuration, apart from enabled and baseUrl. */
  settings: Record<string, unknown>;
  /** The value for its secret, if it has one. */
  secret?: string;
  /** The site as it stands on that day. */
  site?(today: IsoDate): Responder;
  /** Why this machine cannot fetch the site, if it cannot. */
  obstacle?(): Promise<string | undefined>;
  /** What a user would pass to `ingest`, by file name. */
  files?: Record<string, string>;
}

export interface RunningSite {
  baseUrl: string;
  /** The path and query of every request so far. */
  requests: string[];
  close(): Promise<void>;
}

/** Serves on a free loopback port. */
export async function serve(respond: Responder): Promise<RunningSite> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url ?? '/', `http://${request.headers.host}`);
    requests.push(url.pathname + url.search);
    const reply = respond(url, request.headers) ?? { status: 404, body: 'Not Found' };
    response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
