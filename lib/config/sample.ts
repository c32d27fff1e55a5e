import { sources } from '../sources/index.ts';

const sourceLines = sources
  .map(({ sampleConfig }) => sampleConfig.trim().replace(/^(?=.)/gm, '  '))
  .join('\n\n');

/** The file that `init` writes. It means the same as having no file. */
export const sampleConfig = `# The configuration of pitchlake, read by the command line and by \`cdk deploy\`. Every key is optional.

# When the daily run starts on AWS.
schedule: { time: "06:00", timeZone: America/Sao_Paulo }

# Who is told of a problem, once. Locally this also needs PITCHLAKE_SMTP_URL.
# alerts: { email: me@example.com }

# How far back \`query --as-of\` and \`restore\` reach, and how long the details of each run are kept.
history: { days: 7, logDays: 90 }

# Columns that you rely on. The lake is unhealthy while one of them is over 10% null.
health:
  requiredColumns:
    # - silver.fact_statistics.total_shots_home

# Each source also takes enabled, baseUrl and requestsPerMinute. Its terms of use are yours to keep.
sources:
${sourceLines}

# Your word on which names are one team. It wins over what the fixtures show.
teamAliases:
  # - same: [Villareal, Villarreal]
  # - different: [Reggiana, Reggina]

# Points that a league gave or took away, which no results file shows.
pointsAdjustments:
  # - { competition: england-premier-league, season: 2023/2024, team: Everton, points: -8 }

# A folder of your own gold models, relative to this file. Each is a SELECT with a YAML file beside it.
# models: models

# A check can be made stricter: from warn to drop or fail, and from drop to fail.
checks:
  # silver.fact_statistics.shots_on_target_within_shots: drop

# An audience gets filtered copies of some tables, and on AWS a role that reads nothing else.
# access:
#   audiences:
#     brazil: { tables: [gold.dim_matches_complete], where: "competition_id = 'brazil-serie-a'" }

# Adds a QuickSight stack with a starter dashboard. The account needs a subscription.
# quickSight: { owner: "arn:aws:quicksight:us-east-1:123456789012:user/default/me" }

# Overrides for --env dev, staging and prod.
environments:
  prod: {}
`;
