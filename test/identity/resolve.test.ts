import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { slugOf } from '../../lib/base/text.ts';
import { demoSeason } from '../../lib/demo/world.ts';
import { readRulings } from '../../lib/identity/by-configuration.ts';
import { findDoubts, suggestionFor } from '../../lib/identity/doubts.ts';
import { Evidence } from '../../lib/identity/evidence.ts';
import { resolveTeams } from '../../lib/identity/resolve.ts';
import { assignIds } from '../../lib/identity/team-ids.ts';

/** Reports are `[source, date, home, score, away, edition]`. A team is `Name` or `Name@Country`. */
function resolve(reports, aliases = []) {
  const byKey = new Map();
  const nameOf = (source, date, team, score, edition = 'league 2024') => {
    const [text, country = 'England'] = team.split('@');
    const key = `${source} ${team}`;
    if (!byKey.has(key)) byKey.set(key, { source, country, text, slug: slugOf(text), spells: [] });
    const { spells } = byKey.get(key);
    if (!spells.some((spell) => spell.edition === edition)) {
      spells.push({
        edition,
        season: edition.slice(-4),
        sourceRank: source.charCodeAt(0),
        finishedMatches: 0,
        firstDate: date,
      });
    }
    const spell = spells.find((candidate) => candidate.edition === edition);
    Object.assign(spell, { lastDate: date, finishedMatches: spell.finishedMatches + (score ? 1 : 0) });
    return byKey.get(key);
  };
  const rows = reports.map(([source, date, home, score, away, edition], id) => {
    const [homeName, awayName] = [home, away].map((team) => nameOf(source, date, team, score, edition));
    return { id: String(id), source, date, score, edition, home: homeName, away: awayName };
  });
  const couldBeOne = (a, b) =>
    a.source < b.source &&
    a.edition === b.edition &&
    Math.abs(Date.parse(a.date) - Date.parse(b.date)) <= 86_400_000 &&
    (!a.score || !b.score || a.score === b.score);
  const candidates = rows.flatMap((a) =>
    rows
      .filter((b) => couldBeOne(a, b))
      .map((b) => ({
        home: [a.home, b.home],
        away: [a.away, b.away],
        reports: [a.id, b.id],
        hasSameScore: Boolean(a.score && b.score),
      })),
  );
  const names = [...byKey.values()];
  const evidence = new Evidence(candidates);
  const teams = resolveTeams(names, candidates, evidence, readRulings(aliases, names));
  return {
    teams,
    name: (key) => byKey.get(key),
    areOne: (a, b) => teams.areOne([byKey.get(a), byKey.get(b)]),
    doubts: [...findDoubts(teams, names, evidence)].map(suggestionFor),
  };
}

const season = demoSeason('england-premier-league', 2024);
const clubs = [...new Set(season.map(({ home }) => home.club.name))];
const reportsOf = (source, matches, nameOf = (name) => name) =>
  matches.map(({ date, home, away }) => [
    source,
    date,
    nameOf(home.club.name),
    `${home.goals}-${away.goals}`,
    nameOf(away.club.name),
  ]);
/** A name that says nothing of the club. */
const codeOf = (name) => `Side ${'qwzxjkvyhg'[clubs.indexOf(name)]}`;
const both = [...reportsOf('a', season), ...reportsOf('b', season, codeOf)];

describe('results', () => {
  it('join names that have nothing in common', () => {
    const { teams, areOne, doubts } = resolve(both);
    expect(clubs.filter((club) => areOne(`a ${club}`, `b ${codeOf(club)}`))).toEqual(clubs);
    expect([teams.all().length, doubts]).toEqual([10, []]);
  });

  it('win over spelling that misleads', () => {
    const swapped = (name) => (name === clubs[0] ? clubs[1] : name === clubs[1] ? clubs[0] : name);
    const { areOne } = resolve([...reportsOf('a', season), ...reportsOf('b', season, swapped)]);
    expect([areOne(`a ${clubs[0]}`, `b ${clubs[1]}`), areOne(`a ${clubs[0]}`, `b ${clubs[0]}`)]).toEqual([
      true,
      false,
    ]);
  });

  it('never join two clubs, whichever matches each source has', () => {
    const part = fc.subarray(season);
    fc.assert(
      fc.property(part, part, (ofA, ofB) => {
        const { teams } = resolve([...reportsOf('a', ofA), ...reportsOf('b', ofB, codeOf)]);
        for (const team of teams.all()) {
          expect(new Set(team.map(({ source, text }) => (source === 'a' ? codeOf(text) : text))).size).toBe(
            1,
          );
        }
      }),
      { seed: 5, numRuns: 300 },
    );
  });

  it('follow a club that one source renames in mid-season', () => {
    const renamed = (name) => (name === clubs[0] ? 'Reborn' : codeOf(name));
    const { areOne } = resolve([
      ...reportsOf('a', season),
      ...reportsOf('b', season.slice(0, 45), codeOf),
      ...reportsOf('b', season.slice(45), renamed),
    ]);
    expect(areOne('b Reborn', `b ${codeOf(clubs[0])}`)).toBe(true);
  });

  it.each([
    ['a single cup tie', '3-0'],
    ['a fixture', null],
  ])('join a newcomer from %s against a known club', (_, score) => {
    const { areOne } = resolve([
      ...both,
      ['a', '2025-06-01', clubs[0], score, 'Minnows', 'cup 2024'],
      ['b', '2025-06-01', codeOf(clubs[0]), score, 'Tiddlers', 'cup 2024'],
    ]);
    expect(areOne('a Minnows', 'b Tiddlers')).toBe(true);
  });

  it('leave one coincidence in doubt, with the line that settles it', () => {
    const reports = [
      ['a', '2024-09-01', 'Alder', '1-0', 'Birch'],
      ['b', '2024-09-01', 'Quince', '1-0', 'Rowan'],
    ];
    const { teams, doubts } = resolve(reports);
    expect(teams.all()).toHaveLength(4);
    expect(doubts).toContain('- { same: ["Quince", "Alder"], country: "England" }');
    expect(
      resolve(reports, [{ same: ['Quince', 'Alder'], country: 'England' }]).areOne('a Birch', 'b Rowan'),
    ).toBe(true);
  });
});

describe('spelling', () => {
  const seenAs = (...teams) =>
    teams.map(([source, team, edition], index) => [
      source,
      `202${index}-09-01`,
      team,
      '1-0',
      `Opponent ${'qwzx'[index]}`,
      edition ?? `league 202${index}`,
    ]);

  it.each([
    ['case', ['a', "M'Gorse"], ['a', "M'gorse"], true],
    ['a legal form', ['a', 'Penalba'], ['b', 'UD Peñalba'], true],
    ['a region', ['a', 'Alder@Europe'], ['a', 'Alder@Spain'], true],
    ['a continent', ['a', 'Alder@South America'], ['a', 'Alder@Spain'], false],
    ['a country', ['a', 'Alder@Ecuador'], ['b', 'Alder@Spain'], false],
    ['a word', ['a', 'Ashwick City'], ['b', 'Ashwick United'], false],
    ['a letter', ['a', 'Rowanna'], ['a', 'Rowanina'], false],
    ['a reserve team', ['a', 'Alder'], ['b', 'Alder 2'], false],
    ['decades', ['a', 'Alder', 'league 1994'], ['b', 'Alder'], false],
  ])('decides names that differ by %s', (_, one, other, isOneTeam) => {
    expect(resolve(seenAs(one, other)).areOne(one.slice(0, 2).join(' '), other.slice(0, 2).join(' '))).toBe(
      isOneTeam,
    );
  });

  it('does not choose between two clubs of one name', () => {
    expect(
      resolve(seenAs(['a', 'Alder'], ['a', 'AFC Alder'], ['b', 'Alder'])).areOne('a Alder', 'b Alder'),
    ).toBe(false);
  });

  it('settles a first round of fixtures, but for a match in which neither name is plain', () => {
    const round = season.slice(0, 5);
    const fixturesOf = (source, form) =>
      round.map(({ date, home, away }) => [source, date, home.club[form], null, away.club[form]]);
    const { areOne, doubts } = resolve([...fixturesOf('a', 'shortName'), ...fixturesOf('b', 'fullName')]);
    const apart = round
      .flatMap(({ home, away }) => [home.club, away.club])
      .filter((club) => !areOne(`a ${club.shortName}`, `b ${club.fullName}`));
    expect(apart.map(({ shortName }) => shortName)).toEqual(['Foxes', 'Saltcombe']);
    expect(doubts).toContain('- { same: ["Saltcombe Town FC", "Saltcombe"], country: "England" }');
  });

  it('lists a near spelling until the user rules on it', () => {
    const reports = seenAs(['a', 'Rowanna'], ['a', 'Rowanina']).map((report) => report.with(4, 'Birch'));
    expect(resolve(reports).doubts).toEqual(['- { same: ["Rowanina", "Rowanna"], country: "England" }']);
    expect(resolve(reports, [{ different: ['Rowanna', 'Rowanina'] }]).doubts).toEqual([]);
  });
});

it('lets the user part names that the results join', () => {
  expect(
    resolve(both, [{ different: [clubs[0], codeOf(clubs[0])] }]).areOne(
      `a ${clubs[0]}`,
      `b ${codeOf(clubs[0])}`,
    ),
  ).toBe(false);
});

describe('team ids', () => {
  const { name } = resolve(both);
  const [first, second] = [name(`a ${clubs[0]}`), name(`b ${codeOf(clubs[0])}`)];

  it('keep the older when two teams prove to be one', () => {
    const published = new Map([
      [first, { id: 'newer', seniority: 2 }],
      [second, { id: 'older', seniority: 1 }],
    ]);
    expect(assignIds([[first, second]], published)).toMatchObject([{ id: 'older', displayName: clubs[0] }]);
  });

  it('go to one part only when a team is parted', () => {
    const published = new Map([first, second].map((part) => [part, { id: 'shared', seniority: 1 }]));
    expect(assignIds([[first], [second]], published).map(({ id }) => id)).toEqual([
      'shared',
      'england-side-q',
    ]);
  });
});
