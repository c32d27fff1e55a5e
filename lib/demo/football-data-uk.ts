import Papa from 'papaparse';
import { addDays, type IsoDate } from '../base/dates.ts';
import { competitionByCode, competitionById } from '../football/competitions.ts';
import { splitSeason } from '../football/seasons.ts';
import { seededRandom } from './random.ts';
import type { DemoSource, Responder, SiteReply } from './site.ts';
import { type DemoMatch, demoLeagues, demoSeason, demoStartYears } from './world.ts';

type Cells = Record<string, string | number | undefined>;

const margins = { B365: 1.055, BW: 1.065, PS: 1.025, WH: 1.07 };

function letterOf(homeGoals: number, awayGoals: number): 'H' | 'D' | 'A' {
  return homeGoals > awayGoals ? 'H' : homeGoals < awayGoals ? 'A' : 'D';
}

function goalChances(mean: number): number[] {
  const chances = [Math.exp(-mean)];
  for (let goals = 1; goals < 12; goals++) chances.push(((chances.at(-1) ?? 0) * mean) / goals);
  return chances;
}

function prices({ season, home, away }: DemoMatch, timing: '' | 'C'): Cells {
  const chances = { H: 0, D: 0, A: 0 };
  for (const [homeGoals, homeChance] of goalChances(home.meanGoals).entries()) {
    for (const [awayGoals, awayChance] of goalChances(away.meanGoals).entries()) {
      chances[letterOf(homeGoals, awayGoals)] += homeChance * awayChance;
    }
  }
  const random = seededRandom(`odds ${timing} ${season} ${home.club.name} ${away.club.name}`);
  const cells: Cells = {};
  for (const [bookmaker, margin] of Object.entries(margins)) {
    for (const [outcome, chance] of Object.entries(chances)) {
      const price = (0.97 + 0.06 * random()) / (chance * margin);
      cells[bookmaker + timing + outcome] = Math.max(1.01, price).toFixed(2);
    }
  }
  return cells;
}

function fixtureCells(match: DemoMatch): Cells {
  return {
    Div: competitionById(match.competitionId)?.codes.uk,
    Date: match.date.split('-').reverse().join('/'),
    Time: match.ukTime,
    HomeTeam: match.home.club.shortName,
    AwayTeam: match.away.club.shortName,
  };
}

function resultCells(match: DemoMatch): Cells {
  const { home, away } = match;
  return {
    ...fixtureCells(match),
    ...{ FTHG: home.goals, FTAG: away.goals, FTR: letterOf(home.goals, away.goals) },
    ...{ HTHG: home.halfTimeGoals, HTAG: away.halfTimeGoals },
    ...(match.season >= '2026' && { HxG: home.xg, AxG: away.xg }),
    ...{ HS: home.shots, AS: away.shots, HST: home.shotsOnTarget, AST: away.shotsOnTarget },
    ...{ HF: home.fouls, AF: away.fouls, HC: home.corners, AC: away.corners },
    ...{ HY: home.yellowCards, AY: away.yellowCards },
    ...prices(match, ''),
    ...prices(match, 'C'),
  };
}

function csvReply(rows: Cells[]): SiteReply | undefined {
  return rows.length > 0 ? { body: `${Papa.unparse(rows)}\r\n` } : undefined;
}

function site(today: IsoDate): Responder {
  return ({ pathname }) => {
    if (pathname === '/fixtures.csv') {
      const year = Number(addDays(today, -181).slice(0, 4));
      const coming = Object.keys(demoLeagues)
        .flatMap((league) => demoSeason(league, year))
        .filter(({ date }) => date >= today && date < addDays(today, 14));
      return csvReply(coming.map((match) => ({ ...fixtureCells(match), ...prices(match, '') })));
    }
    const [, year, division = ''] = /^\/mmz4281\/(\d\d)\d\d\/(\w+)\.csv$/.exec(pathname) ?? [];
    const season = demoSeason(competitionByCode('uk', division)?.id ?? '', 2000 + Number(year));
    return csvReply(season.filter(({ date }) => date < today).map(resultCells));
  };
}

export const footballDataUkDemo: DemoSource = {
  name: 'football-data-uk',
  settings: { competitions: Object.keys(demoLeagues), seasons: demoStartYears.map(splitSeason) },
  site,
};
