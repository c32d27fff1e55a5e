// The invented teams and people, as the provider numbers them.
import { isoDate } from '../../base/dates.ts';
import { seededRandom } from '../random.ts';
import { demoLeagues } from '../world.ts';

export interface Area {
  id: number;
  name: string;
}

export interface Person {
  id: number;
  name: string;
  dateOfBirth?: string;
  nationality: string;
  position?: string;
}

export interface Team {
  id: number;
  name: string;
  area: Area;
  squad: Person[];
}

export const world: Area = { id: 1, name: 'World' };
export const england: Area = { id: 2, name: 'England' };
export const spain: Area = { id: 3, name: 'Spain' };
export const nationAreas: Area[] = 'Arvenia Belmora Corvania Drusland Estmark Fiorland Galdonia Hespera'
  .split(' ')
  .map((name, index) => ({ id: 10 + index, name }));

const firstNames = 'Aldo Bram Ciro Dario Emil Falk Goran Hugo Iñaki Joris Kasper Lauro Matéo'.split(' ');
const nameStarts = 'Ald Bren Cald Dorn Elv Farn Gald Harn Isk Jarl Korv Lund Marv Norr Orl Quen'.split(' ');
const nameEnds = 'avik ero ington escu holm ani wick ález sen ovic ard'.split(' ');
const positions = [
  ...['Goalkeeper', 'Centre-Back', 'Left-Back', 'Defence'],
  ...['Defensive Midfield', 'Midfield', 'Attacking Midfield'],
  ...['Left Winger', 'Offence', 'Centre-Forward'],
];

function person(id: number, position?: string): Person {
  const random = seededRandom(`person ${id}`);
  const upTo = (count: number): number => Math.floor(random() * count);
  const pick = (choices: string[]): string => choices[upTo(choices.length)] ?? '';
  return {
    id,
    name: `${pick(firstNames)} ${pick(nameStarts)}${pick(nameEnds)}`,
    dateOfBirth: isoDate(1990 + upTo(15), 1 + upTo(12), 1 + upTo(28)),
    nationality: pick(nationAreas.map(({ name }) => name)),
    position,
  };
}

export const clubs: Team[] = Object.entries(demoLeagues).flatMap(([competitionId, league], leagueIndex) =>
  league.map(({ fullName }, rank) => {
    const id = 100 * (leagueIndex + 1) + rank;
    const squad = positions.map((position, shirt) => person(100 * id + shirt, position));
    return { id, name: fullName, area: competitionId.startsWith('spain') ? spain : england, squad };
  }),
);

/** Each calls up its first two players of every position. */
export const nations: Team[] = nationAreas.map((area) => {
  const citizens = clubs.flatMap(({ squad }) => squad).filter(({ nationality }) => nationality === area.name);
  const squad = positions.flatMap((wanted) =>
    citizens.filter(({ position }) => position === wanted).slice(0, 2),
  );
  return { id: 900 + area.id, name: area.name, area, squad };
});

export const referees: Person[] = [1, 2, 3].map((id) => person(id));
