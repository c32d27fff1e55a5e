import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { describe, expect, it } from 'vitest';
import { Document } from '../../../lib/input/document.ts';
import { calendarRecords, looseStatistics, resultRecords } from '../../../lib/sources/flashscore/datasets.ts';
import { flashscore } from '../../../lib/sources/flashscore/index.ts';
import { calendarRecord, parsed, resultRecord, statisticsRecord } from './examples.ts';

async function readResult(changes) {
  return (await parsed([resultRecord(changes)])).recordsOf(resultRecords)[0];
}

async function asParquet(records, select, compression) {
  const folder = await mkdtemp(join(tmpdir(), 'records-'));
  const [json, parquet] = [join(folder, 'in.json'), join(folder, 'out.parquet')];
  await writeFile(json, JSON.stringify(records));
  const database = await DuckDBInstance.create();
  await (await database.connect()).run(
    `copy (select ${select} from read_json('${json}', dateformat = '%d/%m/%Y')) to '${parquet}' (compression ${compression})`,
  );
  database.closeSync();
  const bytes = await readFile(parquet);
  await rm(folder, { recursive: true });
  return bytes;
}

describe('Portuguese records', () => {
  it("are in São Paulo's time", async () => {
    expect(
      await readResult({ origem: 'China', Campeonato: 'Superliga', Temporada: '2025', Hora: '23:30' }),
    ).toMatchObject({
      ...{ competition_id: 'china-super-league', season: '2025', home_score: 2, away_score: 1 },
      ...{ match_datetime: '2025-03-09T02:30:00.000Z', match_date: '2025-03-09' },
    });
  });

  it.each([
    ['Suíça', 'Superliga', 'RODADA 36', '17/05/2025', 'switzerland-super-league', 'regular'],
    ['Dinamarca', 'Superliga', 'FINAL', '01/06/2025', 'denmark-superliga', 'play-offs'],
    ['Países baixos', 'Eredivisie', 'SEMIFINAIS', '22/05/2025', 'netherlands-eredivisie', 'play-offs'],
    ['Alemanha', 'Copa da Alemanha', '32 AVOS DE FINAL', '17/08/2024', 'germany-dfb-pokal', 'round-of-64'],
    ['Europa', 'Liga dos Campeões', 'RODADA 5', '26/11/2024', 'champions-league', 'group-stage'],
    ['Europa', 'Liga dos Campeões', 'FINAL', '27/08/2024', 'champions-league', 'qualification'],
    ['Europa', 'Liga dos Campeões', 'FINAL', '31/05/2025', 'champions-league', 'final'],
    ['Finlândia', 'Kakkonen - Grupo B', null, '23/05/2025', 'finland-kakkonen-grupo-b', 'regular'],
  ])('place %s, %s, %s on %s', async (origem, Campeonato, Rodada, Data, ...place) => {
    const { competition_id, stage } = await readResult({ origem, Campeonato, Rodada, Data });
    expect([competition_id, stage]).toEqual(place);
  });

  it.each([
    'Avanca_na_competicao_Atl_Sao_Brites_Bra_vs_Wexmoor_08/03/2025',
    'Atl_Sao_Brites_Bra_vs_Wexmoor_Avanca_na_competicao_08/03/2025',
    'Vencedor_Atl_Sao_Brites_Bra_vs_Wexmoor_08/03/2025',
  ])('tie the statistics of %s to their result', async (id) => {
    const [statistics] = (await parsed([statisticsRecord({ id })])).recordsOf(looseStatistics);
    const result = await readResult({ 'Time da Casa': 'Atl. São Brites (Bra)' });
    expect(statistics).toMatchObject({ match_key: result.record_key, total_passes_home: 600 });
  });

  it('quarantine what cannot be used, keep unknown fields, and take the rest', async () => {
    const findings = await parsed([
      resultRecord({ Data: '31/02/2025' }),
      resultRecord({ 'Placar da Casa': 'two' }),
      resultRecord({ 'Time Visitante': '' }),
      null,
      calendarRecord({ Estádio: 'Oxlow Park' }),
    ]);
    expect(findings.rejected.map(({ rule }) => rule)).toEqual([
      'missing_date',
      'invalid_score',
      'missing_team',
      'missing_key',
    ]);
    expect(findings.recordsOf(calendarRecords)).toMatchObject([
      { other_columns: '{"Estádio":"Oxlow Park"}' },
    ]);
  });

  const sparse = { id: 'Wexmoor_vs_Oxlow_09/03/2025', Passes: undefined };
  it.each([
    [
      'typed results',
      [resultRecord()],
      '* replace ("Placar da Casa"::bigint as "Placar da Casa", Hora::varchar as Hora)',
      'snappy',
    ],
    ['nested statistics', [statisticsRecord(), statisticsRecord(sparse)], '*', 'zstd'],
    [
      'flat statistics',
      [statisticsRecord()],
      '* exclude (Passes), Passes.home_team as "Passes.home_team", Passes.away_team as "Passes.away_team"',
      'gzip',
    ],
  ])('give the same from Parquet: %s', async (_, records, select, compression) => {
    const bytes = await asParquet(records, select, compression);
    const recordsOf = async (content) =>
      [...(await parsed(content)).records.values()].flat().map(({ record }) => record);
    expect(await flashscore.recognises(new Document(bytes, 'saved'))).toBe(true);
    expect(await recordsOf(bytes)).toEqual(await recordsOf(records));
    await expect(parsed(bytes.subarray(0, -4))).rejects.toThrow(/Parquet data is damaged/);
  });
});
