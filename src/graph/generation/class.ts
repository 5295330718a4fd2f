import { InputError } from "../../base/errors";
import { WORD } from "./bits";

/** Judges the graph on the vertices 0…order−1. The rows are on loan: it neither changes nor keeps them. */
export type RowTest = (rows: Int32Array, order: number) => boolean;

/** The generators, oldest first. Each cuts a class into slices in a way of its own, which checkpoints refer to. */
export const SLICINGS = ["by-vertices", "regular", "trees"] as const;
export type SlicingName = (typeof SLICINGS)[number];

/** The graphs on a number of vertices that meet every condition given. */
export interface GraphClass {
  vertices: number;
  /** The graph with no vertices is not connected. */
  connected?: boolean;
  /** At least this girth, so forests are included. Infinity leaves only them. */
  minGirth?: number;
  bipartite?: boolean;
  minDegree?: number;
  maxDegree?: number;
  minEdges?: number;
  maxEdges?: number;
  maxCliqueNumber?: number;
  maxIndependenceNumber?: number;
  /**
   * If true of a graph, it is true of its induced subgraphs, however their vertices are numbered. It is asked of every
   * member and of some smaller graphs, but not of the graph with no vertices.
   */
  hereditary?: RowTest;
  /** Use no generator that is newer than this one. */
  slicing?: SlicingName;
}

export const MAX_GENERATED_VERTICES: number = WORD;

/** A class with every bound present, as a small whole number. */
export type Bounds = Readonly<Required<Omit<GraphClass, "hereditary">> & { hereditary: RowTest | undefined }>;

type Numbered = Exclude<keyof Bounds, "vertices" | "connected" | "bipartite" | "hereditary" | "slicing">;

export function boundsOf(graphClass: GraphClass): Bounds {
  const { vertices, hereditary, slicing = "trees" } = graphClass;
  if (!SLICINGS.includes(slicing)) throw new InputError(`slicing is one of ${SLICINGS.join(", ")}, not ${slicing}`);
  if (!Number.isInteger(vertices) || vertices < 0 || vertices > MAX_GENERATED_VERTICES) {
    throw new InputError(`graphs are generated on 0 to ${MAX_GENERATED_VERTICES} vertices, not ${vertices}`);
  }
  if (hereditary !== undefined && typeof hereditary !== "function") {
    throw new InputError(`hereditary must be a function, not ${String(hereditary)}`);
  }
  const bound = (name: Numbered, absent: number, most: number): number => {
    const value = graphClass[name] ?? absent;
    if (value >= 0 && (Number.isInteger(value) || value === Number.POSITIVE_INFINITY)) return Math.min(value, most) | 0;
    throw new InputError(`${name} must be a whole number that is not negative, not ${value}`);
  };
  const pairs = (vertices * (vertices - 1)) / 2;
  return {
    vertices,
    connected: Boolean(graphClass.connected),
    minGirth: Math.max(3, bound("minGirth", 3, vertices + 1)),
    bipartite: Boolean(graphClass.bipartite),
    minDegree: bound("minDegree", 0, vertices),
    maxDegree: bound("maxDegree", vertices, Math.max(0, vertices - 1)),
    minEdges: bound("minEdges", 0, pairs + 1),
    maxEdges: bound("maxEdges", pairs, pairs),
    maxCliqueNumber: bound("maxCliqueNumber", vertices, vertices),
    maxIndependenceNumber: bound("maxIndependenceNumber", vertices, vertices),
    hereditary,
    slicing,
  };
}
