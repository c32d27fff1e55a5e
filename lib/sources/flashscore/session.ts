import pRetry from 'p-retry';
import type { Browser } from 'puppeteer-core';
import { ExpectedError, messageOf } from '../../base/errors.ts';
import type { HttpClient } from '../../http/client.ts';
import { FetchError, SourceStoppedError } from '../../http/errors.ts';
import { notBefore } from '../../http/pace.ts';
import type { Answer, Session, SessionContext, Task } from '../source.ts';
import { launchBrowser } from './browser.ts';
import type { Settings } from './plan.ts';
import { fetchRobots, type Robots } from './robots.ts';
import { scrapeList, scrapeStatistics } from './scrape.ts';
import { contextSchema } from './site.ts';
import { Tab } from './tab.ts';

/** Where the real site keeps its scripts and feeds. Adverts and trackers live elsewhere, and are not loaded. */
const siteHosts = ['*.flashscore.com', '*.flashscore.com.br', '*.flashscore.ninja', '*.lsapp.eu'];
const mostRefusalsInARow = 5;
/** A site that asks for a longer wait is left alone until the next run. */
const longestSleepSeconds = 60;

class PassingFault extends FetchError {}

/** One browser and one tab for all the pages of a lane. */
export class BrowserSession implements Session {
  private readonly http: HttpClient;
  private readonly settings: Settings;
  private readonly hosts: string[];
  private robots?: Robots;
  private browser?: Browser;
  private tab?: Tab;
  private refusalsInARow = 0;

  constructor({ http, settings }: SessionContext<Settings>) {
    this.http = http;
    this.settings = settings;
    const { hostname } = new URL(http.urlOf('/'));
    this.hosts = /\.flashscore\.com(\.br)?$/.test(hostname) ? siteHosts : [hostname];
  }

  async fetch(task: Task): Promise<Answer> {
    this.robots ??= await fetchRobots(this.http);
    if (this.robots.crawlDelayMs > longestSleepSeconds * 1000) {
      throw new SourceStoppedError("the site's robots.txt asks for more than a minute between pages");
    }
    if (!this.robots.allows(this.http.urlOf(task.path)))
      throw new FetchError("the site's robots.txt bars this page");
    return pRetry(() => this.attempt(task), {
      retries: 2,
      minTimeout: 250,
      randomize: true,
      shouldRetry: ({ error }) => error instanceof PassingFault,
    });
  }

  async close(): Promise<void> {
    const { browser } = this;
    this.browser = undefined;
    this.tab = undefined;
    await browser?.close().catch(() => browser.process()?.kill('SIGKILL'));
  }

  private async attempt(task: Task): Promise<Answer> {
    try {
      this.browser ??= await launchBrowser(this.hosts, this.settings.browserPath);
      this.tab ??= await Tab.open(this.browser, (url) => this.isAllowed(url));
      return await this.scrape(this.tab, task);
    } catch (error) {
      if (error instanceof ExpectedError) throw error;
      // The browser may have crashed or hung, so the next attempt starts another.
      await this.close();
      throw new PassingFault(`the browser could not load the page (${messageOf(error)})`);
    }
  }

  private async scrape(tab: Tab, task: Task): Promise<Answer> {
    const context = contextSchema.parse(task.context);
    await this.takeTurn();
    const response = await tab.visit(this.http.urlOf(task.path));
    const status = response?.status() ?? 200;
    this.refusalsInARow = status === 403 || status === 429 ? this.refusalsInARow + 1 : 0;
    if (status === 404 && context.match) return { kind: 'absent', reason: 'the site has no such page (404)' };
    if (status >= 400)
      throw this.failure(status, Number(response?.headers()['retry-after']), Buffer.from(await tab.html()));
    return context.match
      ? scrapeStatistics(tab, context.match)
      : scrapeList(tab, context, () => this.takeTurn());
  }

  private failure(status: number, retryAfterSeconds: number, evidence: Buffer): FetchError {
    const answered = `the site answered ${status}`;
    if (this.refusalsInARow >= mostRefusalsInARow || retryAfterSeconds > longestSleepSeconds) {
      return new SourceStoppedError(
        `${answered} and is refusing the scraper, so no more pages are asked for`,
        evidence,
      );
    }
    if (retryAfterSeconds > 0) this.holdBack(retryAfterSeconds * 1000);
    if (status === 429 || status >= 500) return new PassingFault(answered, evidence);
    return new FetchError(status === 403 ? `${answered}: it has blocked the request` : answered, evidence);
  }

  /** It sleeps where the client would pause, since a pause ends the browser and loses what a list has loaded. */
  private async takeTurn(): Promise<void> {
    await this.http.sleepUntilDue();
    await this.http.takeTurn();
    this.holdBack(this.robots?.crawlDelayMs ?? 0);
  }

  private holdBack(waitMs: number): void {
    this.http.pace = notBefore(this.http.pace, Date.now() + waitMs);
  }

  private isAllowed(url: string): boolean {
    const { hostname } = new URL(url);
    const isSite = this.hosts.some((host) =>
      host.startsWith('*') ? hostname.endsWith(host.slice(1)) : hostname === host,
    );
    return isSite && this.robots?.allows(url) === true;
  }
}
