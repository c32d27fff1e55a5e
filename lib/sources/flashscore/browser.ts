import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core';
import { messageOf } from '../../base/errors.ts';
import { SourceStoppedError } from '../../http/errors.ts';

/** The user's own Chrome if they name one, else the bundled build, else a Chrome in its usual place. */
async function launches(browserPath: string | undefined): Promise<LaunchOptions[]> {
  // Chrome refuses to start its sandbox as root.
  const own = { args: process.getuid?.() === 0 ? ['--no-sandbox'] : [], headless: true };
  const executablePath = browserPath ?? process.env.PUPPETEER_EXECUTABLE_PATH;
  if (executablePath && !process.env.AWS_LAMBDA_FUNCTION_NAME) return [{ ...own, executablePath }];
  const installed = { ...own, channel: 'chrome' as const };
  if (process.platform !== 'linux' || process.arch !== 'x64') return [installed];
  const { bundledLaunches } = await import('./bundled-chromium.ts');
  return [...(await bundledLaunches()), installed];
}

/** Starts a browser that makes no requests of its own and can look up only those hosts, which may start with `*.`. */
export async function launchBrowser(hosts: string[], browserPath?: string): Promise<Browser> {
  const quiet = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-domain-reliability',
    '--disable-quic',
    '--disable-sync',
    '--no-pings',
    `--host-resolver-rules=${['MAP * ~NOTFOUND', ...hosts.map((host) => `EXCLUDE ${host}`)].join(', ')}`,
  ];
  const errors: unknown[] = [];
  const keep = (error: unknown): undefined => void errors.push(error);
  for (const options of (await launches(browserPath).catch(keep)) ?? []) {
    // Over a pipe, the browser ends with this process however that ends. Signals are the command's to handle.
    const browser = await puppeteer
      .launch({
        ...options,
        args: [...(options.args ?? []), ...quiet],
        pipe: true,
        handleSIGTERM: false,
        handleSIGHUP: false,
      })
      .catch(keep);
    if (browser) return browser;
  }
  throw new SourceStoppedError(
    `no browser could be started (${messageOf(errors[0]).split('\n')[0]}). ` +
      'Install Chrome, or name a Chrome or Chromium in sources.flashscore.browserPath or PUPPETEER_EXECUTABLE_PATH.',
  );
}
