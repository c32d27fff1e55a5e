import { addDays, daysBetween } from '../../lib/base/dates.ts';
import { poisson, seededRandom } from '../../lib/demo/random.ts';

/** A double round robin with a round each week. Teams are given from the strongest down. */
export function inventSeason({ division = 'I1', year, teams, start = `${year}-08-20` }) {
  const random = seededRandom(`${division} ${year}`);
  const rounds = teams.length - 1;
  return Array.from({ length: 2 * rounds }, (_, round) => {
    const circle = [0, ...Array.from({ length: rounds }, (_, place) => 1 + ((place + round) % rounds))];
    return circle.slice(0, teams.length / 2).map((one, place) => {
      const pair = [one, circle[rounds - place]];
      const [home, away] = round < rounds ? pair : pair.reverse();
      const lead = (1.2 * (away - home)) / teams.length;
      const means = [1.5 * Math.exp(lead / 2), 1.1 * Math.exp(-lead / 2)];
      const goals = means.map((mean) => poisson(mean, random));
      const onTarget = means.map((mean, side) => goals[side] + poisson(2 * mean, random));
      return {
        division,
        year,
        date: addDays(start, 7 * round + (place % 2)),
        home: teams[home],
        away: teams[away],
        goals,
        onTarget,
        shots: onTarget.map((count) => count + poisson(7, random)),
        odds: [1.1 + 1.1 * Math.exp(-lead), 3.5, 1.1 + 2.3 * Math.exp(lead)].map(
          (price) => +price.toFixed(2),
        ),
      };
    });
  }).flat();
}

export function teamsNamed(prefix, count) {
  return Array.from({ length: count }, (_, index) => `${prefix} ${String.fromCharCode(65 + index)}`);
}

/** As the models take them. One without goals is still to be played. */
export function asMatches(invented) {
  const pair = (values) => (values ? { home: values[0], away: values[1] } : null);
  const market = (odds) => {
    const total = odds.reduce((sum, price) => sum + 1 / price, 0);
    const [home, draw, away] = odds.map((price) => 1 / price / total);
    return { home, draw, away, margin: total - 1 };
  };
  return invented
    .toSorted((one, other) => one.date.localeCompare(other.date))
    .map((match) => ({
      fixture: {
        competitionId: match.division,
        seasonYear: match.year,
        tier: { I1: 1, I2: 2 }[match.division] ?? null,
        isNeutral: match.isNeutral ?? false,
        day: daysBetween('1970-01-01', match.date),
        homeTeamId: match.home,
        awayTeamId: match.away,
      },
      result: match.goals
        ? {
            goals: pair(match.goals),
            halfTimeGoals: null,
            shots: pair(match.shots),
            shotsOnTarget: pair(match.onTarget),
            corners: null,
            redCards: null,
            xg: pair(match.xg),
            openingMarket: null,
            closingMarket: match.odds ? market(match.odds) : null,
          }
        : null,
    }));
}

/** As football-data.co.uk writes them. The odds stand as both opening and closing prices. */
export function asCsv(invented) {
  const header =
    'Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,HS,AS,HST,AST,HxG,AxG,B365H,B365D,B365A,B365CH,B365CD,B365CA,B365C>2.5,B365C<2.5';
  const none = ['', ''];
  const lines = invented.map(({ division, date, home, away, goals, shots, onTarget, xg, odds }) =>
    [
      [division, date.split('-').reverse().join('/'), home, away],
      [goals ?? none, shots ?? none, onTarget ?? none, xg ?? none, odds],
      goals ? [odds, 1.5, 2.5] : ['', '', '', none],
    ]
      .flat(2)
      .join(','),
  );
  return `${[header, ...lines].join('\n')}\n`;
}
