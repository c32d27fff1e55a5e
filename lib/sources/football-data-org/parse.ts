import { BadFileError } from '../../base/errors.ts';
import type { Document } from '../../input/document.ts';
import type { Findings } from '../findings.ts';
import { Item } from './item.ts';
import { readArea, readCompetition } from './read-catalogue.ts';
import { readMatch, readMatches } from './read-matches.ts';
import { readPerson, readTeam, readTeams } from './read-people.ts';
import { readScorers, readStandings } from './read-rankings.ts';

type Reader = (item: Item) => void;

/** A reply that is a list, by the field that holds it. */
const listReaders: Record<string, Reader> = {
  matches: readMatches,
  standings: readStandings,
  scorers: readScorers,
  teams: readTeams,
  competitions: (reply) => reply.list('competitions').forEach(readCompetition),
  areas: (reply) => reply.list('areas').forEach(readArea),
};

/** A reply that is one thing, by a field that only such a thing has. */
const singleReaders: Record<string, Reader> = {
  utcDate: readMatch,
  tla: readTeam,
  currentSeason: readCompetition,
  parentAreaId: readArea,
  nationality: readPerson,
  dateOfBirth: readPerson,
};

const listOpening = /"(matches|standings|scorers|teams|competitions|areas)"\s*:\s*\[/;
const envelope = /"(filters|resultSet)"\s*:\s*\{/;
const ownField = /"(utcDate|tla|currentSeason|parentAreaId|dateOfBirth|playedGames|errorCode)"\s*:/;

/** Judged on the start of the text, so that a reply that was cut off is refused as one and not passed over. */
export async function recognises(document: Document): Promise<boolean> {
  const head = document.head();
  return /^\s*\{/.test(head) && (ownField.test(head) || (envelope.test(head) && listOpening.test(head)));
}

export async function parse(document: Document, findings: Findings): Promise<void> {
  if (document.isHtml()) throw new BadFileError('it is a web page, not a reply of the API');
  const reply = new Item(document.json(), findings);

  const list = Object.keys(listReaders).find((key) => reply.hasList(key));
  if (list) {
    // Until a season's first goal, a list of scorers is rightly empty.
    if (list !== 'scorers' && reply.list(list).length === 0) {
      findings.warnings.push(`it lists no ${list}, so nothing was changed`);
    }
    return listReaders[list]?.(reply);
  }

  const mark = Object.keys(singleReaders).find((key) => reply.keys().includes(key));
  if (mark && reply.has('id')) {
    // One match says nothing of the rest of its season.
    findings.isPartial = mark === 'utcDate';
    return singleReaders[mark]?.(reply);
  }

  const error = reply.text('message') ?? reply.text('error');
  throw new BadFileError(
    error
      ? `it is an error from football-data.org and holds no data ("${error}")`
      : 'it holds none of the lists or records of version 4 of the football-data.org API',
  );
}
