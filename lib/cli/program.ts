import { Command, InvalidArgumentError, Option } from 'commander';
import { isoDate } from '../base/dates.ts';
import { release } from '../base/package.ts';
import { environments } from '../config/environments.ts';
import { defaultLake, outputFormats } from './options.ts';

/** A command's code takes its arguments and then its options, and gives the exit code. */
// biome-ignore lint/suspicious/noExplicitAny: commander's declarations below are what decides the arguments
type Handler = (...parameters: any[]) => Promise<number>;

const awsCommands = [
  'run',
  'ingest',
  'query',
  'tables',
  'lineage',
  'report',
  'status',
  'history',
  'restore',
  'maintain',
];

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function parseDate(value: string): string {
  const [year = 0, month = 0, day = 0] = value.split('-').map(Number);
  if (isoDate(year, month, day) !== value) throw new InvalidArgumentError('Write a real day as YYYY-MM-DD.');
  return value;
}

function parseCount(value: string): number {
  if (!/^[1-9]\d{0,8}$/.test(value)) throw new InvalidArgumentError('Write a whole number from 1.');
  return Number(value);
}

function formatOption(): Option {
  return new Option('--format <format>', 'how to print the rows').choices(outputFormats).default('table');
}

function selectOption(): Option {
  return new Option(
    '--select <table>',
    'build only this table and what it is made from (repeatable)',
  ).argParser(collect);
}

/** Each command's code is loaded only when it runs, so that help and mistakes are answered at once. */
export function createProgram(setExitCode: (code: number) => void): Command {
  const action = (load: () => Promise<Handler>) =>
    async function (this: Command): Promise<void> {
      setExitCode(await (await load())(...this.processedArgs, this.optsWithGlobals()));
    };

  const program = new Command('pitchlake')
    .description('A football data lakehouse, on a laptop or on AWS.')
    .version(release.version)
    .option('--lake <dir>', `the folder of the local lake (default: ${defaultLake})`)
    .option(
      '--config <file>',
      'the configuration, in YAML or JSON (default: pitchlake.yaml, if there is one)',
    )
    .addOption(new Option('--env <name>', 'the environment').choices(environments).default('dev'))
    .addOption(new Option('--aws', 'act on the deployed stack').conflicts('lake'))
    .hook('preAction', (root, command) => {
      if (root.opts().aws && !awsCommands.includes(command.name())) {
        command.error(`error: --aws works only with ${awsCommands.join(', ')}`);
      }
    })
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();

  program
    .command('demo')
    .description('build a lake of invented leagues, with no network')
    .action(action(async () => (await import('./commands/demo.ts')).demo));

  program
    .command('init')
    .description('write a commented pitchlake.yaml')
    .action(action(async () => (await import('./commands/init.ts')).init));

  program
    .command('run')
    .description('fetch from the sources and build the tables')
    .option('--source <name>', 'fetch only this source (repeatable)', collect)
    .option('--date <day>', 'the day to take as today, as YYYY-MM-DD', parseDate)
    .option('--full-refresh', 'rebuild every table from the raw files, without fetching')
    .addOption(selectOption())
    .action(action(async () => (await import('./commands/run.ts')).run));

  program
    .command('ingest')
    .description('load your own files, folders or zip archives and build the tables')
    .argument('<path...>')
    .option('--date <day>', 'the day to take as today, as YYYY-MM-DD', parseDate)
    .addOption(selectOption())
    .action(action(async () => (await import('./commands/run.ts')).ingest));

  program
    .command('query')
    .description('run a read-only query')
    .argument('[sql]')
    .option('--file <file>', 'read the SQL from a file')
    .option('--name <name>', 'run a named query')
    .option('--param <key=value>', 'the value of a :parameter (repeatable)', collect)
    .option('--list', 'list the named queries')
    .option('--as-of <run|time>', 'read the tables as that run left them, or as they were then (UTC)')
    .addOption(formatOption())
    .action(action(async () => (await import('./commands/query.ts')).query));

  program
    .command('tables')
    .description("list the tables, or describe one table's columns")
    .argument('[table]')
    .addOption(formatOption())
    .action(action(async () => (await import('./commands/tables.ts')).tables));

  program
    .command('lineage')
    .description('show where a table or column comes from, and what uses it')
    .argument('<table[.column]>')
    .addOption(formatOption())
    .action(action(async () => (await import('./commands/lineage.ts')).lineage));

  program
    .command('status')
    .description('show the health of each source, and exit with 1 if the lake is unhealthy')
    .addOption(formatOption())
    .action(action(async () => (await import('./commands/status.ts')).status));

  program
    .command('history')
    .description('list what each run changed, in the lake or in one table')
    .argument('[table]')
    .option('--limit <count>', 'how many runs to list, newest first', parseCount, 30)
    .addOption(formatOption())
    .action(action(async () => (await import('./commands/history.ts')).history));

  program
    .command('restore')
    .description('withdraw the files that were loaded since a run or a time')
    .requiredOption('--to <run|time>', "a run's id from `history`, or a time such as 2026-03-01T18:30 (UTC)")
    .option('--table <table>', 'withdraw only from the sources of this table (repeatable)', collect)
    .action(action(async () => (await import('./commands/run.ts')).restore));

  program
    .command('maintain')
    .description('expire old history, clear what dead runs left and compact the tables')
    .action(action(async () => (await import('./commands/maintain.ts')).maintain));

  program
    .command('export')
    .description('write each gold table as a file')
    .argument('<dir>')
    .addOption(
      new Option('--format <format>', 'the kind of file').choices(['parquet', 'csv']).default('parquet'),
    )
    .action(action(async () => (await import('./commands/export.ts')).exportTables));

  program
    .command('report')
    .description('write the lake as one HTML page that works offline')
    .option(
      '--out <file>',
      "where to write it (default: report.html in the lake's folder, or ./pitchlake-report.html with --aws)",
    )
    .action(action(async () => (await import('./commands/report.ts')).report));

  program
    .command('compile')
    .description('print the statements of a run')
    .addOption(
      new Option('--engine <engine>', 'whose SQL to print').choices(['duckdb', 'athena']).default('duckdb'),
    )
    .action(action(async () => (await import('./commands/compile.ts')).compile));

  return program;
}
