import type { GraphJson, NamePair } from "../../../graph/json";
import type { ClassNames } from "../../../report/picture/figure";

/** A proof's own objects on its counterexample, by class, and the step that fails there. */
export interface Scene {
  readonly caption: string[];
  readonly vertices?: Readonly<Record<number, readonly string[]>>;
  readonly bands?: readonly (readonly NamePair[])[];
  readonly names: ClassNames;
}

/** It gives nothing unless the values hold its objects: `verify` does not look into them, and old results lack some. */
export type Staging = (graph: GraphJson, values: Readonly<Record<string, unknown>>) => Scene | undefined;

export const isSame = ([a, b]: NamePair, [u, v]: NamePair): boolean => (a === u && b === v) || (a === v && b === u);

export const isAmong = (edges: readonly NamePair[], edge: NamePair): boolean =>
  edges.some((each) => isSame(each, edge));

export const edgesAlong = (walk: readonly string[]): NamePair[] => walk.slice(1).map((v, i) => [walk[i], v]);

export function areVertices(graph: GraphJson, value: unknown): value is string[] {
  return Array.isArray(value) && value.every((v) => graph.vertices.includes(v));
}

/** Edges are walks too. */
export function areWalks(graph: GraphJson, value: unknown): value is string[][] {
  const isWalk = (walk: unknown): boolean =>
    areVertices(graph, walk) && walk.length > 1 && edgesAlong(walk).every((edge) => isAmong(graph.edges, edge));
  return Array.isArray(value) && value.every(isWalk);
}
