import { addDays, type IsoDate } from '../../base/dates.ts';
import { competitionById } from '../../football/competitions.ts';
import type { DemoSource, Responder, SiteReply } from '../site.ts';
import { demoLeagues } from '../world.ts';
import { clubs, england, nationAreas, referees, spain, world } from './people.ts';
import { feeds, type SeasonView, seasonJson } from './replies.ts';
import { leagueMatches, worldCupMatches, worldCupYear } from './seasons.ts';

const token = 'token-of-the-invented-api';
const competitionIds = [...Object.keys(demoLeagues), 'world-cup'];
const areas = [world, england, spain, ...nationAreas];

function json(body: object, status = 200): SiteReply {
  return { status, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
}

function viewOf(competitionId: string, today: IsoDate, year?: number): SeasonView {
  const { championship = '', country, codes } = competitionById(competitionId) ?? {};
  const isCup = competitionId === 'world-cup';
  const cupMatches = isCup && (year ?? worldCupYear) === worldCupYear ? worldCupMatches() : [];
  return {
    area: areas.find(({ name }) => name === country) ?? world,
    competition: {
      id: competitionIds.indexOf(competitionId) + 1,
      name: championship,
      code: codes?.org ?? '',
      type: isCup ? 'CUP' : 'LEAGUE',
    },
    matches: isCup
      ? cupMatches
      : leagueMatches(competitionId, year ?? Number(addDays(today, -181).slice(0, 4))),
    today,
  };
}

function seasonReply({ pathname, searchParams }: URL, today: IsoDate): SiteReply | undefined {
  const [, code, feed = ''] = /^\/v4\/competitions\/(\w+)\/(\w+)$/.exec(pathname) ?? [];
  const rowsOf = feeds[feed];
  if (!rowsOf) return undefined;
  const competitionId = competitionIds.find((id) => competitionById(id)?.codes.org === code);
  if (!competitionId) return json({ message: 'This competition is not in your plan.', errorCode: 403 }, 403);
  const view = viewOf(competitionId, today, Number(searchParams.get('season')) || undefined);
  if (view.matches.length === 0) return undefined;
  const limit = feed === 'scorers' ? Number(searchParams.get('limit') ?? 10) : undefined;
  return json({
    filters: { season: searchParams.get('season'), limit },
    competition: view.competition,
    season: seasonJson(view),
    [feed]: rowsOf(view).slice(0, limit),
  });
}

function site(today: IsoDate): Responder {
  return (url, headers) => {
    if (headers['x-auth-token'] !== token)
      return json({ message: 'Your API token is invalid.', errorCode: 400 }, 400);
    if (url.pathname === '/v4/areas') {
      const parent = { parentAreaId: world.id, parentArea: world.name };
      return json({ filters: {}, areas: areas.map((area) => ({ ...area, ...(area !== world && parent) })) });
    }
    if (url.pathname === '/v4/competitions') {
      const competitions = competitionIds
        .map((id) => viewOf(id, today))
        .map((view) => ({
          ...view.competition,
          area: view.area,
          plan: 'TIER_ONE',
          currentSeason: seasonJson(view),
        }));
      return json({ filters: {}, competitions });
    }
    const people = [...referees, ...clubs.flatMap(({ squad }) => squad)];
    const person = people.find(({ id }) => url.pathname === `/v4/persons/${id}`);
    return person ? json(person) : seasonReply(url, today);
  };
}

export const footballDataOrgDemo: DemoSource = {
  name: 'football-data-org',
  settings: { competitions: competitionIds },
  secret: token,
  site,
};
