import type { HTMLElement } from 'node-html-parser';
import { BadFileError } from '../../base/errors.ts';
import { countOf } from '../../base/text.ts';
import type { Findings } from '../findings.ts';
import { matches } from './datasets.ts';
import { readHtml, textAt } from './html.ts';
import { hasEnough, readListPage } from './list-page.ts';
import { isMatchPage, readMatchPage } from './match-page.ts';
import { addMatches } from './sighting.ts';
import { browserTimeZone, type Context } from './site.ts';
import { addStatistics } from './statistics.ts';

export function parsePage(html: string, context: Context, findings: Findings): void {
  const root = readHtml(html);
  if (context.match || (!context.list && isMatchPage(root))) parseMatchPage(root, context, findings);
  else parseListPage(root, context, findings);
}

function changedShape(root: HTMLElement, lacking: string): BadFileError {
  const title = textAt(root, 'title').slice(0, 80) || 'untitled';
  return new BadFileError(
    `the page ("${title}") ${lacking}: the site has changed its shape, or has blocked the request`,
  );
}

function parseListPage(root: HTMLElement, context: Context, findings: Findings): void {
  const page = readListPage(root, { list: context.list, timeZone: context.list && browserTimeZone });
  const found = context.list ? page.count : page.sightings.length;
  if (found === 0 && !page.isEmpty) throw changedShape(root, 'has no list of matches that can be read');
  addMatches(page.sightings, { season: page.season, askedFor: context.competition }, findings);
  const records = findings.recordsOf(matches);
  if (findings.rejected.length > records.length) {
    throw changedShape(
      root,
      `has mostly matches that cannot be used (the first because ${findings.rejected[0]?.reason})`,
    );
  }

  if (hasEnough(page, context.since) === false) {
    findings.isPartial = true;
    findings.warnings.push(
      `only ${page.count} of the ${page.total} matches that the page counts were loaded`,
    );
  }
  const rendered = records.filter((record) => record.read_from === 'rendered').length;
  if (rendered > 0) {
    const lacking = context.list ? 'half-time scores' : 'half-time scores and kick-off times';
    findings.warnings.push(
      `${countOf(rendered, 'match', 'matches')} had no feed, and came from the rendered page without ${lacking}`,
    );
  }
}

function parseMatchPage(root: HTMLElement, context: Context, findings: Findings): void {
  const page = readMatchPage(root);
  if (context.match) {
    if (page.id && page.id !== context.match)
      throw new BadFileError(`it is the page of another match (${page.id})`);
    if (page.statistics.length === 0) throw changedShape(root, 'has no statistics that can be read');
    addStatistics({ ...context, match: context.match, isLive: page.isLive }, page.statistics, findings);
    return;
  }
  if (!page.id) throw changedShape(root, 'does not say which match it is');
  if (page.sighting?.heading) addMatches([page.sighting], {}, findings);
  else if (page.statistics.length === 0)
    throw changedShape(root, 'has neither a match nor statistics that can be read');
  // The page names no season, so its statistics find their match by id alone.
  if (page.statistics.length > 0)
    addStatistics({ match: page.id, isLive: page.isLive }, page.statistics, findings);
}
