// The address holds all that the reader has chosen, such as #team?season=2025, so Back and bookmarks work.

export type Choices = Record<string, string>;

export function currentRoute(): { section: string; choices: Choices } {
  const [section = '', query] = location.hash.slice(1).split('?');
  return { section, choices: Object.fromEntries(new URLSearchParams(query)) };
}

export function addressOf(section: string, choices: Choices = {}): string {
  const query = String(new URLSearchParams(choices));
  return query ? `#${section}?${query}` : `#${section}`;
}

export function choose(changes: Choices): void {
  const { section, choices } = currentRoute();
  location.hash = addressOf(section, { ...choices, ...changes });
}

/** The wanted value if it is on offer, and the first on offer if not. */
export function chosen(wanted: string | undefined, offered: string[]): string {
  return offered.find((value) => value === wanted) ?? offered[0] ?? '';
}
