import { messageOf } from '../base/errors.ts';
import { countOf, printable } from '../base/text.ts';
import { getJson, putJson } from '../landing/file-store.ts';
import type { LakeFiles } from '../pipeline/lake.ts';
import { ownFiles } from '../pipeline/step-report.ts';
import { idOf, type Problem, ruleOf } from './problem.ts';
import { healthPrefix } from './state.ts';

export interface Alert {
  /** Plain ASCII and short, as SNS demands. */
  subject: string;
  text: string;
}

export interface Channel {
  name: string;
  send(alert: Alert): Promise<void>;
}

/** Where alerts go, and what they call this lake. */
export interface Alerting {
  lakeName: string;
  channels: Channel[];
}

const mostProblemsShown = 20;

export function describeProblem(problem: Problem): string {
  const { gravity, advice } = ruleOf(problem);
  const message = printable(problem.message.replace(/\s*\n\s*/g, ' '));
  return `${gravity.toUpperCase()} ${problem.rule}: ${message}\nWhat to do: ${advice}`;
}

function compose(lakeName: string, fresh: Problem[], ended: Problem[]): Alert {
  const errors = fresh.filter((problem) => ruleOf(problem).gravity === 'error').length;
  const counts = [
    errors > 0 && countOf(errors, 'error'),
    fresh.length > errors && countOf(fresh.length - errors, 'warning'),
    ended.length > 0 && `${ended.length} resolved`,
  ];
  const paragraphs = [
    ...fresh.map(describeProblem),
    ...ended.map(({ rule, subject }) => `RESOLVED ${rule}: ${printable(subject)}`),
  ];
  const shown = paragraphs.slice(0, mostProblemsShown);
  return {
    subject: `pitchlake: ${counts.filter(Boolean).join(', ')}`,
    text: [`In ${lakeName}:`, ...shown, '`pitchlake status` lists all that is open.']
      .join('\n\n')
      .toWellFormed(),
  };
}

function isNews(problem: Problem, told: Problem[]): boolean {
  const known = told.find((each) => idOf(each) === idOf(problem));
  return !known || (problem.parts ?? []).some((part) => !known.parts?.includes(part));
}

/** One that merely lapses, or a refused file that the next run does not see again, has not been mended. */
function isWorthAnAllClear(problem: Problem): boolean {
  const { gravity, days } = ruleOf(problem);
  return gravity === 'error' && days === undefined && problem.subject !== ownFiles;
}

/** Tells each channel what it has not been told. One that cannot be reached is told after the next run. */
export async function sendAlerts(
  { store, log }: LakeFiles,
  { lakeName, channels }: Alerting,
  open: Problem[],
): Promise<void> {
  for (const channel of channels) {
    const key = `${healthPrefix}told-${channel.name}.json`;
    const told = (await getJson<Problem[]>(store, key)) ?? [];
    const fresh = open.filter((problem) => isNews(problem, told));
    const ended = told.filter(
      (problem) => isWorthAnAllClear(problem) && !open.map(idOf).includes(idOf(problem)),
    );
    try {
      if (fresh.length + ended.length > 0) await channel.send(compose(lakeName, fresh, ended));
      await putJson(store, key, open);
    } catch (error) {
      log.warn(
        `The alert by ${channel.name} was not sent, and the next run will try again: ${messageOf(error)}`,
      );
    }
  }
}
