import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterHints, afterRequest, freshPace } from '../../lib/http/pace.ts';

/** Asks as early as the pace allows, of a server whose minute starts with the first request in it. */
function simulate({ requests, ownLimit, serverLimit, minuteMs, round = Math.ceil, latencyMs = 20 }) {
  const minutes = [];
  let pace = freshPace();
  let now = 0;
  for (let request = 0; request < requests; request++) {
    now = Math.max(now, pace.nextRequestAt);
    pace = afterRequest(pace, ownLimit, now);
    if (!(now < minutes.at(-1)?.endsAt)) minutes.push({ endsAt: now + minuteMs, requests: 0 });
    const minute = minutes.at(-1);
    minute.requests++;
    const hints = {
      requestsLeft: serverLimit - minute.requests,
      resetSeconds: round((minute.endsAt - now) / 1000),
    };
    now += latencyMs;
    pace = afterHints(pace, hints, ownLimit, now);
  }
  return { perMinute: minutes.map((minute) => minute.requests), elapsedMs: now };
}

test('requests are evenly spaced when the server reports no counters', () => {
  expect(afterHints(afterRequest(freshPace(), 10, 1000), {}, 10, 1020).nextRequestAt).toBe(7000);
});

test('the requests of a minute go at once, and the next waits for the counter to reset', () => {
  const { perMinute, elapsedMs } = simulate({
    requests: 31,
    ownLimit: 10,
    serverLimit: 10,
    minuteMs: 60_000,
  });
  expect(perMinute).toEqual([10, 10, 10, 1]);
  expect(elapsedMs).toBeLessThan(185_000);
});

test('a server that rounds its seconds down is not asked too early', () => {
  const limits = { ownLimit: 10, serverLimit: 10, minuteMs: 60_000 };
  expect(simulate({ requests: 30, ...limits, round: Math.floor }).perMinute).toEqual([10, 10, 10]);
});

test('a server with a faster clock is followed at its own speed', () => {
  expect(simulate({ requests: 50, ownLimit: 10, serverLimit: 10, minuteMs: 1000 }).elapsedMs).toBeLessThan(
    6000,
  );
});

test('no minute gets more requests than the server or the setting allows', () => {
  const limit = fc.integer({ min: 1, max: 60 });
  const scenario = fc.record({
    ownLimit: limit,
    serverLimit: limit,
    minuteMs: fc.integer({ min: 500, max: 60_000 }),
    latencyMs: fc.integer({ min: 1, max: 3000 }),
  });
  fc.assert(
    fc.property(scenario, (limits) => {
      const busiest = Math.max(...simulate({ requests: 150, ...limits }).perMinute);
      expect(busiest).toBeLessThanOrEqual(Math.min(limits.ownLimit, limits.serverLimit));
    }),
    { seed: 1, numRuns: 500 },
  );
});
