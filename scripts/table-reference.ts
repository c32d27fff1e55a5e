// Writes docs/tables.md from the declarations. With --check, it only says whether the page is up to date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type Layer, layerOf } from '../lib/base/table.ts';
import { parseConfig } from '../lib/config/load.ts';
import { compileGraph } from '../lib/models/compile.ts';
import { impliedChecks } from '../lib/models/conventions.ts';
import type { Model } from '../lib/models/model.ts';
import { readNamedQueries } from '../lib/models/named-queries.ts';

const sections: [Layer, title: string, purpose: string][] = [
  ['gold', 'Gold', 'One row per real match, team and season. Start here.'],
  ['silver', 'Silver', 'What each source says, typed, checked and in one shape.'],
  ['bronze', 'Bronze', 'The current version of each record as its source sent it, with its origin.'],
  ['ops', 'Ops', 'What the pipeline did and found.'],
];

const introduction = `# Tables

\`npm run docs:tables\` writes this page from the declarations. Edit those, not the page.

On AWS, \`gold.fact_matches\` is \`pitchlake_<env>_gold.fact_matches\`. A row that breaks a \`warn\` check is kept, one
that breaks a \`drop\` check goes to \`ops.quarantine\`, and a broken \`fail\` check leaves the table as it was. Besides the
checks listed, a table fails on a missing or repeated key, and on a \`_probability\` outside 0 to 1.`;

function code(text: string): string {
  return `\`${text}\``;
}

function prose(text: string): string {
  return text.replace(/[\\|<*]/g, '\\$&').replace(/\s+/g, ' ');
}

function link({ name }: Pick<Model, 'name'>): string {
  return `[${code(name)}](#${name.replace('.', '')})`;
}

function grid(header: string[], rows: string[][]): string[] {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return rows.length > 0 ? [lines.join('\n')] : [];
}

function describeModel(model: Model): string[] {
  const implied = impliedChecks(model).map(({ name }) => name);
  const inputs = model.inputs.toSorted().map((name) => link({ name }));
  const facts = [
    `Key: ${model.key.map(code).join(', ')}.`,
    model.kind === 'computed' && 'Computed in TypeScript.',
    inputs.length > 0 && `Built after ${inputs.join(', ')}.`,
  ];
  return [
    `### ${model.name}`,
    prose(model.description),
    facts.filter(Boolean).join(' '),
    ...grid(
      ['Column', 'Type', 'Meaning'],
      model.columns.map(({ name, type, description }) => [code(name), type, prose(description)]),
    ),
    ...grid(
      ['Check', 'Severity', 'Rule'],
      model.checks
        .filter(({ name }) => !implied.includes(name))
        .map(({ name, severity, description }) => [code(name), severity, prose(description)]),
    ),
  ];
}

function describeQueries(): string[] {
  const rows = readNamedQueries().map(({ name, description, parameters, required }) => [
    code(name),
    required.map(code).join(', '),
    parameters
      .filter((parameter) => !required.includes(parameter))
      .map(code)
      .join(', '),
    prose(description),
  ]);
  return [
    '## Named queries',
    'Run one with `pitchlake query --name league-table --param competition=england-premier-league`.',
    ...grid(['Name', 'Needs', 'Also takes', 'Gives'], rows),
  ];
}

function page(): string {
  const models = compileGraph(parseConfig({})).models.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const contents = [...sections.map(([, title]) => title), 'Named queries'].map(
    (title) => `[${title}](#${title.toLowerCase().replace(' ', '-')})`,
  );
  const layers = sections.flatMap(([layer, title, purpose]) => {
    const own = models.filter(({ name }) => layerOf(name) === layer);
    const index = grid(
      ['Table', 'A row is'],
      own.map((model) => [link(model), prose(model.description)]),
    );
    return [`## ${title}`, purpose, ...index, ...own.flatMap(describeModel)];
  });
  return `${[introduction, contents.join(' · '), ...layers, ...describeQueries()].join('\n\n')}\n`;
}

const { check, file } = parseArgs({
  options: { check: { type: 'boolean' }, file: { type: 'string', default: 'docs/tables.md' } },
}).values;

if (!check) writeFileSync(file, page());
else if (!existsSync(file) || readFileSync(file, 'utf8') !== page()) {
  console.error(`${file} is out of date. Run \`npm run docs:tables\` and commit it.`);
  process.exitCode = 1;
}
