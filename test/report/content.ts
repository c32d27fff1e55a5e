import { gunzipSync } from 'node:zlib';
import { contentId } from '../../lib/report/content.ts';
import { unpack } from '../../lib/report/packs.ts';
import { queries } from '../../lib/report/queries.ts';

/** The rows of one query, as a report's page holds them. */
export function rowsInReport(html, name) {
  const [, encoded] = new RegExp(`id="${contentId}">([^<]*)<`).exec(html);
  const { packs } = JSON.parse(gunzipSync(Buffer.from(encoded, 'base64')).toString());
  return Object.entries(packs[name]).flatMap(([key, pack]) =>
    unpack(pack, queries[name]).map((row) => ({ key, ...row })),
  );
}
