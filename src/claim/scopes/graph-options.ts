import type { Graph } from "../../graph/graph";

/** A class of graphs, taken up to isomorphism. All fields but `where` prune the generator, so prefer them. */
export interface GraphOptions {
  /** 1 unless told. */
  readonly minVertices?: number;
  /** How far the scope goes unless `--max-vertices` says otherwise. */
  readonly maxVertices?: number;
  readonly connected?: boolean;
  /** Forests have infinite girth, so they are included, and Infinity leaves only them. */
  readonly minGirth?: number;
  readonly bipartite?: boolean;
  readonly minDegree?: number;
  readonly maxDegree?: number;
  readonly maxEdges?: number;
  readonly where?: (graph: Graph) => boolean;
  /** Like `where`, for a test that stays true when a vertex is deleted. It prunes, and is spot-checked. */
  readonly hereditary?: (graph: Graph) => boolean;
  /** What `where` and the other functions ask for, in words, for the statement of the scope. */
  readonly described?: string;
}
