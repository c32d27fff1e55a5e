import { exec } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { serve } from '../../lib/demo/site.ts';
import { scratchFolder } from '../support/lake.ts';

const root = join(import.meta.dirname, '../..');
const page = readFileSync(join(root, 'docs/adding-a-source.md'), 'utf8');

/** The page's code blocks, each with the paragraph above it. */
const blocks = [...page.matchAll(/^(.*)\n\n```(\w+)\n([\s\S]*?)^(?=```)/gm)].map(
  ([, lead, language, code]) => ({
    lead,
    language,
    code,
  }),
);
const codeIn = (wanted) => blocks.find(({ language }) => language === wanted).code;

describe('a newcomer who follows docs/adding-a-source.md', () => {
  const checkout = scratchFolder();

  async function shell(command) {
    // The copy is not installed, so npx would look for the command in a registry.
    const local = command.replace(/^npx pitchlake/, 'node bin/pitchlake.js');
    return (await promisify(exec)(local, { cwd: checkout })).stdout;
  }

  function write(path, content) {
    mkdirSync(dirname(join(checkout, path)), { recursive: true });
    writeFileSync(join(checkout, path), content);
  }

  beforeAll(() => {
    for (const name of ['bin', 'lib', 'scripts', 'sql', 'package.json', 'tsconfig.json']) {
      cpSync(join(root, name), join(checkout, name), { recursive: true });
    }
    symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'), 'junction');
    for (const { lead, code } of blocks) {
      const [, verb, path] = /^(Create|Import it in) `(.+?)`/.exec(lead) ?? [];
      if (verb === 'Create') write(path, code);
      else if (path)
        write(path, code + readFileSync(join(root, path), 'utf8').replace(/,?\s*\];/, ', rainfall];'));
    }
  });

  it('writes code that passes the type check', async () => {
    write(
      'tsconfig.source.json',
      JSON.stringify({ extends: './tsconfig.json', include: ['lib/sources/rainfall'] }),
    );
    await expect(shell('node node_modules/typescript/bin/tsc -p tsconfig.source.json')).resolves.toBe('');
  });

  it('gets the gold table that the page shows', async () => {
    let printed = '';
    for (const command of codeIn('sh').trim().split('\n')) printed = await shell(command);
    expect(printed.replaceAll('\r', '')).toBe(codeIn('text'));
  });

  it('can fetch from a stand-in', async () => {
    const site = await serve(() => ({ body: 'city,date,rain_mm\nOxlow,2025-03-03,1\n' }));
    write('pitchlake.yaml', `sources: { rainfall: { baseUrl: "${site.baseUrl}" } }`);
    await shell('npx pitchlake run --source rainfall --select gold.rainfall_by_city').finally(site.close);
    expect(await shell(codeIn('sh').trim().split('\n').at(-1))).toContain('Oxlow,3,13.5');
  });
});
