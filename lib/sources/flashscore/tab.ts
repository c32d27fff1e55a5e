import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, HTTPRequest, HTTPResponse, Page } from 'puppeteer-core';
import { userAgent } from '../../http/client.ts';
import { FetchError } from '../../http/errors.ts';
import { fileTooLarge, maxFileBytes } from '../../input/limits.ts';
import { browserTimeZone } from './site.ts';

export interface LoadedFeed {
  /** The last part of its address, such as `df_st_1_Ab3dEf7h`. */
  name: string;
  status: number;
  text: string;
}

const neededResources = new Set(['document', 'script', 'xhr', 'fetch', 'preflight']);
const navigationTimeoutMs = 45_000;
const longestWaitMs = 20_000;
/** A page that has asked for nothing for this long has shown all that it will. */
const quietMs = 1500;
const pollMs = 25;

/** One tab of the browser, which loads only what a page needs to get its data, and keeps the feeds that it gets. */
export class Tab {
  /** Since the page was opened. */
  feeds: LoadedFeed[] = [];
  private readonly page: Page;
  private readonly pending = new Set<HTTPRequest>();
  private lastActiveAt = 0;

  private constructor(page: Page) {
    this.page = page;
  }

  static async open(browser: Browser, isAllowed: (url: string) => boolean): Promise<Tab> {
    const page = await browser.newPage();
    const tab = new Tab(page);
    await page.setUserAgent({ userAgent: `${await browser.userAgent()} ${userAgent}` });
    await page.emulateTimezone(browserTimeZone);
    await page.setBypassServiceWorker(true);
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      const isNeeded = neededResources.has(request.resourceType()) && request.frame()?.parentFrame() == null;
      const isSent = isNeeded && isAllowed(request.url());
      if (isSent) tab.pending.add(request);
      // A request may be gone by now, with the page that made it.
      (isSent ? request.continue() : request.abort('blockedbyclient')).catch(() => {});
    });
    page.on('requestfinished', (request) => tab.settle(request));
    page.on('requestfailed', (request) => tab.settle(request));
    return tab;
  }

  private async settle(request: HTTPRequest): Promise<void> {
    const name = /\/x\/feed\/([^/?]+)/.exec(request.url())?.[1];
    const response = request.response();
    if (name && response && request.method() !== 'OPTIONS') {
      const { feeds } = this;
      const text = await response.text().catch(() => undefined);
      if (text !== undefined) feeds.push({ name, status: response.status(), text });
    }
    if (this.pending.delete(request)) this.lastActiveAt = Date.now();
  }

  async visit(url: string): Promise<HTTPResponse | null> {
    // Otherwise an address that differs only after `#` would load nothing.
    if (url.includes('#')) await this.page.goto('about:blank');
    this.feeds = [];
    this.pending.clear();
    return this.page.goto(url, { waitUntil: 'domcontentloaded', timeout: navigationTimeoutMs });
  }

  /** Whether the condition came true before the page fell quiet. */
  async waitFor(condition: () => boolean | Promise<boolean>): Promise<boolean> {
    const start = Date.now();
    while (!(await condition())) {
      const isQuiet = this.pending.size === 0 && Date.now() - Math.max(start, this.lastActiveAt) > quietMs;
      if (isQuiet || Date.now() - start > longestWaitMs) return false;
      await sleep(pollMs);
    }
    return true;
  }

  /** Whether every request so far has been answered. */
  isIdle(): boolean {
    return this.pending.size === 0;
  }

  count(selector: string): Promise<number> {
    return this.page.evaluate((wanted) => document.querySelectorAll(wanted).length, selector);
  }

  async html(): Promise<string> {
    const html = await this.page.content();
    if (html.length > maxFileBytes) throw new FetchError(fileTooLarge);
    return html;
  }

  /** Finds "show more matches" by its words, since the news has a button of the same kind, and can press it. */
  showMore(action: 'find' | 'press'): Promise<boolean> {
    return this.page.evaluate((shouldPress) => {
      const button = [...document.querySelectorAll<HTMLElement>('a, button')].find((element) => {
        const target = new URL(element.getAttribute('href') ?? '', location.href);
        const leadsAway = target.protocol.startsWith('http') && target.pathname !== location.pathname;
        return (
          /show more matches|mostrar mais jogos/i.test(element.textContent ?? '') &&
          !leadsAway &&
          element.checkVisibility()
        );
      });
      if (button && shouldPress) {
        document.querySelector<HTMLElement>('#onetrust-reject-all-handler')?.click();
        // Should the page's own handler be missing, the link would load the page anew.
        addEventListener('click', (event) => event.preventDefault(), { once: true });
        button.click();
      }
      return button !== undefined;
    }, action === 'press');
  }
}
