/** What a server says of its rate limit. */
export interface ServerHints {
  /** How many more requests it will answer in its present minute. */
  requestsLeft?: number;
  /** When its next minute starts. */
  resetSeconds?: number;
}

/** All that a client must hand to the next one, which may be in another Lambda. Times are epoch milliseconds. */
export interface PaceState {
  nextRequestAt: number;
  /** The server's present minute, if it reports one. */
  minute?: { endsAt: number; requestsLeft: number };
  /** How many attempts in a row were answered 429, and how many have failed otherwise for this request. */
  refusals: number;
  faults: number;
}

export function freshPace(): PaceState {
  return { nextRequestAt: 0, refusals: 0, faults: 0 };
}

/** Servers round their seconds, so a wait goes a little past what they say. */
function marginMs(seconds: number): number {
  return Math.min(1000, 50 + 50 * seconds);
}

/** Counts a request: against the server's minute where there is one, and otherwise at an even rate. */
export function afterRequest(pace: PaceState, requestsPerMinute: number, now: number): PaceState {
  if (!pace.minute || now >= pace.minute.endsAt) {
    return { ...pace, minute: undefined, nextRequestAt: now + 60_000 / requestsPerMinute };
  }
  return within(pace, { ...pace.minute, requestsLeft: pace.minute.requestsLeft - 1 }, now);
}

/** The server says how long its minute is, but no minute gets more than `requestsPerMinute`. */
export function afterHints(
  pace: PaceState,
  { requestsLeft, resetSeconds }: ServerHints,
  requestsPerMinute: number,
  now: number,
): PaceState {
  if (requestsLeft === undefined || resetSeconds === undefined) return pace;
  const ownLeft = pace.minute?.requestsLeft ?? Math.floor(requestsPerMinute) - 1;
  const endsAt = now + resetSeconds * 1000 + marginMs(resetSeconds);
  return within(pace, { endsAt, requestsLeft: Math.min(requestsLeft, ownLeft) }, now);
}

export function notBefore(pace: PaceState, instant: number): PaceState {
  return { ...pace, nextRequestAt: Math.max(pace.nextRequestAt, instant) };
}

/** What new lanes take over from those before them: the longest wait, and none of their failed attempts. */
export function slowestPace(paces: (PaceState | undefined)[]): PaceState | undefined {
  const [slowest] = paces.flatMap((pace) => pace ?? []).sort((a, b) => b.nextRequestAt - a.nextRequestAt);
  return slowest && { ...slowest, refusals: 0, faults: 0 };
}

function within(pace: PaceState, minute: NonNullable<PaceState['minute']>, now: number): PaceState {
  return { ...pace, minute, nextRequestAt: minute.requestsLeft > 0 ? now : minute.endsAt };
}
