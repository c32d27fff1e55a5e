import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { IsoDate } from '../base/dates.ts';
import { sources } from '../sources/index.ts';
import { demoSources } from './index.ts';
import { type DemoSource, type RunningSite, serve } from './site.ts';

export interface Demo {
  /** The content of a configuration file that points every source at its site. */
  config: { sources: Record<string, object> };
  /** The names of the sources that have a site. */
  sources: string[];
  /** By the name of the environment variable that would hold each. */
  secrets: Record<string, string | undefined>;
  close(): Promise<void>;
}

/** Serves the demo's sites on loopback, as they stand on that day. */
export async function serveDemo(today: IsoDate, demos: readonly DemoSource[] = demoSources): Promise<Demo> {
  const sites: RunningSite[] = [];
  const demo: Demo = {
    config: { sources: {} },
    sources: [],
    secrets: {},
    close: async () => void (await Promise.all(sites.map((site) => site.close()))),
  };
  for (const { name, settings, secret, site } of demos) {
    if (!site) continue;
    const running = await serve(site(today));
    sites.push(running);
    demo.sources.push(name);
    demo.config.sources[name] = {
      enabled: true,
      baseUrl: running.baseUrl,
      requestsPerMinute: 60_000,
      ...settings,
    };
    const variable = sources.find((source) => source.name === name)?.fetcher?.secret?.variable;
    if (variable) demo.secrets[variable] = secret;
  }
  return demo;
}

/** Writes the files that a user would bring into a folder, and gives their paths. */
export async function writeDemoFiles(folder: string): Promise<string[]> {
  await mkdir(folder, { recursive: true });
  const files = demoSources.flatMap((demo) => Object.entries(demo.files ?? {}));
  await Promise.all(files.map(([name, content]) => writeFile(join(folder, name), content)));
  return files.map(([name]) => join(folder, name));
}
