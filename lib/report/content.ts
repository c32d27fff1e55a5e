import type { Packs } from './packs.ts';
import type { QueryName } from './queries.ts';

interface GraphNode {
  name: string;
  description: string;
  inputs: string[];
}

/** All that the page knows. */
export interface Content {
  packs: Record<QueryName, Packs>;
  /** Each after its inputs. */
  graph: GraphNode[];
}

/** The id of the element that holds the content, as JSON in gzip in base64. */
export const contentId = 'content';
