import { type FileStore, getJson, putJson } from '../landing/file-store.ts';

interface Saved {
  /** The scopes of each file that is still the last copy of all of them, by the file's content. */
  scopes: Record<string, string[]>;
  /** The contents of the files of the last load, in order, as one fingerprint. */
  lastLoad?: string;
}

/** Knows which files would change nothing if they were loaded again, so that they are not even parsed. */
export class LastCopies {
  lastLoad?: string;
  private readonly scopesByContent = new Map<string, string[]>();
  private readonly contentByScope = new Map<string, string>();

  static async read(store: FileStore, source: string): Promise<LastCopies> {
    const saved = await getJson<Saved>(store, keyOf(source));
    const copies = new LastCopies();
    for (const [content, scopes] of Object.entries(saved?.scopes ?? {})) copies.add(content, scopes);
    copies.lastLoad = saved?.lastLoad;
    return copies;
  }

  has(content: string): boolean {
    return this.scopesByContent.has(content);
  }

  add(content: string, scopes: string[]): void {
    for (const scope of scopes) {
      this.scopesByContent.delete(this.contentByScope.get(scope) ?? '');
      this.contentByScope.set(scope, content);
    }
    if (scopes.length > 0) this.scopesByContent.set(content, scopes);
  }

  write(store: FileStore, source: string): Promise<void> {
    const saved: Saved = { scopes: Object.fromEntries(this.scopesByContent), lastLoad: this.lastLoad };
    return putJson(store, keyOf(source), saved);
  }
}

function keyOf(source: string): string {
  return `state/loads/${source}.json`;
}
