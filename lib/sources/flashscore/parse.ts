import { BadFileError } from '../../base/errors.ts';
import type { Document } from '../../input/document.ts';
import type { Findings } from '../findings.ts';
import { isFeed, matchesOfFeed, statisticsOfFeed } from './feed.ts';
import { looksLikeRecords, parseRecords } from './records.ts';
import { addMatches } from './sighting.ts';
import { type Context, contextSchema } from './site.ts';
import { addStatistics, rowsOfText, type StatisticRow } from './statistics.ts';

const fewestRowsOfText = 5;

/** A whole page, which may begin with a comment that says where it came from. A lone row names no competition. */
function isPage(document: Document): boolean {
  return /^\s*(<!--.*?-->\s*)?<(!doctype html|html|head|body)/is.test(document.head());
}

export async function recognises(document: Document): Promise<boolean> {
  if (isPage(document))
    return /cjs\.initialFeeds|event__match|duelParticipant|wcl-statistics|og:url[^>]*flashscore/.test(
      document.text(),
    );
  const head = document.head();
  return looksLikeRecords(document) || isFeed(head) || rowsOfText(head).length >= fewestRowsOfText;
}

export async function parse(document: Document, findings: Findings): Promise<void> {
  const context = contextSchema.parse(document.context);
  if (looksLikeRecords(document)) return parseRecords(document, findings);
  const text = document.text();
  if (isFeed(text)) return parseFeed(text, document.origin, context, findings);
  if (isPage(document) || context.list || context.match) {
    const { parsePage } = await import('./parse-page.ts');
    return parsePage(text, context, findings);
  }
  addBareStatistics(rowsOfText(text), document.origin, context, findings);
}

function parseFeed(text: string, origin: string, context: Context, findings: Findings): void {
  if (/÷[^~]*$/.test(text.slice(text.lastIndexOf('~') + 1))) {
    findings.warnings.push('the feed is cut off, so its last record is left out');
  }
  const sightings = matchesOfFeed(text);
  if (sightings.length > 0) addMatches(sightings, {}, findings);
  else addBareStatistics(statisticsOfFeed(text), origin, context, findings);
}

/** The last word of eight letters and digits in the file's name that is neither a plain word nor a number. */
function matchIdIn(origin: string): string | undefined {
  const words = origin.replace(/^.*[/\\]/, '').split(/[^A-Za-z\d]/);
  return words.findLast((word) => word.length === 8 && !/^([A-Z]?[a-z]+|\d+)$/.test(word));
}

/** A feed or text of statistics does not name its match. The request for it does, or else the file's name. */
function addBareStatistics(rows: StatisticRow[], origin: string, context: Context, findings: Findings): void {
  if (rows.length === 0)
    throw new BadFileError('it holds neither matches nor the statistics of a whole match');
  const match = context.match ?? matchIdIn(origin);
  if (!match) {
    throw new BadFileError(
      "its statistics do not say which match they are of. Put the site's id of the match in the file's name, as in df_st_1_Ab3dEf7h.txt",
    );
  }
  addStatistics({ ...context, match }, rows, findings);
}
