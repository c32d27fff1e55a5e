import { slugOf } from '../../base/text.ts';
import { type Pair, type Sighting, type Status, withoutShootOutGoal } from './sighting.ts';

const markers: [RegExp, Status][] = [
  [/^(postp|adiad|aban|to-finish)/, 'postponed'],
  [/^canc/, 'cancelled'],
  [/^(awrd|awarded|w-?o$|walkover|atrib)/, 'awarded'],
  [/^(finished|encerrado|terminado|aet|ap$|pen$|after|apos|depois)/, 'finished'],
  [/^(\d|half-time|intervalo|live|ao-vivo|int|extra-time|prorrogacao|penalties|penaltis|break)/, 'live'],
  [/^(fro|srf|delayed|atrasado)$/, 'scheduled'],
];

/** What a rendered match shows of its state. */
export interface Shown {
  /** The word beside the time, such as `Pen` or `Postp.` */
  marker: string;
  isLive: boolean;
  score?: Pair;
  shootOut?: Pair;
}

export function pairOf(home: string | undefined, away: string | undefined): Pair | undefined {
  return /^\d+$/.test(home ?? '') && /^\d+$/.test(away ?? '') ? [Number(home), Number(away)] : undefined;
}

/** Until 2026 a shoot-out showed only as a marker and one more goal. Since then its kicks are shown apart. */
export function outcomeOf({
  marker,
  isLive,
  score,
  shootOut,
}: Shown): Pick<Sighting, 'status' | 'score' | 'shootOut'> {
  const slug = slugOf(marker);
  const marked = markers.find(([pattern]) => pattern.test(slug))?.[1];
  // A score beside a word that is not known may be that of an unfinished match.
  const unmarked = score ? (slug ? undefined : 'finished') : 'scheduled';
  const hasExtraGoal = score && !shootOut && /(^|-)pen/.test(slug);
  return {
    status: isLive ? 'live' : (marked ?? unmarked),
    score: hasExtraGoal ? withoutShootOutGoal(score) : score,
    shootOut,
  };
}
