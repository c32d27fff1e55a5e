/** For every AWS client. The SDK backs off with jitter, and its default of three attempts is few for throttling. */
export const clientSettings = { maxAttempts: 8 } as const;
