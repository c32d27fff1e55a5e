// One QuickSight sheet: a league table and three charts, for the chosen competition and season.
import type { CfnDashboard } from 'aws-cdk-lib/aws-quicksight';

type Visual = CfnDashboard.VisualProperty;

const sheetId = 'season';
const standings = 'fact_team_performance';
const odds = 'odds_accuracy_by_league';

function field(
  visualId: string,
  dataSetIdentifier: string,
  columnName: string,
): { fieldId: string; column: CfnDashboard.ColumnIdentifierProperty } {
  return { fieldId: `${visualId}-${columnName}`, column: { dataSetIdentifier, columnName } };
}

function titled(plainText: string): CfnDashboard.VisualTitleLabelOptionsProperty {
  return { visibility: 'VISIBLE', formatText: { plainText } };
}

function leagueTable(): Visual {
  const visualId = 'league-table';
  const columns = [
    'competition_id',
    'season',
    'table_position',
    'team',
    'total_games',
    'total_wins',
    'total_draws',
    'total_losses',
    'goal_difference',
    'total_points',
    'points_adjustment',
  ];
  const values = columns.map((column) => field(visualId, standings, column));
  const position = field(visualId, standings, 'table_position');
  return {
    tableVisual: {
      visualId,
      title: titled('League table'),
      chartConfiguration: {
        fieldWells: { tableUnaggregatedFieldWells: { values } },
        sortConfiguration: { rowSort: [{ fieldSort: { fieldId: position.fieldId, direction: 'ASC' } }] },
      },
    },
  };
}

interface Bars {
  title: string;
  table: string;
  by: string;
  value: string;
  aggregation: 'SUM' | 'AVERAGE';
}

function barChart({ title, table, by, value, aggregation }: Bars): Visual {
  const visualId = `${value}-by-${by}`;
  const measure = field(visualId, table, value);
  const aggregationFunction = { simpleNumericalAggregation: aggregation };
  return {
    barChartVisual: {
      visualId,
      title: titled(title),
      chartConfiguration: {
        orientation: 'HORIZONTAL',
        fieldWells: {
          barChartAggregatedFieldWells: {
            category: [{ categoricalDimensionField: field(visualId, table, by) }],
            values: [{ numericalMeasureField: { ...measure, aggregationFunction } }],
          },
        },
        sortConfiguration: { categorySort: [{ fieldSort: { fieldId: measure.fieldId, direction: 'DESC' } }] },
      },
    },
  };
}

/** It reaches every data set that has a column of this name. */
function filterOn(columnName: string): CfnDashboard.FilterGroupProperty {
  const categoryFilter = {
    filterId: columnName,
    column: { dataSetIdentifier: standings, columnName },
    configuration: {
      filterListConfiguration: { matchOperator: 'CONTAINS', selectAllOptions: 'FILTER_ALL_VALUES' },
    },
  };
  return {
    filterGroupId: `${columnName}-group`,
    crossDataset: 'ALL_DATASETS',
    filters: [{ categoryFilter }],
    scopeConfiguration: {
      selectedSheets: { sheetVisualScopingConfigurations: [{ sheetId, scope: 'ALL_VISUALS' }] },
    },
  };
}

export function starterDashboard(
  dataSets: CfnDashboard.DataSetIdentifierDeclarationProperty[],
): CfnDashboard.DashboardVersionDefinitionProperty {
  const choices = Object.entries({ competition_id: 'Competition', season: 'Season' });
  const charts: Bars[] = [
    { title: 'Goals scored', table: standings, by: 'team', value: 'total_goals_scored', aggregation: 'SUM' },
    {
      title: 'Goals conceded',
      table: standings,
      by: 'team',
      value: 'total_goals_conceded',
      aggregation: 'SUM',
    },
    {
      title: 'How often the favourite won (%, mean of seasons)',
      table: odds,
      by: 'competition_id',
      value: 'hit_rate_pct',
      aggregation: 'AVERAGE',
    },
  ];
  return {
    dataSetIdentifierDeclarations: dataSets.filter(({ identifier }) =>
      [standings, odds].includes(identifier),
    ),
    filterGroups: choices.map(([column]) => filterOn(column)),
    sheets: [
      {
        sheetId,
        name: 'Season',
        filterControls: choices.map(([column, title]) => ({
          dropdown: {
            filterControlId: `${column}-control`,
            sourceFilterId: column,
            title,
            type: 'MULTI_SELECT',
          },
        })),
        visuals: [leagueTable(), ...charts.map(barChart)],
      },
    ],
  };
}
