import { type CompetitionSeason, countryOf, readCompetitionSeason } from './competition-season.ts';
import { persons, squads, teams } from './datasets.ts';
import type { Item } from './item.ts';

type PersonFields = {
  person_id?: number;
  person?: string;
  birth_date?: string;
  nationality?: string;
  position?: string;
};

type PersonDetails = { first_name?: string; last_name?: string; shirt_number?: number };

/** `prefix` leads to the person, where the item is not the person itself. */
export function personFields(item: Item, prefix = ''): PersonFields {
  const position = item.text(`${prefix}position`);
  return {
    person_id: item.integer(`${prefix}id`),
    person: item.text(`${prefix}name`),
    birth_date: item.date(`${prefix}dateOfBirth`),
    nationality: item.text(`${prefix}nationality`),
    position: item.text(`${prefix}section`) ?? position,
  };
}

export function personDetails(item: Item, prefix = ''): PersonDetails {
  return {
    first_name: item.text(`${prefix}firstName`),
    last_name: item.text(`${prefix}lastName`),
    shirt_number: item.integer(`${prefix}shirtNumber`),
  };
}

export function readPerson(person: Item): void {
  person.addTo(persons, {
    ...personFields(person),
    ...personDetails(person),
    api_team_id: person.integer('currentTeam.id'),
    team: person.text('currentTeam.name'),
    contract_start_month: person.text('currentTeam.contract.start'),
    contract_end_month: person.text('currentTeam.contract.until'),
    last_updated_at: person.timestamp('lastUpdated'),
  });
}

export function readTeam(team: Item, { competition_id, season }: CompetitionSeason = {}): void {
  const names = { api_team_id: team.integer('id'), team: team.text('name') };
  const listing = competition_id && season ? `${competition_id} ${season}` : 'current';
  for (const member of team.list('squad')) {
    member.addTo(squads, { listing, competition_id, season, ...names, ...personFields(member) });
  }
  const area = team.text('area.name');
  team.ignore('runningCompetitions', 'staff');
  team.addTo(teams, {
    ...names,
    short_name: team.text('shortName'),
    tla: team.text('tla'),
    area_id: team.integer('area.id'),
    area,
    country: countryOf(area),
    crest_url: team.text('crest'),
    address: team.text('address'),
    website: team.text('website'),
    founded_year: team.integer('founded'),
    colours: team.text('clubColors'),
    venue: team.text('venue'),
    coach_id: team.integer('coach.id'),
    coach: team.text('coach.name'),
    last_updated_at: team.timestamp('lastUpdated'),
  });
}

export function readTeams(reply: Item): void {
  const competitionSeason = readCompetitionSeason(reply);
  for (const team of reply.list('teams')) readTeam(team, competitionSeason);
}
