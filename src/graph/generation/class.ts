import { InputError } from "../../base/errors";
import { WORD } from "./bits";

/** The graphs on a number of vertices that meet every condition given. */
export interface GraphClass {
  vertices: number;
  /** The graph with no vertices is not connected. */
  connected?: boolean;
  /** At least this girth, so forests are included. */
  minGirth?: number;
  bipartite?: boolean;
  minDegree?: number;
  maxDegree?: number;
  maxEdges?: number;
}

export const MAX_GENERATED_VERTICES: number = WORD;

/** A class with every bound present, as a small whole number. */
export type Bounds = Readonly<Required<GraphClass>>;

export function boundsOf(graphClass: GraphClass): Bounds {
  const { vertices } = graphClass;
  if (!Number.isInteger(vertices) || vertices < 0 || vertices > MAX_GENERATED_VERTICES) {
    throw new InputError(`graphs are generated on 0 to ${MAX_GENERATED_VERTICES} vertices, not ${vertices}`);
  }
  const bound = (name: "minGirth" | "minDegree" | "maxDegree" | "maxEdges", absent: number, most: number): number => {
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
    maxEdges: bound("maxEdges", pairs, pairs),
  };
}
