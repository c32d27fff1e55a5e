import { rowsOf } from '../data.ts';
import { type Child, h } from '../dom.ts';
import { moment, whole } from '../format.ts';
import { badge, card, heading, missing, type Tone } from '../parts.ts';
import type { Choices } from '../route.ts';
import { table } from '../table.ts';
import { modelGraph } from './model-graph.ts';

const tones: Record<string, Tone> = {
  healthy: 'good',
  warning: 'caution',
  stale: 'caution',
  failing: 'bad',
  succeeded: 'good',
  failed: 'bad',
  interrupted: 'caution',
  warn: 'caution',
  drop: 'caution',
  fail: 'bad',
};

function status(text: string, reason?: string | null): HTMLElement {
  return h('span', {}, badge(text, tones[text] ?? 'neutral'), reason && ` ${reason}`);
}

function sources(): Child {
  const health = rowsOf('sources');
  if (health.length === 0) return undefined;
  return card(
    'Sources',
    'As the latest run left them, with the rows that each feeds in every layer.',
    table('Sources', health, [
      { title: 'Source', kind: 'name', cell: (source) => source.source },
      { title: 'Status', kind: 'prose', cell: (source) => status(source.status, source.problems) },
      {
        title: 'Last success',
        kind: 'text',
        isMinor: true,
        cell: (source) => moment(source.last_success_at),
      },
      { title: 'Bronze', cell: (source) => whole(source.bronze_rows) },
      { title: 'Silver', isMinor: true, cell: (source) => whole(source.silver_rows) },
      { title: 'Gold', isMinor: true, cell: (source) => whole(source.gold_rows) },
    ]),
  );
}

function runs(): HTMLElement {
  const title = 'Latest runs';
  const note = 'Up to ten. Times are in UTC.';
  const latest = rowsOf('runs').toReversed();
  if (latest.length === 0) return card(title, note, missing('No run has ended yet.', 'pitchlake run'));
  return card(
    title,
    note,
    table(title, latest, [
      { title: 'Started', kind: 'name', cell: (run) => moment(run.started_at) },
      {
        title: 'Status',
        kind: 'prose',
        cell: (run) => status(run.status, run.error),
      },
      { title: 'Trigger', kind: 'text', isMinor: true, cell: (run) => run.trigger },
      { title: 'Seconds', isMinor: true, cell: (run) => whole(run.seconds) },
      { title: 'Files', isMinor: true, cell: (run) => whole(run.files_loaded) },
      { title: 'Warnings', cell: (run) => whole(run.warning_count) },
    ]),
  );
}

function checks(): HTMLElement {
  const title = 'Checks';
  const findings = rowsOf('checks');
  if (findings.length === 0) return card(title, 'No check found anything when it last ran.');
  return card(
    title,
    'What each found when it last ran, among the rows that were rebuilt then.',
    table(title, findings, [
      { title: 'Check', kind: 'name', cell: (check) => check.check_name },
      { title: 'Table', kind: 'text', cell: (check) => check.table_name },
      { title: 'Severity', kind: 'text', cell: (check) => status(check.severity) },
      { title: 'Rows', cell: (check) => whole(check.failing_rows) },
      { title: 'Examples', kind: 'prose', isMinor: true, cell: (check) => check.examples },
    ]),
  );
}

export function pipeline(choices: Choices): Child[] {
  return [heading('The lake', 'Pipeline health'), sources(), runs(), checks(), modelGraph(choices)];
}
