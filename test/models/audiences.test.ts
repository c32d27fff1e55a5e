import { describe, expect, it } from 'vitest';
import { TestLake } from '../support/lake.ts';

const header = 'Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,FTR';
const english = `${header}\nE0,12/08/2023,Ashford,Brayton,4,0,H\nE0,16/09/2023,Brayton,Ashford,1,0,H\n`;
const spanish = `${header}\nSP1,17/09/2023,Alcora,Belmar,2,2,D\n`;

const matches = 'gold.dim_matches_complete';
const england = {
  where: "competition_id = 'england-premier-league' -- and nothing else",
  tables: [
    matches,
    {
      table: 'gold.dim_teams',
      where: `team_id in (select home_team_id from ${matches} where home_score = 4)`,
    },
  ],
};
const recent = { tables: [matches], where: "match_date >= cast(:today as date) - interval '30' day" };

describe('an audience', () => {
  it('has only its rows, which follow corrections, the day and its filter', async () => {
    const lake = new TestLake({ access: { audiences: { england, recent } } });
    const scores = async (audience) =>
      (
        await lake.query(
          `select home_score from audience.${audience}__dim_matches_complete order by match_date`,
        )
      ).map((row) => row.home_score);
    await lake.ingest({ 'E0.csv': english, 'SP1.csv': spanish }, { today: '2023-09-20' });
    expect(await scores('england')).toEqual([4, 1]);
    expect(await scores('recent')).toEqual([1, 2]);
    expect(await lake.query('select team from audience.england__dim_teams')).toEqual([{ team: 'Ashford' }]);

    await lake.ingest({ 'E0.csv': english.replace('4,0', '5,0') }, { today: '2023-10-17' });
    expect(await scores('england')).toEqual([5, 1]);
    expect(await scores('recent')).toEqual([2]);
    expect(await lake.query('select team from audience.england__dim_teams')).toEqual([]);

    lake.configure({ access: { audiences: { england: { ...england, where: 'home_score = 1' } } } });
    await lake.run({ today: '2023-10-17' });
    expect(await scores('england')).toEqual([1]);
  });

  it.each([
    [{ a: { ...recent, tables: ['gold.dim_teems'] } }, /audiences.a: .*Did you mean "gold.dim_teams"/],
    [{ a: { ...recent, tables: ['ops.runs'] } }, /no silver or gold table "ops.runs"/],
    [{ a: { ...recent, where: 'season = :season' } }, /can use :today, but not :season/],
    [
      { a: { ...recent, where: 'season in (select season from gold.nothing)' } },
      /audiences.a reads gold.nothing/,
    ],
    [{ a: { tables: [matches] } }, /access.audiences.a.where/],
    [{ a: { ...recent, assumedBy: ['*'] } }, /must be the ARN of an IAM role/],
    [{ a__b: recent }, /single underscores/],
  ])('is refused before any statement runs (%#)', (audiences, message) => {
    expect(() => new TestLake({ access: { audiences } })).toThrow(message);
  });
});
