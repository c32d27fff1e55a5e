import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../lib/sources/flashscore/browser.ts';

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** A reader of reports, in a Chromium that can look up no host. */
export class Reader {
  /** Errors and warnings of the page, dialogs, and requests for anything but the file itself. */
  mishaps = [];

  static async start() {
    const reader = new Reader();
    reader.browser = await launchBrowser([]);
    reader.page = await reader.browser.newPage();
    reader.page
      .on('pageerror', (error) => reader.mishaps.push(error.message))
      .on('console', (message) => reader.mishaps.push(message.text()))
      .on('dialog', (dialog) => reader.mishaps.push(dialog.message()) && dialog.dismiss())
      .on('request', (request) => /^(file|data):/.test(request.url()) || reader.mishaps.push(request.url()));
    return reader;
  }

  async open(file, address, { width = 1280, scheme = 'light' } = {}) {
    await this.page.goto('about:blank');
    await this.page.setViewport({ width, height: 800 });
    await this.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
    await this.page.goto(`${pathToFileURL(file)}#${address}`);
    await this.drawn();
  }

  drawn() {
    return this.page.waitForFunction(() => !document.querySelector('[aria-busy], .chart:empty'));
  }

  /** Does something that changes the address, and waits for what it leads to. */
  async follow(action) {
    const before = await this.page.$('h1');
    await action(this.page);
    await this.page.waitForFunction((heading) => !heading.isConnected, {}, before);
    await this.drawn();
  }

  texts(selector) {
    return this.page.$$eval(selector, (elements) => elements.map((element) => element.textContent));
  }

  async figures() {
    const values = await this.texts('dd');
    return Object.fromEntries((await this.texts('dt')).map((label, index) => [label, values[index]]));
  }

  /** The cells of a card's table, which for a chart is the one behind "Show the numbers". */
  async rows(title) {
    const card = await this.page.$(`::-p-xpath(//section[h2 = "${title}"])`);
    await card.evaluate((element) => element.querySelector('summary')?.click());
    await card.waitForSelector('table');
    return card.$$eval('tbody tr', (rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
  }

  async violations() {
    await this.page.evaluate(axe);
    const { violations } = await this.page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
  }
}
