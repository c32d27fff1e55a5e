import type { z } from 'zod';
import type { IsoDate } from '../base/dates.ts';
import type { HttpClient, Validators } from '../http/client.ts';
import type { Document } from '../input/document.ts';
import type { FileContext } from '../landing/arrivals.ts';
import type { Dataset } from './dataset.ts';
import type { Findings } from './findings.ts';

export interface Source<Settings = unknown, Note = unknown> {
  /** Its name in the configuration, in `--source` and in every `source` column. */
  name: string;
  /** Whose work the data is, for pages that show it. */
  credit: string;
  /** Its lines under `sources:` in the file that `init` writes, with its terms of use. */
  sampleConfig: string;
  datasets: Dataset[];
  /** Whether a file that the user gave is this source's, judged by content. It may still prove unusable. */
  recognises(document: Document): Promise<boolean>;
  /** A pure function of the document. Throws BadFileError if none of it can be used. */
  parse(document: Document, findings: Findings): Promise<void>;
  /** The context for a file that the user gave, if the parser needs the run's day. A new day then loads it anew. */
  ingestContext?(today: IsoDate): FileContext;
  /** Absent for a source that has only the user's own files. */
  fetcher?: Fetcher<Settings, Note>;
}

interface Fetcher<Settings = unknown, Note = unknown> {
  baseUrl: string;
  /** Takes the place of `baseUrl` for a source whose settings choose among several sites. */
  baseUrlFor?(settings: Settings): string;
  /** Its configuration keys besides enabled, baseUrl and requestsPerMinute: an object with defaults. */
  settings: z.ZodObject & z.ZodType<Settings>;
  /** Whether it runs without being enabled. One with a secret also needs to have that secret. */
  isOnByDefault: boolean;
  /** A credential: this environment variable locally, and a named secret on AWS. */
  secret?: { variable: string };
  /** On AWS, its Lambda is packaged with Chromium. */
  needsBrowser?: boolean;
  /** How many of its tasks may be under way at once. */
  concurrency: number;
  /** Across all of those. */
  requestsPerMinute: number;
  /**
   * The tasks that are due. A run asks again after each round and stops when none is new,
   * so a task can follow from the note that another left.
   */
  plan(context: PlanContext<Settings, Note>): Task[];
  open(context: SessionContext<Settings>): Session;
  /** Judges a fetched file once it is parsed. Throws FetchError to fail the task. `earlier` is its last note. */
  review?(task: Task, findings: Findings, document: Document, earlier?: Note): Review<Note>;
}

/** One file, page or request. */
export interface Task {
  /** What follows the base URL. It also names the task from run to run. */
  path: string;
  /** Handed to the parser with the bytes. */
  context?: FileContext;
}

/** What is remembered of a task that has been answered. */
export interface TaskHistory<Note = unknown> {
  /** The `today` of the first and of the latest run that had an answer. */
  firstDate: IsoDate;
  lastDate: IsoDate;
  lastRunId: string;
  /** The source answered that it has no such file. */
  isAbsent: boolean;
  note?: Note;
  /** The raw file and context of the latest copy. */
  copy?: { rawFile: string; context?: FileContext; validators?: Validators };
}

export interface PlanContext<Settings, Note = unknown> {
  settings: Settings;
  today: IsoDate;
  runId: string;
  /** By path. A task that failed keeps what it had before. */
  history: ReadonlyMap<string, TaskHistory<Note>>;
}

export interface SessionContext<Settings> {
  settings: Settings;
  http: HttpClient;
  secret?: string;
}

/** Fetches tasks one after another, and may keep something open between them, such as a browser. */
export interface Session {
  fetch(task: Task, validators?: Validators): Promise<Answer>;
  close?(): Promise<void>;
}

export type Answer =
  | { kind: 'file'; bytes: Buffer; validators?: Validators }
  | { kind: 'unchanged' }
  /** Not a failure. The reason, if there is one, is shown as a warning. */
  | { kind: 'absent'; reason?: string };

export interface Review<Note> {
  /** Why this is not the file that was asked for. It is then not loaded. */
  absentBecause?: string;
  /** A little JSON for later plans. */
  note?: Note;
}
