import { auditSql } from './audit-sql.ts';
import { appendSql, countChangesSql, mergeSql } from './merge-sql.ts';
import { type Build, selectBronze, selectFromLanding, selectFromSql } from './select.ts';

const batch = 'BATCH';

function selectOf(build: Build): string {
  if (build.model.kind === 'sql') return selectFromSql(build);
  return build.model.kind === 'bronze' ? selectBronze(build, batch, false) : selectFromLanding(build, batch);
}

/** What a run sends for a model whose checks all pass, for people to read. */
export function statementsOf(build: Build): string[] {
  const { model, dialect } = build;
  const create = dialect.prepareTable(model);
  if (model.kind === 'log') return [...create, appendSql(model, dialect, selectOf(build))];
  const staging = dialect.stagingName(model, 'attempt');
  return [
    ...create,
    dialect.createStaging(staging, selectOf(build)),
    auditSql(build, staging),
    countChangesSql(build, staging),
    mergeSql(build, staging),
    dialect.dropStaging(staging),
  ];
}
