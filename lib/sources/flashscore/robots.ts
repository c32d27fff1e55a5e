import robotsModule from 'robots-parser';
import { type HttpClient, userAgent } from '../../http/client.ts';
import { FetchError, SourceStoppedError } from '../../http/errors.ts';

// The package exports the function itself, though its types say that it is under `default`.
const robotsParser = robotsModule as unknown as typeof robotsModule.default;

export interface Robots {
  /** The rules say nothing about other hosts. */
  allows(url: string): boolean;
  crawlDelayMs: number;
}

/** As RFC 9309 has it: without the file everything is allowed, and when it cannot be fetched nothing is. */
export async function fetchRobots(http: HttpClient): Promise<Robots> {
  const reply = await http.get('/robots.txt').catch((error: unknown) => {
    if (!(error instanceof FetchError)) throw error;
    throw new SourceStoppedError(`no page is fetched without the site's robots.txt, and ${error.message}`);
  });
  const rules = robotsParser(http.urlOf('/robots.txt'), reply.status === 200 ? reply.bytes.toString() : '');
  return {
    allows: (url) => rules.isAllowed(url, userAgent) !== false,
    crawlDelayMs: (rules.getCrawlDelay(userAgent) ?? 0) * 1000,
  };
}
