import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { packageRoot, release } from '../base/package.ts';
import type { Lake } from '../pipeline/lake.ts';
import { sources } from '../sources/index.ts';
import { contentId } from './content.ts';
import { readContent } from './read.ts';

/** Where the report is kept among the lake's files. */
export const reportKey = 'report.html';

const logo =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 22" fill="none" stroke="#3ecf8e" stroke-width="1.8" aria-hidden="true">' +
  '<rect x="1" y="1" width="28" height="20" rx="3"/><circle cx="15" cy="11" r="4"/><path d="M15 1v20M1 7h4v8H1M29 7h-4v8h4"/></svg>';

/** scripts/build.js bundles lib/report/page into these. */
function readBundle(file: string): Promise<string> {
  return readFile(join(packageRoot, 'dist', 'report', file), 'utf8');
}

/** One page that needs no network. The lake's text enters it only as base64, so none of it can become markup. */
export async function renderReport({ engine, graph }: Pick<Lake, 'engine' | 'graph'>): Promise<string> {
  const [content, script, style] = await Promise.all([
    readContent(engine, graph),
    readBundle('main.js'),
    readBundle('style.css'),
  ]);
  const policy = `default-src 'none'; script-src 'sha256-${hash('sha256', script, 'base64')}'; style-src 'unsafe-inline'; font-src data:; img-src data:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>pitchlake</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(logo)}">
<style>${style}</style>
</head>
<body>
<header><div><span class="brand">${logo}pitchlake</span><nav aria-label="Sections"></nav><p class="stamp"></p></div></header>
<main aria-busy="true"><noscript>This report draws its tables and charts with JavaScript, which is turned off.</noscript></main>
<footer>
<h2>Sources</h2>
<ul>${sources.map(({ credit }) => `<li>${credit}</li>`).join('')}</ul>
<p>Made by pitchlake ${release.version}, with Observable Plot and the Inter typeface.</p>
</footer>
<script type="application/octet-stream" id="${contentId}">${gzipSync(JSON.stringify(content)).toString('base64')}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}
